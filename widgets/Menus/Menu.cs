using System.Runtime.CompilerServices;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>The panel's menu, or a submenu.</summary>
public sealed class Menu : MenuItem
{
    // An object of its own, so that it is told from a user's label with the same letters.
    private static readonly string RootLabel = new("Menu");

    private readonly MenuItem[] _items = [];
    private readonly Func<IEnumerable<MenuItem>>? _build;
    private readonly Widget[] _screenContents = [];

    /// <summary>A submenu.</summary>
    /// <param name="label">Its line in the menu above.</param>
    /// <param name="items">From the top.</param>
    public Menu(string label, params MenuItem[] items)
        : base(label)
    {
        _items = [.. items.OfType<MenuItem>()];
        _screenContents = [.. _items.SelectMany(item => item.ScreenContents).Distinct()];
    }

    /// <summary>The panel's own menu, which needs no label.</summary>
    public Menu(params MenuItem[] items)
        : this(RootLabel, items)
    {
    }

    /// <summary>A submenu of the items that a list has now. For one that changes, use <c>MenuItem.Each</c>.</summary>
    /// <param name="label">Its line in the menu above.</param>
    /// <param name="items">From the top.</param>
    [OverloadResolutionPriority(-1)]
    public Menu(string label, IEnumerable<MenuItem> items)
        : this(label, items.ToArray())
    {
    }

    /// <summary>The panel's own menu, of the items that a list has now.</summary>
    [OverloadResolutionPriority(-1)]
    public Menu(IEnumerable<MenuItem> items)
        : this(RootLabel, items)
    {
    }

    /// <summary>A submenu that is built each time that it is opened, such as a folder's.</summary>
    /// <param name="label">Its line in the menu above.</param>
    /// <param name="items">If this throws, the panel shows the exception's message and the menu stays closed.</param>
    [OverloadResolutionPriority(-1)]
    public Menu(string label, Func<IEnumerable<MenuItem>> items)
        : base(label) => _build = items;

    /// <summary>
    /// How long without a key until the whole menu closes; <see cref="System.Threading.Timeout.InfiniteTimeSpan"/> for never.
    /// Unless set, that of the menu above, or 30 s.
    /// </summary>
    public TimeSpan? Timeout { get; set; }

    /// <summary>Whether its label stays above its items, on a display with more than one row.</summary>
    public bool HasHeading { get; set; }

    internal override IEnumerable<Widget> ScreenContents => _screenContents;

    internal override bool OnlyOpens => true;

    /// <inheritdoc/>
    protected override bool LeadsOn => true;

    /// <summary>A menu like this one, with more items at its end. This one is left as it is.</summary>
    public Menu With(params MenuItem[] items)
    {
        var more = _build is null ? new Menu("", [.. _items, .. items]) : new Menu("", () => _build().Concat(items));
        more.Label = Label;
        more.When = When;
        more.Timeout = Timeout;
        more.HasHeading = HasHeading;
        more.Opened += () => RaiseEvent(isOpen: true);
        more.Closed += () => RaiseEvent(isOpen: false);
        return more;
    }

    internal override string LabelNow(Moment moment) =>
        LastLabel = base.LabelNow(moment) is var label && ReferenceEquals(label, RootLabel) ? moment.Words.Menu : label;

    internal MenuItem[] Build() => _build is null ? _items : [.. _build().OfType<MenuItem>()];

    internal void Sample(Moment moment)
    {
        foreach (var content in _screenContents)
        {
            content.Tick(moment);
        }
    }

    /// <inheritdoc/>
    protected override string GetValue(Moment moment) => "→";

    /// <inheritdoc/>
    protected override void Choose(MenuContext menu) => menu.Open(new ItemList(this, menu.Session), Timeout);
}
