using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The HD44780's parallel port, on GPIO lines.</summary>
internal sealed class GpioBusKind : BusKind
{
    public override KindDescriptor Descriptor { get; } = new("gpio", BusKeys.Chip, BusKeys.GpioPins, BusKeys.Read);

    public override KeyDescriptor[] PinKeys => PinReader.ParallelKeys;

    public override Bus Bind(Section display, BusContext context)
    {
        var (pins, chip) = context.OpenGpioPins(display);
        return new GpioBus(pins.ReadParallel()) { GpioChip = chip, Read = display.Flag(BusKeys.Read) };
    }
}
