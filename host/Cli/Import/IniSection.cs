namespace CharConsole.Cli.Import;

/// <summary>A section's entries, and which of them have been dealt with, so that none is dropped without a word.</summary>
internal sealed class IniSection(string name, IReadOnlyList<IniEntry> entries)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    public string Name => name;

    public IEnumerable<IniEntry> Unused => entries.Where(entry => !_taken.Contains(entry.Key));

    /// <summary>The first of that key, which is the one that LCDd obeys.</summary>
    public IniEntry? Take(string key) => TakeAll(key).FirstOrDefault();

    public IniEntry[] TakeAll(string key)
    {
        // It may be the very key that is asked for, and its default would then be a wrong guess.
        if (entries.FirstOrDefault(entry => entry.Written is null) is { } broken)
        {
            throw broken.Error("write a setting as Key=Value, and start a comment with #");
        }

        _taken.Add(key);
        return [.. entries.Where(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>For keys that no user would miss.</summary>
    public void Skip(params IEnumerable<string> keys) => _taken.UnionWith(keys);

    /// <summary>For a key that no user would miss while it has this value.</summary>
    public void SkipIf(string key, Func<IniEntry, bool> isHarmless)
    {
        if (Take(key) is { } entry && (entry.Value is null || !isHarmless(entry)))
        {
            _taken.Remove(key);
        }
    }
}
