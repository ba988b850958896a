using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Binds the bus of [display], and checks it against the display.</summary>
internal static class BusBinder
{
    private static readonly BusKind[] Kinds =
    [
        new Pcf8574BusKind(), new Mcp23008BusKind(), new Mcp23017BusKind(), new Aip31068BusKind(), new GpioBusKind(),
        new Gpio8080BusKind(), new SpiBusKind(), new GpioSerialBusKind(), new I2cBusKind(), new SerialBusKind(),
    ];

    public static readonly KindDescriptor[] Descriptors = Array.ConvertAll(Kinds, kind => kind.Descriptor);

    /// <summary>The key that names the kind.</summary>
    public static readonly KeyDescriptor Selector =
        new("bus", KeyType.OneOf(Names), "How it is wired. Without one, the panel runs in the preview.");

    public static readonly TableDescriptor PinsDescriptor = new("pins", "pins")
    {
        Kinds = [.. Kinds.Where(kind => kind.PinKeys.Length > 0).Select(kind => new KindDescriptor(kind.Descriptor.Name, kind.PinKeys))],
    };

    // The message for a missing bus names the first of these that the table has.
    private static readonly string[] LeadingKeys = ["device", "address", "chip", "speed", "pins"];
    private static readonly string[] KeyNames = [.. LeadingKeys.Union(Descriptors.SelectMany(kind => kind.Keys).Select(key => key.Name))];

    /// <summary>Null if [display] has no bus, or one that is not known.</summary>
    public static Bus? Bind(Section display, DisplayModel? model, PinRegistry pins, string? directory)
    {
        if (display[Selector] is not { } node)
        {
            if (Array.Find(KeyNames, display.Has) is { } key)
            {
                display.ReportMissing($"[display] has {key} but no bus; choose one from {string.Join(", ", Names())}");
            }

            return null;
        }

        if (display.Name(Selector) is not { } name)
        {
            return null;
        }

        var kind = Kinds.First(kind => kind.Descriptor.Name == name);
        var context = new BusContext(model, pins, directory, node.At);
        var bus = kind.Bind(display, context);
        context.ClosePins($"the {name} bus");
        display.Close($"the {name} bus", KeyNames);

        // A pin that is missing or used twice has been reported where it stands, so only the controller's part is left to check.
        var checkable = context.HasPinFaults ? kind.Example : bus;
        if (model is not null && checkable is not null)
        {
            display.Diagnostics.Attempt(node, () => checkable.Validate(model));
        }

        return bus;
    }

    private static IEnumerable<string> Names() => Descriptors.Select(kind => kind.Name);
}
