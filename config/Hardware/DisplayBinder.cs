using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Binds [display]: the module, its settings and its bus.</summary>
internal static class DisplayBinder
{
    private static readonly KeyDescriptor WriteTime =
        new("write", KeyType.Duration(max: TimeSpan.FromMilliseconds(10)), "After each byte.");

    private static readonly KeyDescriptor ClearTime = new("clear", KeyType.Duration(max: TimeSpan.FromMilliseconds(100)), "After Clear.");

    private static readonly TableDescriptor TimingDescriptor = new("timing", "timing", WriteTime, ClearTime);

    private static readonly KeyDescriptor Timing = new("timing", KeyType.Table(() => TimingDescriptor), "Replaces the cautious waits.");

    private static readonly KeyDescriptor CharacterRom =
        new("rom", KeyType.OneOf<Rom>(), "The character ROM, of those that the controller has.");

    private static readonly KeyDescriptor Split = new("split", KeyType.Boolean, "False for a linear 16x1.") { Default = true };
    private static readonly KeyDescriptor Booster = new("booster", KeyType.Boolean, "False for an ST7032 on 5 V.") { Default = true };

    private static readonly KeyDescriptor Shift =
        new("shift", KeyType.Boolean, "False never to scroll by the display's own shift.") { Default = true };

    private static readonly KeyDescriptor UpsideDown =
        new("upside_down", KeyType.Boolean, "Turns the picture half round on an SSD1306, SH1106 or US2066.") { Default = false };

    private static readonly KeyDescriptor Tall =
        new("tall", KeyType.Boolean, "Doubles each row's height, and halves the rows, on an SSD1306 or SH1106.") { Default = false };

    private static readonly KeyDescriptor Contrast =
        new("contrast", KeyType.Integer(0, 100), "0 to 100, where the controller sets it; on an OLED, its full brightness.");

    private static readonly KeyDescriptor Follower =
        new("follower", KeyType.Integer(0, 7), "An ST7032's coarse contrast; 4 unless set.") { Default = 4 };

    private static readonly KeyDescriptor Resync =
        new("resync", KeyType.Boolean, "Lets timed repair resynchronise a write-only OLED.") { Default = false };

    private static readonly KeyDescriptor Repair = new(
        "repair",
        KeyType.DurationOrNever(TimeSpan.FromMilliseconds(100)),
        "The longest that garbage stays; 10s unless set, false for no repair.")
    {
        Default = "10s",
    };

    /// <summary>Describes [display], with further keys that are not hardware and that the caller reads.</summary>
    public static TableDescriptor Describe(params KeyDescriptor[] further)
    {
        KeyDescriptor[] settings = [CharacterRom, Split, Timing, Repair, Resync, Shift, Contrast, UpsideDown, Tall, Booster, Follower];
        return new("display", "[display]", [.. ModelBinder.Keys, BusBinder.Selector, .. settings, .. further])
        {
            Kinds = BusBinder.Descriptors,
        };
    }

    /// <summary>Sets the display and its bus in <paramref name="options"/>, and returns the model. Null if that cannot be told.</summary>
    public static DisplayModel? Bind(Section display, PanelOptions options, PinRegistry pins, string? directory)
    {
        var model = ApplySettings(ModelBinder.Bind(display), display);
        options.Display = model ?? options.Display;
        options.Bus = BusBinder.Bind(display, model, pins, directory);
        options.ResyncOled = display.Flag(Resync);
        if (display[Repair] is { Value: not true })
        {
            options.RepairInterval = display.Duration(Repair);
        }

        return model;
    }

    // The settings are read even without a model, so that their faults are reported too.
    private static DisplayModel? ApplySettings(DisplayModel? model, Section display)
    {
        var rom = ReadRom(model, display);
        var split = display.Flag(Split);
        var timing = Section.Open(display[Timing], TimingDescriptor, display.Diagnostics);
        var write = timing?.Duration(WriteTime);
        var clear = timing?.Duration(ClearTime);
        model = model is null ? null : model with { Rom = rom ?? model.Rom, Split = split, WriteTime = write, ClearTime = clear };
        Adjust(Shift, display.Flag(Shift), (before, shift) => before with { Shift = shift });
        Adjust(UpsideDown, display.Flag(UpsideDown), (before, isUpsideDown) => before with { UpsideDown = isUpsideDown });
        Adjust(Tall, display.Flag(Tall), (before, isTall) => before with { Tall = isTall });
        Adjust(Booster, display.Flag(Booster), (before, isOn) => before with { Booster = isOn });
        Adjust(Follower, display.Integer(Follower), (before, ratio) => before with { Follower = ratio!.Value });
        Adjust(Contrast, display.Integer(Contrast), (before, contrast) => before with { Contrast = contrast });
        return model;

        // The model refuses a setting that its controller lacks.
        void Adjust<T>(KeyDescriptor key, T value, Func<DisplayModel, T, DisplayModel> change)
        {
            if (display[key] is { } node && model is not null)
            {
                display.Diagnostics.Attempt(node, () => model = change(model, value));
            }
        }
    }

    private static Rom? ReadRom(DisplayModel? model, Section display)
    {
        var rom = display.Choice<Rom>(CharacterRom);
        if (rom is null || model is null || model.Roms.Contains(rom.Value))
        {
            return rom;
        }

        var roms = string.Join(", ", model.Roms.Select(EnumNames.Of));
        var message = $"the {model} has no {EnumNames.Of(rom.Value)} rom; choose from {roms}";
        return display.Diagnostics.Refuse<Rom?>(display[CharacterRom]!, message);
    }
}
