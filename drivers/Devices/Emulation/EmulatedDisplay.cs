using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Devices;

/// <summary>The whole way from a frame to the glass, with the emulator in the place of the hardware.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An emulated bus holds nothing to let go of.")]
internal sealed class EmulatedDisplay : IEmulation
{
    private readonly IConnection _display;

    /// <param name="model">The module.</param>
    /// <param name="bus">How it would be wired; the usual way if that is not known.</param>
    public EmulatedDisplay(DisplayModel model, Bus? bus = null)
        : this(model.Chip.CreateEmulator(model), bus)
    {
    }

    public EmulatedDisplay(EmulatedModule module, Bus? bus = null)
    {
        var chip = module.Model.Chip;
        var emulated = bus is null or LcdInterfaceBus || bus.Wires.Any(wire => wire.Pin >= 64) ? chip.DefaultBus : bus;
        if (module is EmulatedSerialModule serial && emulated is SerialBus { Speed: { } speed })
        {
            serial.Speed = speed;
        }

        Board = new(emulated, module);

        // It has had power for a while.
        Board.Sleep(TimeSpan.FromMinutes(1));
        _display = chip.Connect(module.Model, emulated, Board, Light.On);
    }

    public EmulatedBoard Board { get; }

    public Traffic LastFrame { get; private set; }

    public long Writes => Board.Module.Writes;

    public IReadOnlyList<string> Violations => Board.Module.Violations;

    public Glass Snapshot() => Board.Snapshot();

    public void Show(Frame frame)
    {
        // The last frame's final wait is long over.
        Board.Sleep(TimeSpan.FromSeconds(1));
        var writes = Board.Module.Writes;
        var began = Board.Now;
        var calls = Board.Calls;
        _display.Show(frame);
        LastFrame = new(Board.Module.Writes - writes, Board.Now - began, Board.Calls - calls);
    }
}
