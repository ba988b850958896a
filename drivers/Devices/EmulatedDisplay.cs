using System.Diagnostics.CodeAnalysis;
using CharConsole.Devices.Buses;
using CharConsole.Devices.Chips;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;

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
        var emulated = bus is { CanBeEmulated: true } ? bus : DefaultBus.For(module.Model);
        emulated.Configure(module);
        Board = new(emulated, module);

        // It has had power for a while.
        Board.Sleep(TimeSpan.FromMinutes(1));
        _display = ((Chip)module.Model.Chip).Connect(module.Model, emulated, Board, Light.On);
    }

    public EmulatedBoard Board { get; }

    public Traffic LastFrame { get; private set; }

    public long Writes => Board.Module.Writes;

    public IReadOnlyList<string> Violations => Board.Module.Violations;

    /// <summary>Emulates any module, a user's own included.</summary>
    /// <param name="model">The module.</param>
    /// <param name="bus">How it would be wired, if that is known.</param>
    public static IEmulation Create(DisplayModel model, Bus? bus) => model.Chip.EmulateWithoutBus(model) ?? new EmulatedDisplay(model, bus);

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
