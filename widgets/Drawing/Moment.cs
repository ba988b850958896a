using CharConsole.Widgets.Drawing;

namespace CharConsole;

/// <summary>The time of the frame that is being drawn. It is for the panel's own thread only.</summary>
public sealed class Moment
{
    // Keeps a widget that asks for no wait at all from spinning the loop.
    private static readonly TimeSpan MinWait = TimeSpan.FromMilliseconds(1);

    // Keeps sums with "for ever" from overflowing.
    private static readonly TimeSpan MaxWait = TimeSpan.FromDays(365 * 100);

    internal Moment()
    {
    }

    /// <summary>The time since the panel started, which never jumps. Animate by this.</summary>
    public TimeSpan Elapsed { get; private set; }

    /// <summary>The local time, by the panel's clock. It may jump.</summary>
    public DateTimeOffset Now { get; private set; }

    /// <summary>Counts the frames, so that a value can be worked out once in each, or a widget tell that it missed one.</summary>
    public long Frame { get; private set; }

    /// <summary>The panel's own words, in its language.</summary>
    public PanelWords Words { get; internal set; } = new();

    /// <summary>Whether lists and editors go round from one end to the other.</summary>
    internal bool Wraps { get; set; }

    /// <summary>Whether lists end in a line that goes back, for want of a key that does.</summary>
    internal bool HasBackItems { get; set; }

    /// <summary>The earliest that anything has asked to be drawn again.</summary>
    internal TimeSpan? Next { get; private set; }

    /// <summary>Told of each exception from a user's code, and of whose it was.</summary>
    internal Action<object, Exception> Failed { get; set; } = (_, _) => { };

    /// <summary>Asks for a frame, from any thread.</summary>
    internal Action Wake { get; init; } = () => { };

    /// <summary>What the private-use characters from <see cref="Canvas.FirstGlyph"/> on stand for.</summary>
    internal IReadOnlyList<Glyph> Glyphs { get; set; } = [];

    /// <summary>The panel's own terminal.</summary>
    internal VirtualTerminal Terminal { get; } = new();

    /// <summary>Whose code the loop is in, for the log if it never comes back.</summary>
    internal LoopPosition LoopPosition { get; } = new();

    /// <summary>The next turn of a page by its duration, which has yet to happen.</summary>
    internal TimedTurn NextTurn { get; private set; } = new();

    /// <summary>Asks for another frame after this long, or sooner.</summary>
    public void RedrawIn(TimeSpan time) => WakeAt(time < TimeSpan.Zero ? Elapsed : After(Elapsed, time));

    /// <summary>A time after another, where a negative wait such as <see cref="Timeout.InfiniteTimeSpan"/> is for ever.</summary>
    internal static TimeSpan After(TimeSpan start, TimeSpan wait) =>
        start + (wait < TimeSpan.Zero || wait > MaxWait ? MaxWait : wait);

    internal void Begin(TimeSpan elapsed, DateTimeOffset now)
    {
        Elapsed = elapsed;
        Now = now;
        Next = null;
        Frame++;
    }

    /// <summary>Notes that the page of the last frame has had its time.</summary>
    internal void MarkPageTurn()
    {
        NextTurn.Frame = Frame;
        NextTurn.At = Elapsed;
        NextTurn = new();
    }

    internal void WakeAt(TimeSpan time)
    {
        time = time < Elapsed + MinWait ? Elapsed + MinWait : time;
        Next = Next < time ? Next : time;
    }

    internal void WakeEvery(TimeSpan interval) => RedrawIn(ClockAlignment.UntilNext(Now, interval));

    internal TimeSpan NextSample(TimeSpan interval) => After(Elapsed, ClockAlignment.UntilSample(Now, interval));

    /// <summary>Whether the time has come; if not, wakes when it does.</summary>
    internal bool Reached(TimeSpan time)
    {
        if (Elapsed < time)
        {
            WakeAt(time);
        }

        return Elapsed >= time;
    }

    internal void Fail(object source, Exception error) => Failed(source, error);

    /// <summary>Calls a user's function, which may throw or return null.</summary>
    internal T Read<T>(Func<T?> read, T fallback)
    {
        using var scope = LoopPosition.Enter(read);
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

    internal bool Holds(Func<bool>? condition) => condition is null || Read(condition, false);
}
