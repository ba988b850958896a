using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>So many dots, rightwards from a cell or upwards from its foot.</summary>
internal sealed class BarWidget : ClientWidget
{
    private readonly Bar _bar;
    private (int X, int Y) _at;
    private int _dots;
    private int _seenDots;

    public BarWidget(Direction direction) => _bar = new(() => _seenDots) { Direction = direction };

    public override void Set(string[] words)
    {
        _at = words is [var x, var y, _] ? ParsePosition(x, y) : throw CommandException.WrongCount;
        _dots = Arguments.Number(words[^1]);
    }

    public override void Draw(Area area) => Draw(area, _at.X, _at.Y, _dots);

    public void Draw(Area area, int x, int y, int dots)
    {
        var canvas = area.Canvas;
        if (_bar.Direction == Direction.Right)
        {
            var row = area.Within(x, y, canvas.Width + Math.Max(0, -area.Column(x)), 1).Canvas;
            Fill(row, dots - Math.Max(0, -area.Column(x)) * Area.DotsAcross, row.Width * Area.DotsAcross);
        }
        else
        {
            var column = area.Within(x, 1, 1, y).Canvas;
            Fill(column, dots - Math.Max(0, area.Row(y) + 1 - canvas.Height) * Area.DotsDown, column.Height * Area.DotsDown);
        }
    }

    private void Fill(Canvas canvas, int dots, int full)
    {
        _seenDots = dots;
        _bar.Max = full;
        canvas.Draw(_bar);
    }
}
