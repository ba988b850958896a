namespace CharConsole.Devices;

/// <summary>Some decoders, fed from any thread, with a timer that runs only while one of them is waiting.</summary>
internal sealed class KeyPad : IDisposable
{
    private readonly Lock _gate = new();
    private readonly IKeyDecoder[] _decoders;
    private readonly Action<KeyPress> _press;
    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly ITimer _timer;

    public KeyPad(IKeyDecoder[] decoders, Action<KeyPress> press, TimeProvider time)
    {
        (_decoders, _press, _time, _start) = (decoders, press, time, time.GetTimestamp());
        _timer = time.CreateTimer(_ => Change(-1, false), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public TimeSpan Now => _time.GetElapsedTime(_start);

    public void Change(int line, bool closed)
    {
        lock (_gate)
        {
            var (now, next) = (Now, default(TimeSpan?));
            foreach (var decoder in _decoders)
            {
                decoder.Change(line, closed, now, _press);
                next = decoder.Poll(now, _press) is { } due && !(next < due) ? due : next;
            }

            // A timer counts whole milliseconds, and would spin on less.
            var wait = next is null ? Timeout.Infinite : Math.Ceiling((next.Value - now).TotalMilliseconds);
            _timer.Change(TimeSpan.FromMilliseconds(wait), Timeout.InfiniteTimeSpan);
        }
    }

    public void Dispose() => _timer.Dispose();
}
