using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A controller's clocked serial port, on GPIO lines.</summary>
internal sealed class GpioSerialBusKind : BusKind
{
    private static readonly KeyDescriptor Clock = new("clock", PinRegistry.PinType, "SCL, for gpio-serial.") { IsRequired = true };
    private static readonly KeyDescriptor Data = new("data", PinRegistry.PinType, "SDI.") { IsRequired = true };
    private static readonly KeyDescriptor Select = new("select", PinRegistry.PinType, "/CS, for gpio-serial.") { IsRequired = true };
    private static readonly KeyDescriptor DataOut = new("data_out", PinRegistry.PinType, "SDO, for gpio-serial.");

    public override KindDescriptor Descriptor { get; } = new("gpio-serial", BusKeys.Chip, BusKeys.GpioPins, BusKeys.Read);

    public override KeyDescriptor[] PinKeys => [Clock, Data, Select, DataOut];

    public override Bus Example => new GpioSerialBus(0, 1, 2);

    public override Bus Bind(Section display, BusContext context)
    {
        var (pins, chip) = context.OpenGpioPins(display);
        return new GpioSerialBus(pins.ReadRequired(Clock), pins.ReadRequired(Data), pins.ReadRequired(Select))
        {
            DataOut = pins.ReadOptional(DataOut),
            GpioChip = chip,
            Read = display.Flag(BusKeys.Read),
        };
    }
}
