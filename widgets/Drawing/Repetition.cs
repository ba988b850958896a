namespace CharConsole.Widgets.Drawing;

/// <summary>A page or a menu item, which may be made again for an entry that has changed.</summary>
internal interface IRepeated
{
    /// <summary>The same for all that were made for one key.</summary>
    object Identity { get; set; }
}

/// <summary>A page or a menu item for each entry of a list that may change.</summary>
/// <param name="makePlaceholder">Makes what is shown in the place of something that threw.</param>
internal abstract class Repetition<TMade>(Func<TMade> makePlaceholder)
    where TMade : class, IRepeated
{
    /// <summary>As of the last update in which the list could be read.</summary>
    public List<TMade> Items { get; protected set; } = [];

    /// <summary>Stands for the whole list while that cannot be read.</summary>
    public TMade ErrorPlaceholder { get; } = makePlaceholder();

    /// <summary>Reads the list again. Returns whether it could.</summary>
    public abstract bool Update(Moment moment);

    protected TMade NewPlaceholder() => makePlaceholder();
}

/// <inheritdoc/>
internal sealed class Repetition<T, TKey, TMade>(
    Func<IEnumerable<T>> entries, Func<T, TKey> key, Func<T, TMade> make, Func<TMade> makePlaceholder)
    : Repetition<TMade>(makePlaceholder)
    where TKey : notnull
    where TMade : class, IRepeated
{
    private Dictionary<TKey, CacheEntry> _cache = [];
    private Dictionary<TKey, CacheEntry> _next = [];
    private List<TMade> _nextItems = [];

    public override bool Update(Moment moment)
    {
        using var scope = moment.LoopPosition.Enter(entries);
        _next.Clear();
        _nextItems.Clear();
        try
        {
            foreach (var entry in entries())
            {
                Add(entry, moment);
            }
        }
        catch (Exception error)
        {
            moment.Fail(entries, error);
            return false;
        }

        (_cache, _next) = (_next, _cache);
        (Items, _nextItems) = (_nextItems, Items);
        return true;
    }

    private void Add(T entry, Moment moment)
    {
        var name = key(entry);
        if (_next.ContainsKey(name))
        {
            return;
        }

        var isKnown = _cache.TryGetValue(name, out var cached);
        if (!isKnown || cached.HasFailed || !EqualityComparer<T>.Default.Equals(cached.Entry, entry))
        {
            var before = cached.Item;
            cached = Make(entry, moment);
            cached.Item.Identity = before?.Identity ?? cached.Item.Identity;
        }

        _next[name] = cached;
        _nextItems.Add(cached.Item);
    }

    // One bad entry hides none of the others.
    private CacheEntry Make(T entry, Moment moment)
    {
        try
        {
            return new(entry, make(entry) ?? throw new InvalidOperationException($"Nothing was made for {entry}."), HasFailed: false);
        }
        catch (Exception error)
        {
            moment.Fail(make, error);
            return new(entry, NewPlaceholder(), HasFailed: true);
        }
    }

    private readonly record struct CacheEntry(T Entry, TMade Item, bool HasFailed);
}
