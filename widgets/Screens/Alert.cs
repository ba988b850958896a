namespace CharConsole;

/// <summary>A screen that interrupts when something happens, and then gives way to where the user was. Any key dismisses it.</summary>
public sealed class Alert
{
    private static readonly TimeSpan ChangeDuration = TimeSpan.FromSeconds(2);

    private readonly Func<bool> _test;

    /// <summary>An alert for each time that a condition becomes true.</summary>
    /// <param name="when">Read for each frame.</param>
    /// <param name="rows">From the top.</param>
    public Alert(Func<bool> when, params Widget[] rows)
    {
        _test = when;
        Content = new(rows);
    }

    /// <summary>How long it is shown. Unless set, for as long as its condition holds, or for 2 s after a change.</summary>
    public TimeSpan? Duration { get; set; }

    /// <summary>The least time from one showing to the next.</summary>
    public TimeSpan Cooldown { get; set; }

    /// <summary>The higher covers the lower; 0 unless set.</summary>
    public int Priority { get; set; }

    internal Stack Content { get; }

    /// <summary>Whether it reports a change, which is stale once missed, rather than a state.</summary>
    internal bool IsPopUp { get; private init; }

    /// <summary>A pop-up for each change of a value, unless the change was made in the menu or is from or to null.</summary>
    /// <param name="value">Read for each frame.</param>
    /// <param name="rows">From the top.</param>
    public static Alert OnChange<T>(Func<T> value, params Widget[] rows)
    {
        var known = false;
        var last = default(T);
        var neverNull = default(T) is not null;
        return new(Changed, rows) { IsPopUp = true, Duration = ChangeDuration };

        bool Changed()
        {
            var now = value();
            var present = neverNull || now is not null;
            var changed = known && present && !EqualityComparer<T>.Default.Equals(now, last);
            known = present;
            last = now;
            return changed;
        }
    }

    internal bool Test(Moment moment) => moment.Holds(_test);
}
