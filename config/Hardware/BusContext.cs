using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>What a kind of bus may need besides its own keys.</summary>
/// <param name="model">The display, if it could be told.</param>
/// <param name="registry">The pins that are in use.</param>
/// <param name="directory">What a relative path starts from. Null to leave such a path as it is.</param>
/// <param name="at">Where the file names the bus.</param>
internal sealed class BusContext(DisplayModel? model, PinRegistry registry, string? directory, Position at)
{
    private PinReader? _pins;

    public DisplayModel? Model => model;

    /// <summary>Whether a pin is missing, out of range or used twice.</summary>
    public bool HasPinFaults => _pins?.HasFaults == true;

    public string Locate(string path) => directory is null || path is "" or ['/', ..] ? path : Path.Combine(directory, path);

    /// <summary>Marks the header pins that a Raspberry Pi's own I2C or SPI bus takes.</summary>
    public void Reserve(params (string Signal, int Pin)[] wires) => registry.Reserve(at, wires);

    /// <summary>Opens `pins` as lines of the GPIO chip that `chip` names, which then is the inputs' chip too.</summary>
    public (PinReader Pins, string? Chip) OpenGpioPins(Section display)
    {
        var chip = registry.Chip(display[BusKeys.Chip]);
        registry.DisplayChip = chip ?? "";
        return (Open(display, BusKeys.GpioPins, registry.DisplayChip, PinRegistry.HighestLine), chip);
    }

    /// <summary>Opens `pins` as outputs of an expander, counted from 0.</summary>
    public PinReader OpenExpanderPins(Section display, int count) => Open(display, BusKeys.ExpanderPins, "expander", count - 1);

    /// <summary>Reports the keys of `pins` that the bus did not read.</summary>
    public void ClosePins(string bus) => _pins?.Close(bus);

    private PinReader Open(Section display, KeyDescriptor key, string chip, int highest)
    {
        var table = Section.Open(display[key], BusBinder.PinsDescriptor, display.Diagnostics);
        _pins = new(table, registry, chip, highest);
        return _pins;
    }
}
