using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The keys that every bus on I2C has, as a file sets them.</summary>
internal sealed class I2cSettings
{
    private static readonly KeyDescriptor DeviceKey = new("device", KeyType.Text, "The I2C adapter; /dev/i2c-1 unless set.");

    // The addresses of PCF8574 and MCP230xx expanders, and then those of the PCF8574A.
    private static readonly int[] LikelyAddresses = [.. Enumerable.Range(0x20, 8), .. Enumerable.Range(0x38, 8)];

    private readonly Section _display;
    private readonly BusContext _context;

    /// <summary>Reads the keys. On the default adapter, it also reserves the header's I2C pins.</summary>
    public I2cSettings(Section display, BusContext context)
    {
        _display = display;
        _context = context;
        Address = display.Diagnostics.Address(display[BusKeys.Address], 0, byte.MaxValue, LikelyAddresses);
        Device = display.Text(DeviceKey);
        Speed = BusKeys.ReadSpeed(display);
        Read = display.Flag(BusKeys.Read);
        if (Device is null)
        {
            context.Reserve(("I2C's SDA", 2), ("I2C's SCL", 3));
        }
    }

    public static KeyDescriptor[] Keys => [DeviceKey, BusKeys.Address, BusKeys.Speed, BusKeys.Read];

    public static KeyDescriptor[] ExpanderKeys => [.. Keys, BusKeys.ExpanderPins];

    public int? Address { get; }

    public string? Device { get; }

    public int? Speed { get; }

    public bool Read { get; }

    /// <summary>Reads the wiring of an expander with this many outputs. Null stands for the bus's usual wiring.</summary>
    public ParallelPins? ReadExpanderPins(int count)
    {
        if (_display[BusKeys.ExpanderPins] is not { } node)
        {
            return null;
        }

        if (node.Value is not string)
        {
            return _context.OpenExpanderPins(_display, count).ReadParallel();
        }

        var name = _display.Diagnostics.Name(node, BusKeys.BackpackNames());
        return Array.Find(BusKeys.Backpacks, backpack => backpack.Name == name).Pins;
    }
}
