namespace CharConsole.Devices.Support;

/// <summary>Lets one thread wait until a time or until another sets it. If it is set between two waits, the next returns at once.</summary>
internal sealed class WakeSignal
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromDays(1);

    private readonly object _gate = new();
    private bool _isSet;

    public void Set()
    {
        lock (_gate)
        {
            _isSet = true;
            Monitor.Pulse(_gate);
        }
    }

    /// <summary>It may also return early; the caller works out again what is due.</summary>
    public void Wait(TimeSpan? time, TimeProvider clock)
    {
        // Rounded up, or a wake just short of the time would spin. On the real clock a timer would wake two more threads.
        var milliseconds = Math.Ceiling((time ?? MaxWait).TotalMilliseconds);
        var wait = TimeSpan.FromMilliseconds(Math.Clamp(milliseconds, 0, MaxWait.TotalMilliseconds));
        using var timer = clock == TimeProvider.System ? null : clock.CreateTimer(_ => Set(), null, wait, Timeout.InfiniteTimeSpan);
        lock (_gate)
        {
            if (!_isSet)
            {
                Monitor.Wait(_gate, wait);
            }

            _isSet = false;
        }
    }
}
