using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// A sampled value that a device's driver gives, and may take seconds over. It is read off the loop, one reading at a time, and is nil
/// if that fails or hangs.
/// </summary>
/// <param name="machine">Is told when a late reading comes.</param>
/// <param name="interval">How often it is read.</param>
/// <param name="prepare">Runs on the loop, and returns what is run off it.</param>
internal sealed class DriverReading(Machine machine, TimeSpan interval, Func<Clock, Func<FluidValue>> prepare)
{
    private static readonly TimeSpan ReadTimeout = TimeSpan.FromSeconds(10);

    private Task<FluidValue>? _reading;
    private FluidValue _last = NilValue.Instance;
    private TimeSpan _began;
    private TimeSpan _due;

    public FluidValue Read(Clock clock)
    {
        if (_reading is null || (!machine.IsFrozen && clock.Elapsed >= _due && _reading.IsCompleted))
        {
            _reading = Begin(clock);
        }

        clock.WakeAt(machine.IsFrozen || clock.Elapsed >= _due ? clock.NextSample(interval) : _due);
        return _reading.IsCompleted ? _reading.Result : clock.Elapsed - _began < ReadTimeout ? _last : NilValue.Instance;
    }

    private static FluidValue Attempt(Func<FluidValue> sample)
    {
        try
        {
            return sample();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return NilValue.Instance;
        }
    }

    private Task<FluidValue> Begin(Clock clock)
    {
        _last = _reading?.Result ?? _last;
        _began = clock.Elapsed;
        _due = clock.NextSample(interval);
        var sample = prepare(clock);
        var reading = DedicatedThread.Run(() => Attempt(sample));
        if (!reading.Wait(machine.Patience(isFirst: _reading is null)))
        {
            reading.ContinueWith(_ => machine.Changed(), TaskScheduler.Default);
        }

        return reading;
    }
}
