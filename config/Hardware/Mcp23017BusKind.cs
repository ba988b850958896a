using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>An MCP23017 plate.</summary>
internal sealed class Mcp23017BusKind : BusKind
{
    public override KindDescriptor Descriptor { get; } = new("mcp23017", I2cSettings.ExpanderKeys);

    public override KeyDescriptor[] PinKeys => PinReader.ParallelKeys;

    public override Bus Bind(Section display, BusContext context)
    {
        var usual = new Mcp23017Bus();
        var i2c = new I2cSettings(display, context);
        var pins = i2c.ReadExpanderPins(count: 16) ?? usual.Pins;
        return new Mcp23017Bus(i2c.Address ?? usual.Address) { Device = i2c.Device, Speed = i2c.Speed, Read = i2c.Read, Pins = pins };
    }
}
