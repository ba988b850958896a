namespace CharConsole.Devices.Inputs;

/// <summary>Debounces one button. One that is down at the start does nothing until it has been let go.</summary>
internal sealed class ButtonDecoder(KeyPress key, int ownLine, bool closedAtStart = false) : IKeyDecoder
{
    // Longer than the gaps in a switch's bounce, and than a spike from a relay.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(10);

    private bool _closed = closedAtStart;
    private bool _down = closedAtStart;
    private TimeSpan _changedAt;

    public void Change(int line, bool closed, TimeSpan now, KeyReporter keys)
    {
        if (line == ownLine && closed != _closed)
        {
            _closed = closed;
            _changedAt = now;
        }
    }

    public TimeSpan? Poll(TimeSpan now, KeyReporter keys)
    {
        if (_closed == _down)
        {
            return null;
        }

        if (now < _changedAt + Settling)
        {
            return _changedAt + Settling;
        }

        _down = _closed;
        keys.Report(key, _down, _changedAt);
        return null;
    }
}
