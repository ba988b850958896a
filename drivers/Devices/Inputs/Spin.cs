namespace CharConsole.Devices;

/// <summary>Counts the detents of a fast turn.</summary>
internal sealed class Spin
{
    // A turn and a half a second, on a knob of twenty detents. Nobody who is counting clicks goes that fast.
    private static readonly TimeSpan Fast = TimeSpan.FromMilliseconds(35);

    private KeyPress _last;
    private TimeSpan _lastAt;

    public KeyPress Detent(bool clockwise, TimeSpan now)
    {
        var key = clockwise ? Key.Clockwise : Key.Counterclockwise;
        (_last, _lastAt) = (new(key, key == _last.Key && now - _lastAt < Fast ? _last.Streak + 1 : 0), now);
        return _last;
    }
}
