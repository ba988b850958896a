using System.Text;
using System.Text.Unicode;

namespace CharConsole.Lcdproc.Protocol;

/// <summary>A command's words, and what they stand for. A word has a character for each byte that was sent.</summary>
internal static class Arguments
{
    // Sums of a few of these cannot overflow.
    private const int MaxNumber = 100_000_000;

    private const int MaxQuoteLength = 40;

    /// <summary>Null if a quote is left open, a backslash ends it, or it has too many.</summary>
    public static string[]? Split(string line)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        char? closer = null;
        for (var index = 0; index < line.Length; index++)
        {
            var character = line[index];
            if (character == '\\')
            {
                if (++index == line.Length)
                {
                    return null;
                }

                word.Append(Unescape(line[index]));
            }
            else if (character == closer || (closer is null && character is ' ' or '\t'))
            {
                EndWord(evenIfEmpty: closer is not null);
                closer = null;
            }
            else if (closer is null && character is '"' or '{')
            {
                closer = character == '{' ? '}' : '"';
            }
            else
            {
                word.Append(character);
            }
        }

        EndWord(evenIfEmpty: false);
        return closer is null && words.Count <= Limits.Words ? [.. words] : null;

        void EndWord(bool evenIfEmpty)
        {
            if (evenIfEmpty || word.Length > 0)
            {
                words.Add($"{word}");
                word.Clear();
            }
        }
    }

    /// <summary>Its leading digits, with any sign; 0 if it has none.</summary>
    public static int Number(string word)
    {
        var digits = word.AsSpan().TrimStart(' ');
        var sign = digits is ['-', ..] ? -1 : 1;
        var number = 0;
        foreach (var digit in digits is ['-' or '+', ..] ? digits[1..] : digits)
        {
            if (!char.IsAsciiDigit(digit))
            {
                break;
            }

            number = Math.Min(MaxNumber, number * 10 + digit - '0');
        }

        return sign * number;
    }

    public static int Coordinate(string word) =>
        word is [>= '0' and <= '9', ..] ? Number(word) : throw new CommandException("Invalid coordinates");

    /// <summary>An option's name, which may go without its hyphen.</summary>
    public static string Option(string word) => word is ['-', .. var name] ? name : word;

    /// <summary>As UTF-8 if it is that, and else as Latin-1, in which clients mean 0xFF for a full block.</summary>
    public static string Text(string word)
    {
        var bytes = Encoding.Latin1.GetBytes(word);
        var text = Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : word.Replace('\u00FF', '█').Replace('\u00AD', '-');
        return string.Concat(text.Select(Sanitize));
    }

    /// <summary>The other way, for text that the user has entered.</summary>
    public static string Encode(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    /// <summary>A word as an error reply may repeat it: some clients fail on a reply that is not UTF-8.</summary>
    public static string Quote(string word) =>
        $"\"{string.Concat(word.Take(MaxQuoteLength).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'))}\"";

    private static char Unescape(char character) => character switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => character };

    // A control keeps its cell, as in LCDd. Private-use characters would show the panel's own glyphs.
    private static char Sanitize(char character) =>
        char.IsControl(character) ? ' ' : character is >= '\uE000' and <= '\uF8FF' ? '?' : character;
}
