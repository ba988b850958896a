using CharConsole.Widgets.Localization;

namespace CharConsole.Widgets.Drawing;

/// <summary>Word wrapping.</summary>
internal static class WordWrap
{
    /// <summary>Takes the next line off the text. A word is broken only if it is wider than a line.</summary>
    public static ReadOnlySpan<char> TakeLine(ref ReadOnlySpan<char> text, int width)
    {
        var newline = text.IndexOf('\n');
        var paragraph = newline < 0 ? text : text[..newline];
        var cells = new CellText(paragraph);
        var end = 0;
        var wordEnd = 0;
        for (var taken = 0; cells.MoveNext(); taken++)
        {
            wordEnd = cells.Current == ' ' ? end : wordEnd;
            if (taken == width)
            {
                end = wordEnd > 0 ? wordEnd : end;
                text = text[end..].TrimStart(" \t\r");
                text = text.StartsWith('\n') ? text[1..] : text;
                return paragraph[..end].TrimEnd();
            }

            end = paragraph.Length - cells.Remaining;
        }

        text = newline < 0 ? default : text[(newline + 1)..];
        return paragraph.TrimEnd();
    }

    /// <summary>Takes the next line off the rest of a text, and draws it in the direction of its paragraph.</summary>
    public static void DrawNext(Canvas canvas, int row, ReadOnlySpan<char> text, ref ReadOnlySpan<char> rest, Align align)
    {
        var paragraph = text[(text[..^rest.Length].LastIndexOf('\n') + 1)..];
        paragraph = paragraph.IndexOf('\n') is >= 0 and var end ? paragraph[..end] : paragraph;
        var line = TakeLine(ref rest, canvas.Width);
        canvas.WriteLine(canvas.Indent(CellText.Width(line), align), row, line, Bidi.IsRightToLeft(paragraph));
    }

    public static int Count(ReadOnlySpan<char> text, int width, int max)
    {
        var lines = 0;
        for (; !text.IsEmpty && lines < max; lines++)
        {
            TakeLine(ref text, width);
        }

        return lines;
    }
}
