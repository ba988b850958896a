namespace CharConsole.Preview.Drawing;

/// <summary>Fits text to a number of terminal columns.</summary>
internal static class Wrapping
{
    /// <summary>Breaks at spaces, and within a word only when it is longer than a line.</summary>
    public static IEnumerable<string> Wrap(string text, int columns)
    {
        do
        {
            var end = Fitting(text, columns);
            if (end < text.Length && text.LastIndexOf(' ', end) is > 0 and var space && !text.AsSpan(0, space).IsWhiteSpace())
            {
                end = space;
            }

            yield return text[..end];
            text = text[end..].TrimStart(' ');
        }
        while (text.Length > 0);
    }

    public static string Truncate(string text, int columns) =>
        TileBuffer.Columns(text) <= columns ? text : text[..Fitting(text, columns - 1)] + "…";

    // The length of the start that fits. It is never less than a character, so that wrapping always ends.
    private static int Fitting(string text, int columns)
    {
        var length = 0;
        foreach (var character in text.EnumerateRunes())
        {
            columns -= TileBuffer.Columns(character);
            if (columns < 0 && length > 0)
            {
                break;
            }

            length += character.Utf16SequenceLength;
        }

        return length;
    }
}
