namespace CharConsole.Shared;

/// <summary>Makes text from a file, a program or the network safe to show.</summary>
internal static class OutsideText
{
    private const char FirstPrivateUse = '\uE000';
    private const char LastPrivateUse = '\uF8FF';

    /// <summary>For a terminal or a log: one line, with no escape sequence or control character.</summary>
    public static string Printable(string text) =>
        string.Concat(Escapes.Drop(text).Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>For the display: no escape sequences, and no private-use characters, since those stand for glyphs.</summary>
    public static string Clean(string text)
    {
        if (text.AsSpan().ContainsAnyInRange(FirstPrivateUse, LastPrivateUse))
        {
            text = string.Concat(text.Select(character => character is >= FirstPrivateUse and <= LastPrivateUse ? '\uFFFD' : character));
        }

        return Escapes.Drop(text);
    }
}
