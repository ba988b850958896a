namespace CharConsole.Config;

/// <summary>The time that values are read at: the panel's frame, or before there is a panel, a time that stands still.</summary>
internal sealed class Clock
{
    public Moment? Moment { get; set; }

    /// <summary>The time until there is a panel.</summary>
    public DateTimeOffset Start { get; set; }

    public TimeSpan Elapsed => Moment?.Elapsed ?? TimeSpan.Zero;

    public DateTimeOffset Now => Moment?.Now ?? Start;

    public long Frame => Moment?.Frame ?? 0;

    public void WakeAt(TimeSpan time) => Moment?.RedrawIn(time - Elapsed);

    public void WakeEvery(TimeSpan interval) => Moment?.RedrawIn(ClockAlignment.UntilNext(Now, interval));

    public TimeSpan NextSample(TimeSpan interval) => Elapsed + ClockAlignment.UntilSample(Now, interval);
}
