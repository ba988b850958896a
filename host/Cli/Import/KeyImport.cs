using CharConsole.Config.Hardware;
using CharConsole.Config.Toml;

namespace CharConsole.Cli.Import;

/// <summary>The keys of LCDd's drivers.</summary>
internal static class KeyImport
{
    private const string MatrixOrbitalKeys = "ABCDEFGHIJKLMNOPQRSTUVWXY";

    // From KeyDirect_1 on.
    private static readonly string[] PlateKeys = ["Enter", "Up", "Down", "Left", "Right"];

    /// <summary>The hd44780 driver's. Only the plate's have a counterpart, and only under the names that are printed on it.</summary>
    public static void Keypad(IniSection driver, bool isPlate, ImportedPanel panel)
    {
        var keypad = driver.Take("Keypad");
        var matrix = EntriesStartingWith("KeyMatrix_", driver);
        var direct = EntriesStartingWith("KeyDirect_", driver);
        driver.Skip(matrix.Concat(direct).Select(entry => entry.Key));
        if (keypad is not { Flag: true })
        {
            return;
        }

        if (!isPlate)
        {
            panel.NoteOmission(keypad, "keys that share the display's wires are not read; [input] takes buttons on GPIO lines");
            return;
        }

        foreach (var (index, name) in PlateKeys.Index())
        {
            if (driver.Take($"KeyDirect_{index + 1}") is { } entry && !entry.Is(name))
            {
                panel.NoteOmission(entry, $"that key of the plate is always {name}");
            }
        }
    }

    /// <summary>The MtxOrb driver's.</summary>
    public static void Map(IniSection driver, ImportedPanel panel)
    {
        var pairs = new List<string>();
        foreach (var letter in MatrixOrbitalKeys)
        {
            if (driver.Take($"KeyMap_{letter}") is not { } entry)
            {
                continue;
            }

            if (Name(entry) is { } name)
            {
                pairs.Add($"{letter} = {ImportedPanel.Quoted(name)}");
            }
            else
            {
                panel.NoteOmission(entry, "a key cannot have that name");
            }
        }

        if (pairs.Count > 0)
        {
            panel.Input.Add($"map = {{ {string.Join(", ", pairs)} }}");
        }
    }

    private static string? Name(IniEntry entry)
    {
        if (entry.Is("Escape"))
        {
            return "back";
        }

        if (PlateKeys.Any(entry.Is))
        {
            return entry.Text.ToLowerInvariant();
        }

        var key = KeyNames.Parse(entry.Text, Position.Start, new Diagnostics(""));
        return key is null or { IsLong: true } or { Name: KeyNames.Knob } ? null : entry.Text;
    }

    private static IniEntry[] EntriesStartingWith(string prefix, IniSection driver) =>
        [.. driver.Unused.Where(entry => entry.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))];
}
