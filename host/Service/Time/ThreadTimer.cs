using CharConsole.Devices.Support;

namespace CharConsole.Service.Time;

/// <summary>
/// A one-shot timer on the real clock, with a thread of its own. The system's timer fires on the pool, which wakes about a dozen
/// threads when it has been idle.
/// </summary>
internal sealed class ThreadTimer : ITimer
{
    private readonly WakeSignal _changed = new();
    private readonly Lock _gate = new();
    private readonly Action _callback;
    private long _setAt;
    private TimeSpan? _delay;
    private volatile bool _isDisposed;

    public ThreadTimer(string threadName, Action callback)
    {
        _callback = callback;
        new Thread(Run) { Name = threadName, IsBackground = true }.Start();
    }

    public bool Change(TimeSpan dueTime, TimeSpan period)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(period, Timeout.InfiniteTimeSpan);
        lock (_gate)
        {
            _setAt = TimeProvider.System.GetTimestamp();
            _delay = dueTime == Timeout.InfiniteTimeSpan ? null : dueTime;
        }

        _changed.Set();
        return !_isDisposed;
    }

    public void Dispose()
    {
        _isDisposed = true;
        _changed.Set();
    }

    public ValueTask DisposeAsync()
    {
        Dispose();
        return ValueTask.CompletedTask;
    }

    private void Run()
    {
        while (!_isDisposed)
        {
            var left = TakeTimeLeft();
            if (left <= TimeSpan.Zero)
            {
                _callback();
            }
            else
            {
                _changed.Wait(left, TimeProvider.System);
            }
        }
    }

    // Null while it is not set. Once the time has come, this unsets it.
    private TimeSpan? TakeTimeLeft()
    {
        lock (_gate)
        {
            var left = _delay - TimeProvider.System.GetElapsedTime(_setAt);
            if (left <= TimeSpan.Zero)
            {
                _delay = null;
            }

            return left;
        }
    }
}
