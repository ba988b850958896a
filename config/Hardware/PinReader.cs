using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Reads a bus's `pins` table. A required pin that is missing or faulty is reported, and reads as 0.</summary>
/// <param name="table">Null if it is missing or is no table, which has been reported.</param>
/// <param name="registry">The pins that are in use.</param>
/// <param name="chip">The chip that the pins are on.</param>
/// <param name="highest">The chip's last pin.</param>
internal sealed class PinReader(Section? table, PinRegistry registry, string chip, int highest)
{
    public static readonly KeyDescriptor Rs = new("rs", PinRegistry.PinType, "Register select.") { IsRequired = true };

    public static readonly KeyDescriptor Data =
        new("data", KeyType.ListOf(PinRegistry.PinType), "DB4 to DB7, or DB0 to DB7.") { IsRequired = true };

    private static readonly KeyDescriptor Rw = new("rw", PinRegistry.PinType, "Read/write.");
    private static readonly KeyDescriptor E = new("e", PinRegistry.PinType, "Enable.") { IsRequired = true };
    private static readonly KeyDescriptor E2 = new("e2", PinRegistry.PinType, "The enable of a 40x4's lower half.");
    private static readonly KeyDescriptor Backlight = new("backlight", PinRegistry.PinType, "Switches the backlight.");

    private static readonly KeyDescriptor BacklightActive =
        new("backlight_active", KeyType.OneOf("high", "low"), "The level that lights it.") { Default = "high" };

    private readonly int _earlierClashes = registry.Clashes;
    private bool _isIncomplete;

    /// <summary>The keys that <see cref="ReadParallel"/> reads.</summary>
    public static KeyDescriptor[] ParallelKeys => [Rs, Rw, E, E2, Data, Backlight, BacklightActive];

    public bool HasFaults => _isIncomplete || registry.Clashes > _earlierClashes;

    public int ReadRequired(KeyDescriptor key) => Take(table?[key]);

    public int? ReadOptional(KeyDescriptor key) => registry.Take(table?[key], chip, highest);

    public int[] ReadData()
    {
        var data = table?.Diagnostics.List(table[Data])?.Select(Take).ToArray();
        _isIncomplete |= data is not { Length: 4 or 8 };
        if (data is { Length: not (4 or 8) })
        {
            table!.Diagnostics.Add(table[Data]!.At, $"data has {data.Length} pins; give 4 (DB4 to DB7) or 8 (DB0 to DB7)");
        }

        return data ?? [];
    }

    /// <summary>Reads the pins of the HD44780's own port, and reports any other key.</summary>
    public ParallelPins ReadParallel()
    {
        var pins = new ParallelPins(ReadRequired(Rs), ReadRequired(E), ReadData())
        {
            E2 = ReadOptional(E2),
            Rw = ReadOptional(Rw),
            Backlight = ReadOptional(Backlight),
            BacklightActiveLow = table?.Name(BacklightActive) == "low",
        };
        Close("this bus");
        return pins;
    }

    public void Close(string bus) => table?.Close(bus);

    private int Take(Node? node)
    {
        var pin = registry.Take(node, chip, highest);
        _isIncomplete |= pin is null;
        return pin ?? 0;
    }
}
