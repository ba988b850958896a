namespace CharConsole.Devices;

/// <summary>Some decoders, fed from any thread, with a timer that runs only while one of them is waiting.</summary>
internal sealed class KeyPad : IDisposable
{
    private const int NoLine = -1;

    private readonly Lock _gate = new();
    private readonly IKeyDecoder[] _decoders;
    private readonly KeyReporter _keys;
    private readonly long _start;
    private readonly ITimer _timer;

    public KeyPad(IKeyDecoder[] decoders, KeyReporter keys)
    {
        _decoders = decoders;
        _keys = keys;
        _start = keys.Time.GetTimestamp();
        _timer = keys.Time.CreateTimer(_ => Change(NoLine, false), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void Change(int line, bool closed)
    {
        lock (_gate)
        {
            var now = _keys.Time.GetElapsedTime(_start);
            TimeSpan? next = null;
            foreach (var decoder in _decoders)
            {
                decoder.Change(line, closed, now, _keys);
                if (decoder.Poll(now, _keys) is { } due && !(next < due))
                {
                    next = due;
                }
            }

            // A timer counts whole milliseconds, and would spin on less.
            var wait = next is null ? Timeout.Infinite : Math.Ceiling((next.Value - now).TotalMilliseconds);
            _timer.Change(TimeSpan.FromMilliseconds(wait), Timeout.InfiniteTimeSpan);
        }
    }

    public void Dispose() => _timer.Dispose();
}
