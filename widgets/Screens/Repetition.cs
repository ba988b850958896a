namespace CharConsole.Widgets;

/// <summary>A page or a menu item, which may be made again for an entry that has changed.</summary>
internal interface IRepeated
{
    /// <summary>The same for all that were made for one key.</summary>
    object Identity { get; set; }
}

/// <summary>A page or a menu item for each entry of a list that may change.</summary>
/// <param name="faultMark">Makes what is shown in the place of something that threw.</param>
internal abstract class Repetition<TMade>(Func<TMade> faultMark)
    where TMade : class, IRepeated
{
    /// <summary>As of the last update in which the list could be read.</summary>
    public List<TMade> Made { get; protected set; } = [];

    /// <summary>Stands for the whole list while that cannot be read.</summary>
    public TMade FaultMark { get; } = faultMark();

    /// <summary>Reads the list again. Returns whether it could.</summary>
    public abstract bool Update(Moment moment);

    protected TMade NewFaultMark() => faultMark();
}

/// <inheritdoc/>
internal sealed class Repetition<T, TKey, TMade>(
    Func<IEnumerable<T>> entries, Func<T, TKey> key, Func<T, TMade> make, Func<TMade> faultMark)
    : Repetition<TMade>(faultMark)
    where TKey : notnull
    where TMade : class, IRepeated
{
    private Dictionary<TKey, Kept> _kept = [];
    private Dictionary<TKey, Kept> _next = [];
    private List<TMade> _making = [];

    public override bool Update(Moment moment)
    {
        using var visit = moment.LoopPosition.Enter(entries);
        _next.Clear();
        _making.Clear();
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

        (_kept, _next) = (_next, _kept);
        (Made, _making) = (_making, Made);
        return true;
    }

    private void Add(T entry, Moment moment)
    {
        var name = key(entry);
        if (_next.ContainsKey(name))
        {
            return;
        }

        var isKnown = _kept.TryGetValue(name, out var kept);
        if (!isKnown || kept.HasFailed || !EqualityComparer<T>.Default.Equals(kept.Entry, entry))
        {
            var before = kept.Made;
            kept = Make(entry, moment);
            kept.Made.Identity = before?.Identity ?? kept.Made.Identity;
        }

        _next[name] = kept;
        _making.Add(kept.Made);
    }

    // One bad entry hides none of the others.
    private Kept Make(T entry, Moment moment)
    {
        try
        {
            return new(entry, make(entry) ?? throw new InvalidOperationException($"Nothing was made for {entry}."), HasFailed: false);
        }
        catch (Exception error)
        {
            moment.Fail(make, error);
            return new(entry, NewFaultMark(), HasFailed: true);
        }
    }

    private readonly record struct Kept(T Entry, TMade Made, bool HasFailed);
}
