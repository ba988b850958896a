namespace CharConsole.Lcdproc;

internal sealed class StringPart : Part
{
    private (int X, int Y) _at;
    private string _text = "";

    public override void Set(string[] words)
    {
        _at = words is [var x, var y, _] ? Place(x, y) : throw RefusalException.WrongCount;
        _text = Words.Text(words[^1]);
    }

    // Past a screen's edge counts as its last column.
    public override void Draw(Area area) => area.Write(Frame is null ? Math.Min(_at.X, area.Canvas.Width) : _at.X, _at.Y, _text);
}
