using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Devices;

/// <summary>The whole way from a frame to the glass, with the emulator in the place of the hardware.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An emulated bus holds nothing to let go of.")]
internal sealed class EmulatedDisplay : IEmulation
{
    private readonly ShadowedDisplay _display;

    /// <param name="model">The module.</param>
    /// <param name="bus">How it would be wired; the usual backpack if that is not known.</param>
    public EmulatedDisplay(DisplayModel model, Bus? bus = null)
        : this(new EmulatedChip(model) { IsAsQuickAsStated = true }, bus)
    {
    }

    public EmulatedDisplay(EmulatedChip chip, Bus? bus = null)
    {
        var emulated = bus is null or LcdInterfaceBus || bus.Wires.Any(wire => wire.Pin >= 64) ? new Pcf8574Bus() : bus;
        Board = new(chip, emulated);
        _display = new(Controller.Open(chip.Model, emulated, Board));
    }

    public EmulatedBoard Board { get; }

    public Traffic LastFrame { get; private set; }

    public long Writes => Board.Chip.Writes;

    public IReadOnlyList<string> Breaches => Board.Chip.Breaches;

    public Glass Look() => Board.Look();

    public void Show(Frame frame)
    {
        // The last frame's final wait is long over.
        Board.Sleep(TimeSpan.FromSeconds(1));
        var writes = Board.Chip.Writes;
        var began = Board.Now;
        var calls = Board.Calls;
        _display.Show(frame);
        LastFrame = new(Board.Chip.Writes - writes, Board.Now - began, Board.Calls - calls);
    }
}
