namespace CharConsole.Cli.Import;

/// <summary>The sections of an LCDd.conf. Names are in any case, and sections of one name are one.</summary>
internal sealed class IniFile
{
    private readonly Dictionary<string, List<IniEntry>> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, IniSection> _sections = new(StringComparer.OrdinalIgnoreCase);

    public IniFile(string text)
    {
        // 0x1A is the end-of-file mark of DOS editors.
        var lines = text.TrimEnd('\x1A').Replace("\r\n", "\n").Split('\n', '\r');
        var section = Entries("");
        foreach (var (index, written) in lines.Index())
        {
            var line = written.TrimStart('\uFEFF').Trim();
            if (line is ['[', ..])
            {
                section = Entries(Label(line, index + 1));
            }
            else if (line != "" && !IniValue.IsComment(line))
            {
                var parts = line.Split('=', 2);
                section.Add(new(index + 1, parts[0].TrimEnd(), parts.ElementAtOrDefault(1)));
            }
        }
    }

    /// <summary>An empty one if the file has none.</summary>
    public IniSection this[string name]
    {
        get
        {
            _sections.TryAdd(name, new(name, Entries(name)));
            return _sections[name];
        }
    }

    private static string Label(string line, int number)
    {
        var end = line.IndexOf(']');
        if (end < 0 || (line[(end + 1)..].TrimStart() is { Length: > 0 } rest && !IniValue.IsComment(rest)))
        {
            throw new ImportException(number, "a section's name must be alone on its line, between [ and ]");
        }

        return line[1..end].Trim();
    }

    private List<IniEntry> Entries(string name)
    {
        _entries.TryAdd(name, []);
        return _entries[name];
    }
}
