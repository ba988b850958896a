using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>
/// A module that decodes bytes and keeps its datasheet's time. Where sources disagree it takes the reading that forgives less, and it
/// ignores and reports what real glass might let pass.
/// </summary>
internal abstract class EmulatedModule(IDisplayModel model)
{
    private const int MaxViolations = 100;

    public IDisplayModel Model => model;

    /// <summary>The first violations of the datasheet.</summary>
    public List<string> Violations { get; init; } = [];

    public virtual long Writes { get; protected set; }

    public void Report(string violation)
    {
        if (Violations.Count < MaxViolations)
        {
            Violations.Add(violation);
        }
    }

    /// <summary>The module's 6800 port, wired to these pins; null if it has none.</summary>
    public virtual IEmulatedPort? CreateParallelPort(ParallelPins pins) => null;

    public abstract void PowerUp(TimeSpan now);

    /// <summary>Whether it takes a byte now.</summary>
    public abstract bool Accepts(TimeSpan now);

    /// <summary>Takes a byte. On a serial line, all are data.</summary>
    public abstract void Execute(Write write, TimeSpan now);

    /// <param name="backlight">Whether the wiring has its light on.</param>
    public abstract Glass Snapshot(bool backlight);
}
