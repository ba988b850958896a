using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A PCF8574 backpack.</summary>
internal sealed class Pcf8574BusKind : BusKind
{
    public override KindDescriptor Descriptor { get; } = new("pcf8574", I2cSettings.ExpanderKeys);

    public override KeyDescriptor[] PinKeys => PinReader.ParallelKeys;

    public override Bus Bind(Section display, BusContext context)
    {
        var usual = new Pcf8574Bus();
        var i2c = new I2cSettings(display, context);
        var pins = i2c.ReadExpanderPins(count: 8) ?? usual.Pins;
        return new Pcf8574Bus(i2c.Address ?? usual.Address) { Device = i2c.Device, Speed = i2c.Speed, Read = i2c.Read, Pins = pins };
    }
}
