using System.Device.I2c;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Buses;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>A display whose parallel port hangs on an I2C port expander.</summary>
public abstract class ExpanderBus : AddressedBus
{
    private protected ExpanderBus(int address, ParallelPins pins)
        : base(address) => Pins = pins;

    /// <summary>The expander's pins; those of the usual board unless set.</summary>
    public ParallelPins Pins { get; init; }

    internal override IEnumerable<(string Signal, int Pin)> Wires => Pins.Wires;

    internal override object Signature => (base.Signature, Pins.BacklightActiveLow);

    internal virtual int PinCount => 8;

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.Parallel6800, "parallel");

    private protected override EmulatedWiring Wire(EmulatedModule module)
    {
        var port = module.CreateParallelPort(Pins)!;
        return base.Wire(module) with { Port = port, Pins = Pins, I2cTarget = EmulateExpander(port) };
    }

    private protected abstract IEmulatedI2cTarget EmulateExpander(IEmulatedPort port);

    private protected override string? SettingsError() =>
        base.SettingsError() ?? ParallelPins.DataPinsError(Pins.Data) ?? NeedsReadPin(Pins.Rw, "rw")
        ?? (Wires.Any(wire => wire.Pin >= PinCount) ? $"the {Part}'s pins are 0 to {PinCount - 1}" : null);
}

/// <summary>The common I2C backpack.</summary>
/// <param name="address">0x27 on most; 0x3F on those with a PCF8574A.</param>
public sealed class Pcf8574Bus(int address = 0x27) : ExpanderBus(address, DefaultPins)
{
    private static ParallelPins DefaultPins => new(0, 2, [4, 5, 6, 7]) { Rw = 1, Backlight = 3 };

    private protected override string Part => "PCF8574";

    // It has no pin to spare, so a 40x4's R/W is grounded.
    internal override Bus WithDefaultsFor(IDisplayModel model)
    {
        if (!model.HasTwoControllers || Pins.E2 is not null)
        {
            return this;
        }

        var pins = new ParallelPins(Pins.Rs, Pins.E, Pins.Data)
        {
            E2 = Pins.Rw ?? DefaultPins.Rw,
            Backlight = Pins.Backlight,
            BacklightActiveLow = Pins.BacklightActiveLow,
        };
        return new Pcf8574Bus(Address) { Device = Device, Speed = Speed, Read = Read, Pins = pins };
    }

    private protected override IEmulatedI2cTarget EmulateExpander(IEmulatedPort port) => new EmulatedPcf8574(port);

    private protected override Transport Open(I2cDevice device, IBoard board, IDisplayModel model) =>
        new ExpanderTransport(new Pcf8574Port(device, Pins, model.InstructionSet.ResyncIsRisky), Pins, BitTime(board), board);
}

/// <summary>Adafruit's I2C backpack, or another with an MCP23008.</summary>
/// <param name="address">0x20 to 0x27.</param>
public sealed class Mcp23008Bus(int address = 0x20) : ExpanderBus(address, DefaultPins)
{
    private static ParallelPins DefaultPins => new(1, 2, [3, 4, 5, 6]) { Backlight = 7 };

    private protected override string Part => "MCP23008";

    private protected override IEmulatedI2cTarget EmulateExpander(IEmulatedPort port) => new EmulatedMcp230xx(port, ports: 1);

    private protected override Transport Open(I2cDevice device, IBoard board, IDisplayModel model) =>
        new ExpanderTransport(new Mcp230xxPort(device, Pins, ports: 1), Pins, BitTime(board), board);
}

/// <summary>Adafruit's plate with five keys, or another board with an MCP23017. Pins 0 to 7 are port A, 8 to 15 port B.</summary>
/// <param name="address">0x20 to 0x27.</param>
public sealed class Mcp23017Bus(int address = 0x20) : ExpanderBus(address, Plate)
{
    /// <summary>Whether its display is wired as the plate's is. Clones differ in their light.</summary>
    private bool IsPlate => Pins.Rs == Plate.Rs && Pins.E == Plate.E && Pins.Data.SequenceEqual(Plate.Data);

    internal override int PinCount => 16;

    private protected override string Part => "MCP23017";

    private static ParallelPins Plate =>
        new(15, 13, [12, 11, 10, 9]) { Rw = 14, Backlight = 6, Colours = (7, 8), BacklightActiveLow = true };

    internal override Input? BuiltInInput(IDisplayModel model) => IsPlate ? new PlateInput(this) : null;

    private protected override IEmulatedI2cTarget EmulateExpander(IEmulatedPort port) => new EmulatedMcp230xx(port, ports: 2);

    private protected override Transport Open(I2cDevice device, IBoard board, IDisplayModel model) =>
        new ExpanderTransport(new Mcp230xxPort(device, Pins, ports: 2), Pins, BitTime(board), board);
}
