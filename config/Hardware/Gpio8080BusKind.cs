using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A parallel port with separate write and read strobes, on GPIO lines.</summary>
internal sealed class Gpio8080BusKind : BusKind
{
    private static readonly KeyDescriptor Wr = new("wr", PinRegistry.PinType, "/WR, for gpio-8080.") { IsRequired = true };
    private static readonly KeyDescriptor Rd = new("rd", PinRegistry.PinType, "/RD, for gpio-8080.");

    public override KindDescriptor Descriptor { get; } = new("gpio-8080", BusKeys.Chip, BusKeys.GpioPins, BusKeys.Read);

    public override KeyDescriptor[] PinKeys => [PinReader.Rs, Wr, Rd, PinReader.Data];

    public override Bus Example => new Gpio8080Bus(0, 1, [2, 3, 4, 5]);

    public override Bus Bind(Section display, BusContext context)
    {
        var (pins, chip) = context.OpenGpioPins(display);
        return new Gpio8080Bus(pins.ReadRequired(PinReader.Rs), pins.ReadRequired(Wr), pins.ReadData())
        {
            Rd = pins.ReadOptional(Rd),
            GpioChip = chip,
            Read = display.Flag(BusKeys.Read),
        };
    }
}
