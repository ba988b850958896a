using System.Globalization;
using System.Text;

namespace CharConsole.Cli.Import;

/// <summary>LCDd's GoodBye lines.</summary>
internal static class FarewellImport
{
    public static void Import(IniEntry[] lines, ImportedPanel panel)
    {
        var rows = lines.Take(panel.Size.Rows).Select(line => ImportedPanel.Quoted(Literal(FitToWidth(line, panel)))).ToList();
        if (rows.Count > 0)
        {
            panel.Display.Add($"farewell = [{string.Join(", ", rows)}]");
        }

        foreach (var line in lines.Skip(panel.Size.Rows))
        {
            panel.NoteOmission(line, "the display has no row for it");
        }
    }

    private static string FitToWidth(IniEntry line, ImportedPanel panel)
    {
        // Private-use characters would show as the panel's glyphs.
        var characters = OutsideText.Printable(line.Text).TrimEnd().EnumerateRunes()
            .Where(character => Rune.GetUnicodeCategory(character) != UnicodeCategory.PrivateUse)
            .ToList();
        if (characters.Count > panel.Size.Columns)
        {
            panel.NoteOmission(line, $"it is cut to {panel.Size.Columns} columns");
        }

        return string.Concat(characters.Take(panel.Size.Columns));
    }

    // A row is a template, in which only a brace can start anything.
    private static string Literal(string text) => text.Replace("{", "{{ '{' }}");
}
