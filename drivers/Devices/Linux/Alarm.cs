namespace CharConsole;

/// <summary>Lets one thread sleep until a time or until another rings. A ring while it is awake ends its next sleep at once.</summary>
internal sealed class Alarm
{
    private static readonly TimeSpan LongestSleep = TimeSpan.FromDays(1);

    private readonly object _gate = new();
    private bool _rung;

    public void Ring()
    {
        lock (_gate)
        {
            _rung = true;
            Monitor.Pulse(_gate);
        }
    }

    /// <summary>It may also return early; the caller works out again what is due.</summary>
    public void Sleep(TimeSpan? time, TimeProvider clock)
    {
        // Rounded up, or a wake just short of the time would spin. On the real clock a timer would wake two more threads.
        var milliseconds = Math.Ceiling((time ?? LongestSleep).TotalMilliseconds);
        var wait = TimeSpan.FromMilliseconds(Math.Clamp(milliseconds, 0, LongestSleep.TotalMilliseconds));
        using var timer = clock == TimeProvider.System ? null : clock.CreateTimer(_ => Ring(), null, wait, Timeout.InfiniteTimeSpan);
        lock (_gate)
        {
            if (!_rung)
            {
                Monitor.Wait(_gate, wait);
            }

            _rung = false;
        }
    }
}
