using System.Device.Gpio;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>A display wired straight to GPIO lines, which are numbered as the chip numbers them (BCM on a Pi).</summary>
public abstract class DirectBus : Bus
{
    private protected DirectBus()
    {
    }

    /// <summary>The GPIO chip's path, name, number or label. Unless set, a Raspberry Pi's header, found by label.</summary>
    public string? GpioChip { get; init; }

    internal override bool NamesDevice => GpioChip is not null;

    internal override (string? Device, int Unit) Location => (GpioChip ?? "/dev/gpiochip0", Wires.Min(wire => wire.Pin));

    /// <summary>The chip and the pins.</summary>
    public override string ToString() =>
        $"{GpioChip ?? "GPIO"} ({string.Join(", ", Wires.Select(wire => $"{wire.Signal} {wire.Pin}"))})";

    internal override void CheckDevice(IBoard board) => board.OpenGpio(GpioChip).Dispose();

    internal override Transport Open(IBoard board, IDisplayModel model)
    {
        var gpio = board.OpenGpio(GpioChip);
        return Opening.Guard(gpio, () => Open(gpio, board, model));
    }

    private protected abstract Transport Open(GpioController gpio, IBoard board, IDisplayModel model);
}

/// <summary>The 6800 parallel port, which every module has, on four or eight data lines.</summary>
/// <param name="pins">The lines.</param>
public sealed class GpioBus(ParallelPins pins) : DirectBus
{
    /// <summary>The lines.</summary>
    public ParallelPins Pins { get; } = pins;

    internal override IEnumerable<(string Signal, int Pin)> Wires => Pins.Wires;

    internal override object Signature => (base.Signature, Pins.BacklightActiveLow);

    private protected override Transport Open(GpioController gpio, IBoard board, IDisplayModel model) =>
        new ParallelTransport(gpio, Pins, readStrobe: Pins.E, idle: PinValue.Low, board);

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.Parallel6800, "parallel");

    private protected override EmulatedWiring Wire(EmulatedModule module) =>
        new() { Port = module.CreateParallelPort(Pins), Pins = Pins, IsOnGpio = true };

    private protected override string? SettingsError() => ParallelPins.DataPinsError(Pins.Data) ?? NeedsReadPin(Pins.Rw, "rw");
}

/// <summary>A WS0010 with its jumpers set for the 8080 parallel port.</summary>
/// <param name="rs">Register select.</param>
/// <param name="wr">/WR, the module's pin 5.</param>
/// <param name="data">DB4 to DB7, or DB0 to DB7, in that order.</param>
public sealed class Gpio8080Bus(int rs, int wr, IReadOnlyList<int> data) : DirectBus
{
    /// <summary>/RD, the module's pin 6. Leave it unset if that is tied high.</summary>
    public int? Rd { get; init; }

    /// <summary>With /WR in the place of E.</summary>
    internal ParallelPins Pins { get; } = new(rs, wr, data);

    internal override IEnumerable<(string Signal, int Pin)> Wires =>
        [("RS", Pins.Rs), ("/WR", Pins.E), .. ParallelPins.Optional("/RD", Rd), .. ParallelPins.DataWires(Pins.Data)];

    private protected override Transport Open(GpioController gpio, IBoard board, IDisplayModel model)
    {
        // libgpiod 2's driver claims a line low and only then raises it, which here is a strobe. So the display must be up
        // first, and the data lines that the last run left as outputs must be let go of.
        var lines = new GpioLines(gpio);
        Array.ForEach([.. Pins.Data], lines.Release);
        board.Sleep(Timing.Of(model).PowerUp);
        return new ParallelTransport(gpio, Pins, readStrobe: Rd ?? Pins.E, idle: PinValue.High, board);
    }

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.Parallel8080, "8080");

    private protected override EmulatedWiring Wire(EmulatedModule module) =>
        new() { Port = new EmulatedParallelPort((EmulatedChip)module, Pins, is8080: true, Rd), IsOnGpio = true };

    private protected override string? SettingsError() => ParallelPins.DataPinsError(Pins.Data) ?? NeedsReadPin(Rd, "rd");
}

/// <summary>A WS0010 with its jumpers set for serial, on any three lines. Unlike spidev, it sends exactly ten bits a word.</summary>
/// <param name="clock">SCL, the module's pin 12.</param>
/// <param name="data">SDI, pin 14.</param>
/// <param name="select">/CS: pin 16, or pin 15 on a 20x4.</param>
public sealed class GpioSerialBus(int clock, int data, int select) : DirectBus
{
    /// <summary>SDO, pin 13, for reads.</summary>
    public int? DataOut { get; init; }

    private SerialPins Pins => new(clock, data, select, DataOut);

    internal override IEnumerable<(string Signal, int Pin)> Wires =>
        [("SCL", clock), ("SDI", data), ("/CS", select), .. ParallelPins.Optional("SDO", DataOut)];

    private protected override Transport Open(GpioController gpio, IBoard board, IDisplayModel model) =>
        new BitBangedTransport(gpio, Pins, board);

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.SerialWords, "three-wire serial");

    private protected override EmulatedWiring Wire(EmulatedModule module) =>
        new() { Port = new EmulatedSerialPort((EmulatedChip)module, Pins), IsOnGpio = true };

    private protected override string? SettingsError() => NeedsReadPin(DataOut, "data_out");
}
