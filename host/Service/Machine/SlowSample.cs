using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>
/// A <see cref="Sample{T}"/> that a device's driver or a network mount gives, and may take seconds over. It is read on another thread,
/// one reading at a time, and is null if that fails or hangs.
/// </summary>
/// <param name="context">The loop's.</param>
/// <param name="interval">How often it is read.</param>
/// <param name="prepare">Runs on the caller's thread, and returns what is run on the other.</param>
internal sealed class SlowSample<T>(ValueContext context, TimeSpan interval, Func<Func<T?>> prepare)
{
    // Long enough for a healthy driver, and too short to delay a key.
    private static readonly TimeSpan ShortWait = TimeSpan.FromMilliseconds(5);

    // A first reading has no last one to stand in for it, and its null could raise an alert.
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan SingleReadingWait = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan ReadTimeout = TimeSpan.FromSeconds(10);

    private readonly Lock _gate = new();
    private Task<T?>? _reading;
    private T? _last;
    private TimeSpan _beganAt;
    private TimeSpan _dueAt;

    /// <summary>False where there may be many of them, each of which could hang.</summary>
    public bool WaitsForFirst { get; init; } = true;

    public T? Value
    {
        get
        {
            lock (_gate)
            {
                var isSingleReading = context.Mode == ReadMode.Once;
                if (_reading is null || (!isSingleReading && context.Elapsed >= _dueAt && _reading.IsCompleted))
                {
                    _reading = Begin(isSingleReading);
                }

                context.WakeAt(isSingleReading || context.Elapsed >= _dueAt ? Sampling.Next(context, interval) : _dueAt);
                if (_reading.IsCompleted)
                {
                    return _reading.Result;
                }

                return context.Elapsed - _beganAt < ReadTimeout ? _last : default;
            }
        }
    }

    private Task<T?> Begin(bool isSingleReading)
    {
        var wait = _reading is null && WaitsForFirst ? FirstWait : ShortWait;
        _last = _reading is null ? default : _reading.Result;
        _beganAt = context.Elapsed;
        _dueAt = Sampling.Next(context, interval);
        var read = prepare();
        var reading = DedicatedThread.Run(() => Sampling.Attempt(read));
        if (!reading.Wait(isSingleReading ? SingleReadingWait : wait))
        {
            reading.ContinueWith(_ => context.Moment.Wake(), TaskScheduler.Default);
        }

        return reading;
    }
}
