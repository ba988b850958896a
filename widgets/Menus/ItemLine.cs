using CharConsole.Widgets.Localization;
using CharConsole.Widgets.Texts;

namespace CharConsole.Widgets.Menus;

/// <summary>
/// Draws the lines of one list: a label at the left and a value at the right. To keep a value whole, a long label gives way, then
/// the scroll mark, then all of the label but its first letter.
/// </summary>
internal sealed class ItemLine
{
    // The scroll mark keeps its column while this much of a label can still be seen.
    private const int MinLabelWidth = 4;

    private readonly Marquee _marquee = new();
    private (string Label, string Value, string Both) _joined = ("", "", "");

    /// <summary>Returns whether it took the scroll mark's column.</summary>
    /// <param name="line">The row after the focus mark, with the scroll mark's column.</param>
    /// <param name="label">The item's.</param>
    /// <param name="value">The item's; empty for none.</param>
    /// <param name="isFocused">Whether what does not fit scrolls.</param>
    /// <param name="scrolls">Whether the list keeps its last column for scroll marks.</param>
    public bool Draw(Canvas line, string label, string value, bool isFocused, bool scrolls)
    {
        var labelWidth = CellText.Width(label);
        var valueWidth = CellText.Width(value);
        var taken = valueWidth == 0 || labelWidth == 0 ? valueWidth : valueWidth + 1;
        var isCrowded = valueWidth > 0 && taken + Math.Min(MinLabelWidth, labelWidth) >= line.Width;
        var takesMark = scrolls && isCrowded && valueWidth <= line.Width;
        if (scrolls && !takesMark)
        {
            line = line.Slice(0, 0, line.Width - 1, 1);
        }

        if (taken + Math.Min(1, labelWidth) <= line.Width)
        {
            line.Write(line.Width - valueWidth, 0, value);
            DrawLabel(line.Slice(0, 0, line.Width - taken, 1), label, isFocused);
        }
        else if (isFocused)
        {
            ScrollBoth(line, label, value);
        }
        else
        {
            DrawCut(line, label, value);
        }

        return takesMark;
    }

    private static int StartOfValue(string label) => CellText.Width(label) is > 0 and var width ? width + 1 : 0;

    private static void DrawCut(Canvas line, string label, string value)
    {
        var start = Math.Min(StartOfValue(label), line.Width - 1);
        line.Slice(0, 0, start, 1).Write(0, 0, label);
        var rest = line.Slice(start, 0, line.Width - start, 1);
        rest.Write(0, 0, value);
        TruncationMarks.Mark(rest, value, isStartCut: false, isEndCut: true);
    }

    private void DrawLabel(Canvas room, string label, bool isFocused)
    {
        if (isFocused)
        {
            _marquee.Draw(room, label, ScrollTiming.Label);
        }
        else
        {
            room.Write(0, 0, label);
        }
    }

    private void ScrollBoth(Canvas line, string label, string value)
    {
        if ((_joined.Label, _joined.Value) != (label, value))
        {
            _joined = (label, value, StartOfValue(label) == 0 ? value : $"{label} {value}");
        }

        var (before, after) = _marquee.Draw(line, _joined.Both, ScrollTiming.Label, identity: label);

        // Only the label may go unmarked. Among Hebrew it need not be what goes first.
        var spare = Bidi.HasHebrew(label) && !Script.IsHebrew(label[^1]) ? 0 : StartOfValue(label);
        TruncationMarks.Mark(line, _joined.Both, isStartCut: before > spare, isEndCut: after > 0);
    }
}
