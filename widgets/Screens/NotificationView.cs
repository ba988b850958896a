using CharConsole.Widgets.Drawing;
using CharConsole.Widgets.Texts;

namespace CharConsole.Widgets.Screens;

/// <summary>A notification's text: wrapped and centred if it fits, or else with what does not fit scrolling in the last row.</summary>
internal sealed class NotificationView(string text) : Widget
{
    // Nobody reads more than this at three cells a second.
    private const int MaxLength = 1000;

    private readonly string _text = text.Trim() is var trimmed && trimmed.Length > MaxLength ? trimmed[..MaxLength] : trimmed;
    private readonly Marquee _marquee = new();
    private string? _overflow;

    /// <summary>Five seconds, and the time to scroll through whatever might not fit.</summary>
    public TimeSpan ReadingTime(int columns, int rows)
    {
        ReadOnlySpan<char> rest = _text;
        for (var row = 1; row < rows; row++)
        {
            WordWrap.TakeLine(ref rest, columns);
        }

        return TimeSpan.FromSeconds(5) + ScrollTiming.Default.Step * Math.Max(0, CellText.Width(rest) - columns);
    }

    protected override void Draw(Canvas canvas)
    {
        var lines = WordWrap.Count(_text, canvas.Width, canvas.Height + 1);
        ReadOnlySpan<char> rest = _text;
        for (var row = Math.Max(0, canvas.Height - lines) / 2; row < canvas.Height; row++)
        {
            if (row == canvas.Height - 1 && lines > canvas.Height)
            {
                _marquee.Draw(canvas.Slice(0, row, canvas.Width, 1), _overflow ??= rest.ToString(), ScrollTiming.Default, Align.Center);
                return;
            }

            WordWrap.DrawNext(canvas, row, _text, ref rest, Align.Center);
        }
    }
}
