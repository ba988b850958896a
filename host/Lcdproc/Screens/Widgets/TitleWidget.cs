using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>Text in the first row, between blocks. What is too long goes to and fro.</summary>
internal sealed class TitleWidget : ClientWidget
{
    // Two blocks and a gap, at each side.
    private const int Margin = 3;

    // In ticks.
    private const int Rest = 8;

    private string? _text;
    private int _length;

    public override void Set(string[] words)
    {
        _text = words is [var text] ? Arguments.Text(text) : throw CommandException.WrongCount;
        _length = Canvas.Measure(_text);
    }

    public override void Draw(Area area)
    {
        if (_text is null)
        {
            return;
        }

        var width = area.Canvas.Width;
        var shown = Math.Clamp(width - 2 * Margin, 0, _length);
        var offset = _length > shown ? Ticks.Bounce(Ticks.Steps(area.Canvas, 1), _length - shown, Rest) : 0;
        area.Write(1, 1, "██".PadRight(Margin + shown + 1).PadRight(width, '█'));
        area.Within(Margin + 1, 1, shown, 1, offset).Write(1, 1, _text);
    }
}
