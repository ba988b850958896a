namespace CharConsole.Devices.Support;

/// <summary>
/// Lets one thread wait until a time or until another sets it. If it is set between two waits, the next returns at once. On Linux it
/// is a bare futex: a monitor takes three locks on each side, and the woken thread may have to sleep again on one of them.
/// </summary>
internal sealed class WakeSignal
{
    private const int Clear = 0;
    private const int Waiting = 1;
    private const int Signalled = 2;

    private static readonly TimeSpan MaxWait = TimeSpan.FromDays(1);

    private readonly object _gate = new();
    private int _state;

    public void Set()
    {
        if (Interlocked.Exchange(ref _state, Signalled) == Waiting)
        {
            Wake();
        }
    }

    /// <summary>It may also return early; the caller works out again what is due.</summary>
    public void Wait(TimeSpan? time, TimeProvider clock)
    {
        // Rounded up, or a wake just short of the time would spin. On the real clock a timer would wake two more threads.
        var milliseconds = Math.Ceiling((time ?? MaxWait).TotalMilliseconds);
        var wait = TimeSpan.FromMilliseconds(Math.Clamp(milliseconds, 0, MaxWait.TotalMilliseconds));
        using var timer = clock == TimeProvider.System ? null : clock.CreateTimer(_ => Set(), null, wait, Timeout.InfiniteTimeSpan);
        if (wait > TimeSpan.Zero && Interlocked.CompareExchange(ref _state, Waiting, Clear) == Clear)
        {
            Sleep(wait);
        }

        Interlocked.Exchange(ref _state, Clear);
    }

    private void Wake()
    {
        if (Futex.IsSupported)
        {
            Futex.WakeOne(ref _state);
            return;
        }

        lock (_gate)
        {
            Monitor.Pulse(_gate);
        }
    }

    private void Sleep(TimeSpan limit)
    {
        if (Futex.IsSupported)
        {
            Futex.Wait(ref _state, Waiting, limit);
            return;
        }

        lock (_gate)
        {
            if (Volatile.Read(ref _state) == Waiting)
            {
                Monitor.Wait(_gate, limit);
            }
        }
    }
}
