using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>Text that moves within a box if it does not fit. Its phase is the clock's, so setting it again does not restart it.</summary>
internal sealed class ScrollerWidget : ClientWidget
{
    private Box _box;
    private char _mode;
    private int _speed;
    private string _text = "";
    private int _length;

    public override void Set(string[] words)
    {
        var box = words is [_, _, _, _, _, _, _] ? Box.Of(words) : throw CommandException.WrongCount;
        _mode = words[4] is [('h' or 'v' or 'm') and var mode, ..] ? mode : throw new CommandException("Invalid direction");

        // Only a vertical one has a use for its bottom edge, which clients therefore give carelessly.
        _box = _mode == 'v' ? box : box with { Bottom = box.Top };
        _speed = Arguments.Number(words[5]);
        _text = Arguments.Text(words[6]);
        _length = Canvas.Measure(_text);
    }

    public override void Draw(Area area)
    {
        if (_box.IsEmpty)
        {
            return;
        }

        if (_length <= _box.Width)
        {
            area.Write(_box.Left, _box.Top, _text);
        }
        else if (_mode == 'h')
        {
            _box.In(area, Ticks.Bounce(Ticks.Steps(area.Canvas, _speed), _length - _box.Width, rest: 1), 0).Write(1, 1, _text);
        }
        else if (_mode == 'm')
        {
            Loop(area);
        }
        else
        {
            Wrap(area);
        }
    }

    private void Loop(Area area)
    {
        var gap = _box.Width / 2;
        var row = _box.In(area, (int)(Ticks.Steps(area.Canvas, _speed) % (_length + gap)), 0);
        row.Write(1, 1, _text);
        row.Write(_length + 1, 1, new(' ', gap));
        row.Write(_length + gap + 1, 1, _text);
    }

    private void Wrap(Area area)
    {
        var excess = (_length + _box.Width - 1) / _box.Width - _box.Height;
        var first = excess > 0 ? Ticks.Bounce(Ticks.Steps(area.Canvas, _speed), excess, rest: 1) : 0;
        for (var seen = 0; seen < area.Canvas.Height; seen++)
        {
            var row = seen - area.Row(_box.Top);
            if (row >= 0 && row < _box.Height && row + first < _box.Height + excess)
            {
                area.Within(_box.Left, _box.Top + row, _box.Width, 1, (first + row) * _box.Width).Write(1, 1, _text);
            }
        }
    }
}
