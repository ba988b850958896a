using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The I2C port of an AiP31068.</summary>
internal sealed class Aip31068BusKind : BusKind
{
    public override KindDescriptor Descriptor { get; } = new("aip31068", I2cSettings.Keys);

    public override Bus Bind(Section display, BusContext context)
    {
        var i2c = new I2cSettings(display, context);
        return new Aip31068Bus(i2c.Address ?? new Aip31068Bus().Address) { Device = i2c.Device, Speed = i2c.Speed, Read = i2c.Read };
    }
}
