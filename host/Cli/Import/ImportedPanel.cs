using System.Text;

namespace CharConsole.Cli.Import;

/// <summary>The panel's file as it is put together: the lines of each table, and what had to be left out.</summary>
internal sealed class ImportedPanel
{
    private const int MaxNotes = 100;

    private readonly List<(IniEntry Entry, string? Why)> _notes = [];

    public List<string> Display { get; } = [];

    public List<string> Input { get; } = [];

    public List<string> Server { get; } = [];

    public (int Columns, int Rows) Size { get; set; }

    /// <summary>The light's level while it is on, 0 to 100; null for full.</summary>
    public int? Level { get; set; }

    /// <summary>The light's level while it is off, and the entry that gives it; null for dark.</summary>
    public (IniEntry Entry, int Level)? OffLevel { get; set; }

    /// <summary>Whether the light stays as it is whatever clients ask.</summary>
    public bool IsLightFixed { get; set; }

    /// <summary>A TOML string.</summary>
    public static string Quoted(string text) => $"\"{Clean(text).Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    public void NoteOmission(IniEntry entry, string? why = null) => _notes.Add((entry, why));

    public override string ToString()
    {
        var text = new StringBuilder("# From `charconsole import`. `charconsole doctor FILE` shows the wiring and a test pattern.\n");
        AppendNotes(text);
        AppendTable(text, "display", Display);
        if (Input.Count > 0)
        {
            AppendTable(text, "input", Input);
        }

        if (Level is { } level)
        {
            var remark = level == 0 ? " # LCDd kept it dark. Remove this table to light it." : "";
            AppendTable(text, "backlight", [$"level = {level}{remark}"]);
        }

        AppendTable(text, "lcdproc", Server);
        return text.ToString();
    }

    // The TOML parser takes the mark of a byte that could not be decoded for a fault, even in a comment.
    private static string Clean(string text) => OutsideText.Printable(text).Replace('\uFFFD', '?');

    private static void AppendTable(StringBuilder text, string name, List<string> lines)
    {
        text.Append($"\n[{name}]\n");
        lines.ForEach(line => text.Append($"{line}\n"));
    }

    private void AppendNotes(StringBuilder text)
    {
        if (_notes.Count > 0)
        {
            text.Append("#\n# Not carried over:\n");
        }

        foreach (var (entry, why) in _notes.OrderBy(note => note.Entry.Line).Take(MaxNotes))
        {
            var note = why is null ? $"{entry}" : $"{entry}: {why}";
            text.Append($"#   line {entry.Line}, {Clean(note)}\n");
        }

        if (_notes.Count > MaxNotes)
        {
            text.Append($"#   and {_notes.Count - MaxNotes} more\n");
        }
    }
}
