using CharConsole.Widgets.Drawing;
using CharConsole.Widgets.Screens;

namespace CharConsole;

/// <summary>One page of a panel.</summary>
public sealed class Screen : IRepeated
{
    private Repetition<Screen>? _repetition;

    /// <summary>A page of rows.</summary>
    /// <param name="rows">From the top.</param>
    public Screen(params Widget[] rows)
    {
        Content = new(rows);
        Identity = this;
    }

    /// <summary>Raised on the panel's thread when it comes up as the page on show, and nothing covers it.</summary>
    public event Action? Shown;

    /// <summary>Raised when it is no longer that, before the next page's <see cref="Shown"/>.</summary>
    public event Action? Hidden;

    /// <summary>A name to find it by.</summary>
    public string? Name { get; set; }

    /// <summary>How long it stays before the next screen. Unless set, until a key.</summary>
    public TimeSpan? Duration { get; set; }

    /// <summary>While this is false the screen is skipped.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>
    /// Only the pages of the highest priority are shown; 0 unless set. One above 0 wakes the display as it takes over, and gives way to
    /// the page that it covered. For <c>Each</c>, set it on the pages.
    /// </summary>
    public int Priority { get; set; }

    /// <summary>Whether the panel's footer is drawn over its last rows; true unless set.</summary>
    public bool ShowsFooter { get; set; } = true;

    /// <summary>
    /// What keys do while it is on show, before anything else. They are named as in the panel's own <c>Keys</c>, which these hide.
    /// </summary>
    public IDictionary<KeyPress, MenuItem> Keys => Bindings;

    object IRepeated.Identity { get => Identity; set => Identity = value; }

    /// <summary>What the panel follows as pages come and go. A page that is made again for the same key inherits it.</summary>
    internal object Identity { get; private set; }

    internal Stack Content { get; }

    internal Bindings Bindings { get; } = [];

    /// <summary>Whether it stands for a page that could not be made.</summary>
    internal bool IsErrorPlaceholder { get; private init; }

    /// <summary>
    /// A page for each item of a list that may change. A page is made once, and kept while an equal item is listed. If the list
    /// throws, there is one page that shows "!".
    /// </summary>
    /// <param name="items">Read for each frame.</param>
    /// <param name="page">Makes an item's page, with its own duration and condition.</param>
    public static Screen Each<T>(Func<IEnumerable<T>> items, Func<T, Screen> page)
        where T : notnull => Each(items, item => item, page);

    /// <summary>
    /// A page for each item of a list whose items change too. The panel follows an item's key, and its page is made again whenever
    /// the item is no longer equal.
    /// </summary>
    /// <param name="items">Read for each frame.</param>
    /// <param name="key">What an item is known by. Of several with one key, the first has a page.</param>
    /// <param name="page">Makes an item's page, with its own duration and condition.</param>
    public static Screen Each<T, TKey>(Func<IEnumerable<T>> items, Func<T, TKey> key, Func<T, Screen> page)
        where TKey : notnull => new() { _repetition = new Repetition<T, TKey, Screen>(items, key, page, ErrorPlaceholder) };

    /// <param name="moment">Now.</param>
    /// <param name="pages">Gets this screen, or the pages that it repeats as.</param>
    /// <param name="all">Whether to ignore its own condition.</param>
    internal void AddPages(Moment moment, List<Screen> pages, bool all)
    {
        if (!all && !moment.Holds(When))
        {
            return;
        }

        if (_repetition is null)
        {
            pages.Add(this);
        }
        else if (_repetition.Update(moment))
        {
            foreach (var page in _repetition.Items)
            {
                page.AddPages(moment, pages, all: false);
            }
        }
        else
        {
            pages.Add(_repetition.ErrorPlaceholder);
        }
    }

    /// <summary>Whether it is a page, or repeats as that page now, whatever their conditions say.</summary>
    internal bool Lists(object page, Moment moment)
    {
        if (_repetition is null)
        {
            return Identity == page;
        }

        _repetition.Update(moment);
        return _repetition.Items.Exists(made => made.Lists(page, moment));
    }

    internal void RaiseEvent(bool isShown) => (isShown ? Shown : Hidden)?.Invoke();

    // It has a duration, or it would halt a panel whose pages rotate and that has no keys.
    private static Screen ErrorPlaceholder() => new("!") { IsErrorPlaceholder = true, Duration = TimeSpan.FromSeconds(2) };
}
