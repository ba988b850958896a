namespace CharConsole.Widgets;

/// <summary>The time of the frame being drawn, and the earliest that anything in it has asked to be drawn again.</summary>
/// <param name="failed">Told of each exception from a user's code, and of whose it was.</param>
internal sealed class Moment(Action<object, Exception> failed)
{
    // Keeps a widget that asks for no wait at all from spinning the loop.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromMilliseconds(1);

    // Keeps sums with "for ever" from overflowing.
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(365 * 100);

    /// <summary>Since the panel started. It never jumps.</summary>
    public TimeSpan Now { get; private set; }

    /// <summary>Local time, which may jump.</summary>
    public DateTimeOffset Clock { get; private set; }

    /// <summary>Counts frames, so that a widget can tell that it was not in the last one.</summary>
    public long Number { get; private set; }

    public TimeSpan? Next { get; private set; }

    /// <summary>What the private-use characters from <see cref="Canvas.FirstGlyph"/> on stand for.</summary>
    public IReadOnlyList<Glyph> Glyphs { get; set; } = [];

    /// <summary>The panel's own terminal.</summary>
    public Tty Terminal { get; init; } = new(lineFeedReturns: true);

    /// <summary>A time after another, where a negative wait such as <see cref="Timeout.InfiniteTimeSpan"/> is for ever.</summary>
    public static TimeSpan After(TimeSpan start, TimeSpan wait) =>
        start + (wait < TimeSpan.Zero || wait > LongestWait ? LongestWait : wait);

    public void Begin(TimeSpan now, DateTimeOffset clock) => (Now, Clock, Next, Number) = (now, clock, null, Number + 1);

    public void WakeAt(TimeSpan time)
    {
        time = time < Now + ShortestWait ? Now + ShortestWait : time;
        Next = Next < time ? Next : time;
    }

    /// <summary>Wakes when the clock next reads a whole number of intervals, so that all that ticks alike ticks together.</summary>
    public void WakeEvery(TimeSpan interval) => WakeAt(NextBeat(interval));

    /// <summary>The next beat, or the one after if that is less than half an interval away.</summary>
    public TimeSpan NextSample(TimeSpan interval) =>
        NextBeat(interval) is var beat && beat - Now < interval / 2 ? After(beat, interval) : beat;

    /// <summary>Whether the time has come; if not, wakes when it does.</summary>
    public bool Reached(TimeSpan time)
    {
        if (Now < time)
        {
            WakeAt(time);
        }

        return Now >= time;
    }

    public void Fail(object source, Exception error) => failed(source, error);

    /// <summary>Calls a user's function, which may throw or return null.</summary>
    public T Read<T>(Func<T?> read, T fallback)
    {
        try
        {
            return read() ?? fallback;
        }
        catch (Exception error)
        {
            Fail(read, error);
            return fallback;
        }
    }

    public bool Holds(Func<bool>? condition) => condition is null || Read(condition, false);

    private TimeSpan NextBeat(TimeSpan interval) =>
        interval <= TimeSpan.Zero ? Now : After(Now, interval - TimeSpan.FromTicks(Clock.Ticks % interval.Ticks));
}
