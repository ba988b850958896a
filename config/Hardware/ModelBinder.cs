using System.Text.RegularExpressions;
using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Binds the keys of [display] that say which module it is: a model, or a controller and a size.</summary>
internal static partial class ModelBinder
{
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

    private static readonly KeyDescriptor Model =
        new("model", KeyType.AnyOf(KeyType.OneOf(() => Models.Keys), KeyType.Text), "The module; a full part number will do too.");

    private static readonly KeyDescriptor Controller =
        new("controller", KeyType.OneOf<ControllerChip>(), "With size, in the place of model.");

    private static readonly KeyDescriptor Size = new("size", KeyType.OneOf(SizeNames), "Columns by rows.");

    public static KeyDescriptor[] Keys => [Model, Controller, Size];

    /// <summary>Null if the module cannot be told.</summary>
    public static DisplayModel? Bind(Section display)
    {
        var chip = ReadController(display);
        var size = ReadSize(display);
        if (display[Model] is { } node)
        {
            return BindNamed(node, chip, size, display.Diagnostics);
        }

        if (!display.Has(Controller) || !display.Has(Size))
        {
            display.ReportMissing("[display] needs a model, such as \"lcd1602\", or else both controller and size");
        }

        DisplayModel? model = null;
        if (chip is not null && size is var (columns, rows))
        {
            display.Diagnostics.Attempt(display[Size]!, () => model = new(chip.Value, columns, rows));
        }

        return model;
    }

    private static IEnumerable<string> SizeNames() =>
        Enum.GetValues<ControllerChip>().SelectMany(DisplayModel.GetSizes).Select(size => $"{size.Columns}x{size.Rows}").Distinct();

    [GeneratedRegex(@"^\s*([0-9]{1,4})\s*[xX×*]\s*([0-9]{1,4})\s*$")]
    private static partial Regex SizeText();

    private static DisplayModel? BindNamed(Node node, ControllerChip? chip, (int Columns, int Rows)? size, Diagnostics faults)
    {
        if ((FindSeries(node) ?? faults.Name(node, Models.Keys)) is not { } name)
        {
            return null;
        }

        var model = Models[name];
        var isOtherChip = chip is not null && chip != model.Controller;
        var isOtherSize = size is not null && size != (model.Columns, model.Rows);
        if (isOtherChip || isOtherSize)
        {
            faults.Add(
                node.At, $"the {name} is a {model}, which controller or size contradicts; give either model, or controller and size");
        }

        return model;
    }

    // A full part number adds the colour and the like to Newhaven's and Crystalfontz's series.
    private static string? FindSeries(Node node)
    {
        var partNumber = Spelling.Bare(node.Value as string ?? "");
        return Models.Keys.Where(name => name is ['n', 'h', 'd', ..] or ['c', 'f', 'a', ..])
            .FirstOrDefault(name => partNumber.StartsWith(Spelling.Bare(name), StringComparison.Ordinal));
    }

    private static ControllerChip? ReadController(Section display)
    {
        // The name that is nearest in spelling is another kind of display.
        if (display[Controller] is { Value: string name } node && Spelling.Bare(name) == "ssd1311")
        {
            return display.Diagnostics.Refuse<ControllerChip?>(node, "an SSD1311 takes the US2066's instructions; use us2066");
        }

        return display.Choice<ControllerChip>(Controller);
    }

    private static (int Columns, int Rows)? ReadSize(Section display)
    {
        if (display.Text(Size) is not { } text)
        {
            return null;
        }

        if (SizeText().Match(text) is not { Success: true } match)
        {
            return display.Diagnostics.Expected<(int, int)?>(display[Size], "columns by rows, such as \"20x4\"");
        }

        return (int.Parse(match.Groups[1].ValueSpan, null), int.Parse(match.Groups[2].ValueSpan, null));
    }
}
