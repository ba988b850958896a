using System.Text.RegularExpressions;
using CharConsole.Config.Schema;

namespace CharConsole.Config;

/// <summary>[display]: the module, and how it is kept.</summary>
internal sealed partial class DisplayBinder(PanelOptions options, PinRegistry pins, Diagnostics faults, PanelFile? file)
{
    public static readonly TableDescriptor Timing = new(
        "timing",
        "timing",
        new("write", KeyType.Duration(), "After each byte."),
        new("clear", KeyType.Duration(), "After Clear."));

    public static readonly TableDescriptor Descriptor = new(
        "display",
        "[display]",
        new(
            "model",
            KeyType.AnyOf(KeyType.OneOf("lcd1602", "lcd2004", "nhd-0420az", "nhd-0220dzw", "nhd-0420dzw", "smr1602a", "cfa533", "cfa631", "cfa633", "cfa635"), KeyType.Text),
            "The module; a full part number will do too."),
        new("controller", KeyType.OneOf<ControllerChip>(), "With size, in the place of model."),
        new(
            "size",
            KeyType.OneOf("8x1", "8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2", "40x4", "21x4", "21x8"),
            "Columns by rows."),
        new("rom", KeyType.OneOf<Rom>(), "The character ROM, of those that the controller has."),
        new("split", KeyType.Boolean, "False for a linear 16x1."),
        new(
            "bus",
            KeyType.OneOf("pcf8574", "mcp23008", "mcp23017", "aip31068", "gpio", "gpio-8080", "spi", "gpio-serial", "i2c", "serial"),
            "How it is wired. Without one, the panel runs in the preview."),
        new("device", KeyType.Text, "/dev/i2c-1 or /dev/spidev0.0 unless set; the serial bus needs one."),
        new("address", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "The 7-bit I2C address."),
        new("chip", KeyType.AnyOf(KeyType.Text, KeyType.Integer()), "The GPIO chip's path, name, number or label."),
        new("speed", KeyType.Integer(), "The bus clock in Hz, or a serial port's baud."),
        new(
            "pins",
            KeyType.AnyOf(KeyType.Table(() => BusBinder.PinsTable!), KeyType.OneOf("usual", "mjkdz", "lcdxio")),
            "The wiring, or a backpack's name."),
        new("read", KeyType.Boolean, "Allows reads. A 5 V display then harms a Pi without level shifters."),
        new("timing", KeyType.Table(() => DisplayBinder.Timing!), "Replaces the cautious waits."),
        new("repair", KeyType.DurationOrNever(), "The longest that garbage stays; 10s unless set, false for no repair."),
        new("resync", KeyType.Boolean, "Lets timed repair resynchronise a write-only OLED."),
        new("shift", KeyType.Boolean, "False never to scroll by the display's own shift."),
        new("contrast", KeyType.Integer(0, 100), "0 to 100, where the controller sets it; on an OLED, its full brightness."),
        new("upside_down", KeyType.Boolean, "Turns the picture half round on an SSD1306, SH1106 or US2066."),
        new("tall", KeyType.Boolean, "Doubles each row's height, and halves the rows, on an SSD1306 or SH1106."),
        new("booster", KeyType.Boolean, "False for an ST7032 on 5 V."),
        new("follower", KeyType.Integer(0, 7), "An ST7032's coarse contrast; 4 unless set."),
        new("farewell", RowBinder.RowsType, "Left up on exit."));

    public static readonly OrderedDictionary<string, DisplayModel> Models = new()
    {
        ["lcd1602"] = DisplayModel.Lcd1602,
        ["lcd2004"] = DisplayModel.Lcd2004,
        ["nhd-0420az"] = DisplayModel.Nhd0420Az,
        ["nhd-0220dzw"] = DisplayModel.Nhd0220Dzw,
        ["nhd-0420dzw"] = DisplayModel.Nhd0420Dzw,
        ["smr1602a"] = DisplayModel.Smr1602A,
        ["cfa533"] = DisplayModel.Cfa533,
        ["cfa631"] = DisplayModel.Cfa631,
        ["cfa633"] = DisplayModel.Cfa633,
        ["cfa635"] = DisplayModel.Cfa635,
    };

    /// <summary>The size is null if it could not be told.</summary>
    public ((int Columns, int Rows)? Size, Node? Farewell) Bind(Node? node)
    {
        if (Section.Open(node, DisplayBinder.Descriptor, faults) is not { } display)
        {
            return (null, null);
        }

        var model = Refine(Model(display), display);
        options.Display = model ?? options.Display;
        options.Bus = new BusBinder(display, pins, faults, file).Bind(model);
        options.ResyncOled = faults.Flag(display["resync"]) ?? false;
        if (display["repair"] is { Value: not true } repair
            && faults.DurationOrNever(repair, TimeSpan.FromMilliseconds(100)) is { } interval)
        {
            options.RepairInterval = interval;
        }

        return (model is null ? null : (model.Columns, model.Rows), display["farewell"]);
    }

    [GeneratedRegex(@"^\s*([0-9]{1,4})\s*[xX×*]\s*([0-9]{1,4})\s*$")]
    private static partial Regex SizeText();

    private DisplayModel? Model(Section display)
    {
        var chip = Controller(display["controller"]);
        var size = Size(display["size"]);
        if (display["model"] is not { } node)
        {
            if (!display.Has("controller") || !display.Has("size"))
            {
                display.Lacks("[display] needs a model, such as \"lcd1602\", or else both controller and size");
            }

            DisplayModel? described = null;
            if (chip is not null && size is var (columns, rows))
            {
                faults.Attempt(display["size"]!, () => described = new(chip.Value, columns, rows));
            }

            return described;
        }

        // A full part number adds the colour and the like to Newhaven's and Crystalfontz's series.
        var bare = Spelling.Bare(node.Value as string ?? "");
        var name = Models.Keys.Where(name => name is ['n', 'h', 'd', ..] or ['c', 'f', 'a', ..])
            .FirstOrDefault(name => bare.StartsWith(Spelling.Bare(name), StringComparison.Ordinal))
            ?? faults.Name(node, Models.Keys);
        var model = name is null ? null : Models[name];
        if (model is not null
            && ((chip ?? model.Controller) != model.Controller || (size ?? (model.Columns, model.Rows)) != (model.Columns, model.Rows)))
        {
            faults.Add(
                node.At, $"the {name} is a {model}, which controller or size contradicts; give either model, or controller and size");
        }

        return model;
    }

    // The name that is nearest in spelling is another kind of display.
    private ControllerChip? Controller(Node? node) => node?.Value is string name && Spelling.Bare(name) == "ssd1311"
        ? faults.Refuse<ControllerChip?>(node, "an SSD1311 takes the US2066's instructions; use us2066")
        : faults.Choice<ControllerChip>(node);

    private (int Columns, int Rows)? Size(Node? node)
    {
        if (faults.Text(node) is not { } text)
        {
            return null;
        }

        if (SizeText().Match(text) is not { Success: true } match)
        {
            return faults.Expected<(int, int)?>(node, "columns by rows, such as \"20x4\"");
        }

        return (int.Parse(match.Groups[1].ValueSpan, null), int.Parse(match.Groups[2].ValueSpan, null));
    }

    private DisplayModel? Refine(DisplayModel? model, Section display)
    {
        var rom = faults.Choice<Rom>(display["rom"]);
        var split = faults.Flag(display["split"]);
        var timing = Section.Open(display["timing"], DisplayBinder.Timing, faults);
        var write = faults.Duration(timing?["write"], TimeSpan.Zero, TimeSpan.FromMilliseconds(10));
        var clear = faults.Duration(timing?["clear"], TimeSpan.Zero, TimeSpan.FromMilliseconds(100));
        if (rom is not null && model?.Roms.Contains(rom.Value) == false)
        {
            var roms = model.Roms.Select(EnumNames.Of);
            rom = faults.Refuse<Rom?>(
                display["rom"]!, $"the {model} has no {EnumNames.Of(rom.Value)} rom; choose from {string.Join(", ", roms)}");
        }

        model = model is null ? null : model with { Rom = rom ?? model.Rom, Split = split ?? true, WriteTime = write, ClearTime = clear };
        Adjust("shift", faults.Flag, (before, shift) => before with { Shift = shift });
        Adjust("upside_down", faults.Flag, (before, isTurned) => before with { UpsideDown = isTurned });
        Adjust("tall", faults.Flag, (before, isTall) => before with { Tall = isTall });
        Adjust("booster", faults.Flag, (before, isOn) => before with { Booster = isOn });
        Adjust("follower", node => faults.Integer(node, 0, 7), (before, ratio) => before with { Follower = ratio });
        Adjust("contrast", node => faults.Integer(node, 0, 100), (before, contrast) => before with { Contrast = contrast });
        return model;

        // The model refuses a setting that its controller lacks.
        void Adjust<T>(string key, Func<Node?, T?> read, Func<DisplayModel, T, DisplayModel> change)
            where T : struct
        {
            if (read(display[key]) is { } value && model is not null)
            {
                faults.Attempt(display[key]!, () => model = change(model, value));
            }
        }
    }
}
