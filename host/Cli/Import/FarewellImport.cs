using System.Globalization;
using System.Text;

namespace CharConsole.Cli;

/// <summary>LCDd's GoodBye lines.</summary>
internal static class FarewellImport
{
    public static void Carry(IniEntry[] lines, ImportedPanel draft)
    {
        var rows = lines.Take(draft.Size.Rows).Select(line => ImportedPanel.Quoted(Literal(Fitted(line, draft)))).ToList();
        if (rows.Count > 0)
        {
            draft.Display.Add($"farewell = [{string.Join(", ", rows)}]");
        }

        foreach (var line in lines.Skip(draft.Size.Rows))
        {
            draft.LeaveOut(line, "the display has no row for it");
        }
    }

    private static string Fitted(IniEntry line, ImportedPanel draft)
    {
        // Private-use characters would show as the panel's glyphs.
        var characters = OutsideText.Printable(line.Text).TrimEnd().EnumerateRunes()
            .Where(character => Rune.GetUnicodeCategory(character) != UnicodeCategory.PrivateUse)
            .ToList();
        if (characters.Count > draft.Size.Columns)
        {
            draft.LeaveOut(line, $"it is cut to {draft.Size.Columns} columns");
        }

        return string.Concat(characters.Take(draft.Size.Columns));
    }

    // A row is a template, in which only a brace can start anything.
    private static string Literal(string text) => text.Replace("{", "{{ '{' }}");
}
