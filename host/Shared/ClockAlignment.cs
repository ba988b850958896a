namespace CharConsole.Shared;

/// <summary>The times at which the clock reads a whole number of intervals. All that ticks alike then ticks in one frame.</summary>
internal static class ClockAlignment
{
    public static TimeSpan UntilNext(DateTimeOffset now, TimeSpan interval) =>
        interval <= TimeSpan.Zero ? TimeSpan.Zero : interval - TimeSpan.FromTicks(now.Ticks % interval.Ticks);

    /// <summary>Until the next beat, or the one after if that is less than half an interval away.</summary>
    public static TimeSpan UntilSample(DateTimeOffset now, TimeSpan interval)
    {
        var wait = UntilNext(now, interval);
        return wait < interval / 2 && interval < TimeSpan.MaxValue / 2 ? wait + interval : wait;
    }
}
