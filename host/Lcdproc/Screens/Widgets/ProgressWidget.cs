using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>A bar of a given width, filled in thousandths, with a label at each end.</summary>
internal sealed class ProgressWidget : ClientWidget
{
    private const int Whole = 1000;
    private const int MinCells = 2;

    private readonly BarWidget _bar = new(Direction.Right);
    private (int X, int Y) _at;
    private int _cells;
    private int _dots;
    private string _begin = "";
    private string _end = "";

    public override void Set(string[] words)
    {
        if (words is not [var x, var y, var widthWord, var share, .. { Length: <= 2 } labels])
        {
            throw CommandException.WrongCount;
        }

        _at = ParsePosition(x, y);
        _begin = Arguments.Text(labels is [] ? "[" : labels[0]);
        _end = Arguments.Text(labels is [] ? "]" : labels.ElementAtOrDefault(1) ?? "");
        var width = Math.Max(0, Arguments.Number(widthWord));
        _cells = width - Canvas.Measure(_begin) - Canvas.Measure(_end);
        if (_cells < MinCells)
        {
            _begin = "";
            _end = "";
            _cells = width;
        }

        _dots = (int)((long)_cells * Area.DotsAcross * Math.Clamp(Arguments.Number(share), 0, Whole) / Whole);
    }

    public override void Draw(Area area)
    {
        if (_at.X > 0)
        {
            var start = _at.X + Canvas.Measure(_begin);
            area.Write(_at.X, _at.Y, _begin);
            _bar.Draw(area, start, _at.Y, _dots);
            area.Write(start + _cells, _at.Y, _end);
        }
    }
}
