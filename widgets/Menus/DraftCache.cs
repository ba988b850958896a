namespace CharConsole.Widgets;

/// <summary>Each item's last entry, if it failed or anything but its user cut it short, until that item is chosen again.</summary>
internal sealed class DraftCache
{
    // The items of a list come and go, and one that has gone is never chosen again.
    private const int MaxItems = 16;

    private readonly List<Entry> _entries = [];

    /// <param name="item">The item.</param>
    /// <param name="place">The labels that lead to it, by which it is known if it is made anew.</param>
    /// <param name="value">What had been entered.</param>
    public void Keep(MenuItem item, string place, object? value) => Reserve(item, place, value).Invoke();

    /// <summary>Drops the item's older entry. What it returns keeps this one, unless the item has had a newer by then.</summary>
    public Action Reserve(MenuItem item, string place, object? value)
    {
        _entries.RemoveAll(old => old.Identity == item.Identity || old.Place == place);
        if (_entries.Count == MaxItems)
        {
            _entries.RemoveAt(0);
        }

        var entry = new Entry(item.Identity, place);
        _entries.Add(entry);
        return () => entry.Value = value;
    }

    public T TakeOr<T>(MenuItem item, string place, T otherwise)
    {
        var entry = _entries.Find(kept => kept.Identity == item.Identity) ?? _entries.Find(kept => kept.Place == place);
        if (entry is not { Value: T value })
        {
            return otherwise;
        }

        _entries.Remove(entry);
        return value;
    }

    private sealed class Entry(object identity, string place)
    {
        public object Identity => identity;

        public string Place => place;

        /// <summary>Null while it is only reserved.</summary>
        public object? Value { get; set; }
    }
}
