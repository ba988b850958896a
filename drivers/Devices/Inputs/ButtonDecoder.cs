namespace CharConsole.Devices;

/// <summary>Debounce, repeat and long press for one button. One that is down at the start does nothing until it is let go.</summary>
internal sealed class ButtonDecoder(Key key, int ownLine, bool closedAtStart = false) : IKeyDecoder
{
    private static readonly TimeSpan LongPress = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan NextRepeats = TimeSpan.FromMilliseconds(100);

    private bool _closed = closedAtStart;
    private bool _down = closedAtStart;
    private TimeSpan _changedAt;
    private TimeSpan? _holdDue;
    private int _repeats;

    /// <summary>How long the contact must be still. Longer than the gaps in a switch's bounce, and than a spike from a relay.</summary>
    public TimeSpan Settling { get; init; } = TimeSpan.FromMilliseconds(10);

    public void Change(int line, bool closed, TimeSpan now, Action<KeyPress> press)
    {
        if (line == ownLine && closed != _closed)
        {
            Poll(now, press);
            (_closed, _changedAt) = (closed, now);
        }
    }

    public TimeSpan? Poll(TimeSpan now, Action<KeyPress> press)
    {
        if (_closed != _down)
        {
            if (now < _changedAt + Settling)
            {
                return _changedAt + Settling;
            }

            Settle(press);
        }

        if (now >= _holdDue)
        {
            press(key == Key.Enter ? new(Key.Back) : new(key, ++_repeats));
            _holdDue = key == Key.Enter ? null : now + NextRepeats;
        }

        return _holdDue;
    }

    // Enter acts as it is let go, since only then is it known not to be a long press.
    private void Settle(Action<KeyPress> press)
    {
        _down = _closed;
        if (key == Key.Enter ? !_down && _holdDue is not null : _down)
        {
            press(new(key));
        }

        (_holdDue, _repeats) = (_down && key != Key.Back ? _changedAt + (key == Key.Enter ? LongPress : FirstRepeat) : null, 0);
    }
}
