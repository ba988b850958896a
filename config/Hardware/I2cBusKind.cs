using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A controller's own I2C port.</summary>
internal sealed class I2cBusKind : BusKind
{
    // A controller without such a port has no usual address. Any valid one lets the bus's own check say that the port is missing.
    private const int PlaceholderAddress = 0x20;

    public override KindDescriptor Descriptor { get; } = new("i2c", I2cSettings.Keys);

    public override Bus Bind(Section display, BusContext context)
    {
        var i2c = new I2cSettings(display, context);
        var address = i2c.Address ?? context.Model?.I2cAddress ?? PlaceholderAddress;
        return new I2cBus(address) { Device = i2c.Device, Speed = i2c.Speed, Read = i2c.Read };
    }
}
