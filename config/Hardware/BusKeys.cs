using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The keys of [display] that several kinds of bus share.</summary>
internal static class BusKeys
{
    /// <summary>The ready-made wirings of an expander, by name. Null stands for the bus's own.</summary>
    public static readonly (string Name, ParallelPins? Pins)[] Backpacks =
        [("usual", null), ("mjkdz", ParallelPins.Mjkdz), ("lcdxio", ParallelPins.LcdXio)];

    public static readonly KeyType PinsTable = KeyType.Table(() => BusBinder.PinsDescriptor);

    public static readonly KeyDescriptor Address =
        new("address", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "The 7-bit I2C address.");

    public static readonly KeyDescriptor Chip = new("chip", PinRegistry.ChipType, "The GPIO chip's path, name, number or label.");
    public static readonly KeyDescriptor Speed = new("speed", KeyType.Integer(), "The bus clock in Hz, or a serial port's baud.");
    public static readonly KeyDescriptor GpioPins = new("pins", PinsTable, "The wiring.") { IsRequired = true };

    public static readonly KeyDescriptor ExpanderPins =
        new("pins", KeyType.AnyOf(PinsTable, KeyType.OneOf(BackpackNames)), "The wiring, or a backpack's name.");

    public static readonly KeyDescriptor Read =
        new("read", KeyType.Boolean, "Allows reads. A 5 V display then harms a Pi without level shifters.") { Default = false };

    public static IEnumerable<string> BackpackNames() => Backpacks.Select(backpack => backpack.Name);

    public static int? ReadSpeed(Section display) => display.Diagnostics.Integer(display[Speed], 1, int.MaxValue);
}
