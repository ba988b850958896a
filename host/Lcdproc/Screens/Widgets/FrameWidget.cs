using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>A box of other widgets. If they take more room than it has, it moves on a cell at a time and then jumps back.</summary>
internal sealed class FrameWidget : ClientWidget
{
    private Box _box;
    private bool _isAcross;
    private int _excess;
    private int _speed;

    public List<ClientWidget> Widgets { get; } = [];

    public int Depth => 1 + (Frame?.Depth ?? 0);

    public override void Set(string[] words)
    {
        var box = words is [_, _, _, _, _, _, _, _] ? Box.Of(words) : throw CommandException.WrongCount;
        var (width, height) = ParsePosition(words[4], words[5]);
        _isAcross = words[6] is [('h' or 'v') and var way, ..] ? way == 'h' : throw new CommandException("Invalid direction");
        _box = box;
        _excess = _isAcross ? width - box.Width : height - box.Height;
        _speed = Arguments.Number(words[7]);
    }

    public override void Draw(Area area)
    {
        if (_box.IsEmpty || _box.In(area, 0, 0).Canvas is not { Width: > 0, Height: > 0 })
        {
            return;
        }

        var moved = _excess > 0 ? (int)(Ticks.Steps(area.Canvas, _speed) % (_excess + 1)) : 0;
        var inside = _isAcross ? _box.In(area, moved, 0) : _box.In(area, 0, moved);
        foreach (var widget in Widgets)
        {
            widget.Draw(inside);
        }
    }
}
