using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A 40x4: two controllers on the same pins, but for E.</summary>
internal sealed class EmulatedDualController : EmulatedModule
{
    private readonly EmulatedChip[] _halves;

    public EmulatedDualController(IDisplayModel model)
        : base(model) => _halves = [Half(), Half()];

    public override long Writes => _halves[0].Writes + _halves[1].Writes;

    public override IEmulatedPort CreateParallelPort(ParallelPins pins)
    {
        var ports = _halves.Zip(pins.Enables, (half, e) => new EmulatedParallelPort(half, new(pins.Rs, e, pins.Data) { Rw = pins.Rw }));
        return new BothPorts([.. ports]);
    }

    public override void PowerUp(TimeSpan now) => Array.ForEach(_halves, half => half.PowerUp(now));

    public override bool Accepts(TimeSpan now) => _halves.All(half => half.Accepts(now));

    /// <summary>As if both E lines were strobed.</summary>
    public override void Execute(Write write, TimeSpan now) => Array.ForEach(_halves, half => half.Execute(write, now));

    public override Glass Snapshot(bool backlight)
    {
        var upper = _halves[0].Snapshot(backlight);
        var lower = _halves[1].Snapshot(backlight);
        if (upper.Cursor.Style != CursorStyle.Hidden && lower.Cursor.Style != CursorStyle.Hidden)
        {
            Report("a cursor in each half");
        }

        return upper.StackOn(lower, Model);
    }

    private EmulatedChip Half() => new(Model.Half) { UsesModelTimes = true, Violations = Violations };

    internal sealed class BothPorts(EmulatedParallelPort[] ports) : IEmulatedPort
    {
        public IReadOnlyList<EmulatedParallelPort> Halves => ports;

        public PinLevels Output => ports[0].Output.Driven != 0 ? ports[0].Output : ports[1].Output;

        public void Change(PinLevels host, TimeSpan now)
        {
            ports[0].Change(host, now);
            ports[1].Change(host, now);
        }

        public void PowerUp(PinLevels host) => Array.ForEach(ports, port => port.PowerUp(host));
    }
}
