using System.Globalization;
using System.Text;

namespace CharConsole.Cli.Import;

/// <summary>A value as lcdproc-config(5) has it: bare and quoted pieces with no space between them, then perhaps a comment.</summary>
internal static class IniValue
{
    /// <summary>Null if a quote is left open, or if a second word follows.</summary>
    public static string? Unquote(string written)
    {
        var text = new StringBuilder();
        var rest = written.AsSpan().Trim();
        var isQuoted = false;
        while (rest is [var next, ..] && (isQuoted || !(IsComment(rest) || char.IsWhiteSpace(next))))
        {
            rest = rest[1..];
            if (next == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (isQuoted && next == '\\' && rest is [var escaped, ..])
            {
                // The glass has no use for the control characters.
                text.Append(escaped is 'a' or 'b' or 'f' or 'n' or 'r' or 't' or 'v' ? ' ' : escaped);
                rest = rest[1..];
            }
            else
            {
                text.Append(next);
            }
        }

        rest = rest.TrimStart();
        return !isQuoted && (rest.IsEmpty || IsComment(rest)) ? text.ToString() : null;
    }

    public static bool IsComment(ReadOnlySpan<char> text) => text is ['#' or ';', ..];

    /// <summary>As C writes it, since LCDd reads it so: 39, 0x27 and 047 are the same.</summary>
    public static int? Number(string text) => text.Trim() switch
    {
        ['0', 'x' or 'X', .. var digits] => int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var hex) ? hex : null,
        ['0', _, ..] digits => IsOctal(digits) ? Convert.ToInt32(digits, 8) : null,
        var digits => int.TryParse(digits, NumberStyles.None, null, out var number) ? number : null,
    };

    // Any more digits could overflow.
    private static bool IsOctal(string digits) => digits.Length <= 10 && digits.All(digit => digit is >= '0' and <= '7');
}
