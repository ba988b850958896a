using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

internal sealed class StringWidget : ClientWidget
{
    private (int X, int Y) _at;
    private string _text = "";

    public override void Set(string[] words)
    {
        _at = words is [var x, var y, _] ? ParsePosition(x, y) : throw CommandException.WrongCount;
        _text = Arguments.Text(words[^1]);
    }

    // Past a screen's edge counts as its last column.
    public override void Draw(Area area) => area.Write(Frame is null ? Math.Min(_at.X, area.Canvas.Width) : _at.X, _at.Y, _text);
}
