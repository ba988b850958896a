using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// A value that the program gives. It is read once in each frame that uses it, and at least once a second while any does.
/// </summary>
internal sealed class ProvidedValue(Func<FluidValue> read) : IValue
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private (long Frame, FluidValue Value)? _last;

    public FluidValue Read(Clock clock)
    {
        clock.WakeEvery(Interval);
        if (_last?.Frame != clock.Frame)
        {
            _last = (clock.Frame, read());
        }

        return _last.Value.Value;
    }
}
