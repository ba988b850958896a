using CharConsole.Widgets;

namespace CharConsole;

/// <summary>One page of a panel.</summary>
/// <param name="rows">From the top.</param>
public sealed class Screen(params Widget[] rows)
{
    private Action<Moment, List<Screen>>? _repeat;

    /// <summary>A name to find it by.</summary>
    public string? Name { get; set; }

    /// <summary>How long it stays before the next screen. Unless set, until a key.</summary>
    public TimeSpan? Duration { get; set; }

    /// <summary>While this is false the screen is skipped.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>Whether the panel's footer is drawn over its last rows; true unless set.</summary>
    public bool ShowsFooter { get; set; } = true;

    internal Stack Content { get; } = new(rows);

    /// <summary>A page for each item of a list that may change. A page is made once, and kept while an equal item is listed.</summary>
    /// <param name="items">Read for each frame.</param>
    /// <param name="page">Makes an item's page, with its own duration and condition.</param>
    public static Screen Each<T>(Func<IEnumerable<T>> items, Func<T, Screen> page)
        where T : notnull
    {
        var (kept, last) = (new Dictionary<T, Screen>(), new Dictionary<T, Screen>());
        return new()
        {
            _repeat = (moment, pages) =>
            {
                (kept, last) = (last, kept);
                kept.Clear();
                foreach (var item in items())
                {
                    if (!kept.ContainsKey(item))
                    {
                        (kept[item] = last.GetValueOrDefault(item) ?? page(item)).AddPages(moment, pages, all: false);
                    }
                }
            },
        };
    }

    /// <param name="moment">Now.</param>
    /// <param name="pages">Gets this screen, or the pages that it repeats as.</param>
    /// <param name="all">Whether to ignore its own condition.</param>
    internal void AddPages(Moment moment, List<Screen> pages, bool all)
    {
        if (!all && !moment.Holds(When))
        {
            return;
        }

        if (_repeat is null)
        {
            pages.Add(this);
            return;
        }

        try
        {
            _repeat(moment, pages);
        }
        catch (Exception error)
        {
            moment.Fail(this, error);
        }
    }
}
