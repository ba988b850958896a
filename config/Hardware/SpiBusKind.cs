using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A controller's clocked serial port, on the kernel's SPI.</summary>
internal sealed class SpiBusKind : BusKind
{
    private static readonly KeyDescriptor Device = new("device", KeyType.Text, "The SPI device; /dev/spidev0.0 unless set.");

    public override KindDescriptor Descriptor { get; } = new("spi", Device, BusKeys.Speed, BusKeys.Read);

    public override Bus Bind(Section display, BusContext context)
    {
        var device = display.Text(Device);
        if (device is null)
        {
            context.Reserve(("SPI's CE0", 8), ("SPI's MOSI", 10), ("SPI's SCLK", 11));
        }

        var speed = BusKeys.ReadSpeed(display) ?? new SpiBus().Speed;
        return new SpiBus { Device = device, Speed = speed, Read = display.Flag(BusKeys.Read) };
    }
}
