using CharConsole.Widgets.Localization;

namespace CharConsole.Widgets.Menus;

/// <summary>Marks where a value is cut. Without that, part of an address or a number would read as another.</summary>
internal static class TruncationMarks
{
    private const string Ellipsis = "…";

    // With fewer cells, two marks would leave none for the value.
    private const int MinWidthForBoth = 3;

    /// <param name="line">The text has been drawn in its first row.</param>
    /// <param name="text">All of it, for its direction.</param>
    /// <param name="isStartCut">Whether what is read first is out of sight.</param>
    /// <param name="isEndCut">Whether what is read last is.</param>
    public static void Mark(Canvas line, string text, bool isStartCut, bool isEndCut)
    {
        if (!isStartCut && !isEndCut)
        {
            return;
        }

        var (start, end) = Bidi.IsRightToLeft(text) ? (line.Width - 1, 0) : (0, line.Width - 1);
        if (isStartCut && (!isEndCut || line.Width >= MinWidthForBoth))
        {
            line.Write(start, 0, Ellipsis);
        }

        if (isEndCut)
        {
            line.Write(end, 0, Ellipsis);
        }
    }
}
