using CharConsole.Config.Schema;

namespace CharConsole.Cli.Import;

/// <summary>What the sections of all drivers have in common.</summary>
internal static class ModuleImport
{
    private static readonly (int, int) DefaultSize = (20, 4);

    public static (int Columns, int Rows) Size(IniEntry entry) =>
        entry.Text.Split('x', 'X') is [var wide, var high] && byte.TryParse(wide, out var columns) && byte.TryParse(high, out var rows)
            ? (columns, rows)
            : throw entry.Error("give columns by rows, such as 20x4");

    /// <summary>Writes controller and size.</summary>
    public static DisplayModel Describe(ControllerChip chip, IniEntry? size, ImportedPanel panel)
    {
        panel.Size = size is null ? DefaultSize : Size(size);
        var model = Checked(size, () => new DisplayModel(chip, panel.Size.Columns, panel.Size.Rows));
        panel.Display.Add($"controller = \"{EnumNames.Of(chip)}\"");
        panel.Display.Add($"size = \"{model.Columns}x{model.Rows}\"");
        return model;
    }

    /// <summary>Blames an entry if the drivers would refuse the bus.</summary>
    public static void Check(IniEntry entry, Bus bus, DisplayModel model) => Checked(entry, () =>
    {
        bus.Validate(model);
        return bus;
    });

    public static string Device(IniEntry? entry, string byDefault) => entry?.Text switch
    {
        null => byDefault,
        ['/', _, ..] path when !path.Any(char.IsControl) => path,
        _ => throw entry.Error("give the whole path of a device"),
    };

    private static T Checked<T>(IniEntry? entry, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException error) when (entry is not null)
        {
            throw entry.Error(error.Message);
        }
    }
}
