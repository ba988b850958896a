using System.Runtime.InteropServices;
using CharConsole.Widgets.Drawing;
using CharConsole.Widgets.Localization;

namespace CharConsole.Widgets.Texts;

/// <summary>How text scrolls. Its offset is a pure function of time, so a late frame skips ahead rather than drifts.</summary>
internal readonly record struct ScrollTiming(TimeSpan Step, TimeSpan Pause, TickerMode Mode)
{
    /// <summary>Between the end of a loop and its start.</summary>
    public const int Gap = 3;

    public static ScrollTiming Default => new(TimeSpan.FromMilliseconds(300), TimeSpan.FromSeconds(1), TickerMode.Loop);

    /// <summary>For a menu's labels and questions.</summary>
    public static ScrollTiming Label => Default with { Mode = TickerMode.Bounce };

    /// <summary>The first cell shown of a text that is longer than the room, and how long that holds.</summary>
    public (int Offset, TimeSpan Holds) At(TimeSpan elapsed, int length, int room)
    {
        var step = Math.Clamp(Step.Ticks, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerDay);
        var pause = Math.Clamp(Pause.Ticks, 0, TimeSpan.TicksPerDay);
        var steps = Mode == TickerMode.Loop ? length + Gap : length - room;
        var (pass, within) = Math.DivRem(elapsed.Ticks, pause + steps * step);
        var taken = Math.Max(0, within - pause) / step;
        var offset = Mode == TickerMode.Bounce && pass % 2 == 1 ? steps - taken : taken;
        return ((int)offset, TimeSpan.FromTicks(pause + (taken + 1) * step - within));
    }
}

/// <summary>One line that scrolls when it must: a ticker, or the menu's item in focus.</summary>
internal sealed class Marquee
{
    private readonly List<int> _cells = [];
    private string _text = "";
    private string? _identity;
    private TimeSpan _start;
    private long _lastFrame = -1;
    private TimedTurn? _turn;
    private bool _isRightToLeft;

    /// <summary>
    /// Starts over if its identity, which is the text unless given, has changed, or if it was not in the last frame. But if its
    /// page's time ran out it goes on from there, or the end of a long text would never be seen.
    /// </summary>
    /// <returns>How many of its cells are out of sight, at its start and at its end.</returns>
    public (int Before, int After) Draw(Canvas canvas, string text, ScrollTiming timing, Align align = Align.Left, string? identity = null)
    {
        var moment = canvas.Moment;
        if ((identity ?? text) != _identity)
        {
            _start = moment.Elapsed;
        }
        else if (moment.Frame > _lastFrame + 1)
        {
            _start = _turn?.Frame == _lastFrame + 1 ? _start + (moment.Elapsed - _turn.At) : moment.Elapsed;
        }

        _identity = identity ?? text;
        _turn = moment.NextTurn;
        _lastFrame = moment.Frame;
        if (text != _text)
        {
            Load(text);
        }

        if (_cells.Count <= canvas.Width || canvas.Width == 0 || canvas.Height == 0)
        {
            canvas.Write(canvas.Indent(_cells.Count, align), 0, text);
            _start = moment.Elapsed;
            return (0, 0);
        }

        var (offset, holds) = timing.At(moment.Elapsed - _start, _cells.Count, canvas.Width);
        for (var column = 0; column < canvas.Width; column++)
        {
            var index = (offset + column) % (_cells.Count + ScrollTiming.Gap);
            canvas.PutCharacter(_isRightToLeft ? canvas.Width - 1 - column : column, 0, index < _cells.Count ? _cells[index] : ' ');
        }

        canvas.RedrawIn(holds);
        return (offset, Math.Max(0, _cells.Count - offset - canvas.Width));
    }

    // The cells are kept in the order in which they scroll in, which for Hebrew is from the right.
    private void Load(string text)
    {
        _text = text;
        _isRightToLeft = Bidi.IsRightToLeft(text);
        _cells.Clear();
        foreach (var cell in new CellText(text))
        {
            _cells.Add(cell);
        }

        if (Bidi.HasHebrew(text))
        {
            Bidi.Reorder(CollectionsMarshal.AsSpan(_cells), _isRightToLeft);
        }

        if (_isRightToLeft)
        {
            _cells.Reverse();
        }
    }
}
