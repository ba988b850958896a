using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>An MCP23008 backpack.</summary>
internal sealed class Mcp23008BusKind : BusKind
{
    public override KindDescriptor Descriptor { get; } = new("mcp23008", I2cSettings.ExpanderKeys);

    public override KeyDescriptor[] PinKeys => PinReader.ParallelKeys;

    public override Bus Bind(Section display, BusContext context)
    {
        var usual = new Mcp23008Bus();
        var i2c = new I2cSettings(display, context);
        var pins = i2c.ReadExpanderPins(count: 8) ?? usual.Pins;
        return new Mcp23008Bus(i2c.Address ?? usual.Address) { Device = i2c.Device, Speed = i2c.Speed, Read = i2c.Read, Pins = pins };
    }
}
