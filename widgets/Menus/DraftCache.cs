namespace CharConsole.Widgets.Menus;

/// <summary>Each item's last entry, if it failed or anything but its user cut it short, until that item is chosen again.</summary>
internal sealed class DraftCache
{
    // The items of a list come and go, and one that has gone is never chosen again.
    private const int MaxItems = 16;

    private readonly List<Entry> _entries = [];

    /// <summary>Drops the item's older entry. What it returns keeps this one, unless the item has had a newer by then.</summary>
    /// <param name="item">The item.</param>
    /// <param name="place">The labels that lead to it, by which it is known if it is made anew.</param>
    /// <param name="value">What had been entered.</param>
    /// <param name="until">When it is forgotten, by the loop's clock.</param>
    public Action Reserve(MenuItem item, string place, object? value, TimeSpan until)
    {
        _entries.RemoveAll(old => old.Identity == item.Identity || old.Place == place);
        if (_entries.Count == MaxItems)
        {
            _entries.RemoveAt(0);
        }

        var entry = new Entry(item.Identity, place, until);
        _entries.Add(entry);
        return () => entry.Value = value;
    }

    public T TakeOr<T>(MenuItem item, string place, T otherwise, TimeSpan now)
    {
        _entries.RemoveAll(old => old.Until <= now);
        var entry = _entries.Find(kept => kept.Identity == item.Identity) ?? _entries.Find(kept => kept.Place == place);
        if (entry is not { Value: T value })
        {
            return otherwise;
        }

        _entries.Remove(entry);
        return value;
    }

    private sealed class Entry(object identity, string place, TimeSpan until)
    {
        public object Identity => identity;

        public string Place => place;

        public TimeSpan Until => until;

        /// <summary>Null while it is only reserved.</summary>
        public object? Value { get; set; }
    }
}
