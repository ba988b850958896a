using CharConsole.Widgets;

namespace CharConsole;

/// <summary>A line of a menu. Its getters and setters run on the panel's own thread, so they must not block.</summary>
public abstract class MenuItem
{
    private protected MenuItem(string label) => Label = () => label;

    /// <summary>The text at its left, read for each frame.</summary>
    public Func<string?> Label { get; set; }

    /// <summary>While this is false the item is left out.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>The text at its right.</summary>
    internal virtual string Value(Moment moment) => "";

    /// <summary>Whether Right chooses it, as well as Enter.</summary>
    internal virtual bool LeadsOn => false;

    /// <summary>Acts on Enter.</summary>
    internal virtual void Choose(MenuSession session)
    {
    }

    /// <summary>Called once a frame, open or not, for the sparklines of a screen that it leads to.</summary>
    internal virtual void Sample(Moment moment)
    {
    }

    internal string LabelNow(Moment moment) => moment.Read(Label, "!");
}

/// <summary>The panel's menu, or a submenu.</summary>
/// <param name="label">Its line in the menu above.</param>
/// <param name="items">From the top.</param>
public sealed class Menu(string label, params MenuItem[] items) : MenuItem(label)
{
    /// <summary>The panel's own menu, which needs no label.</summary>
    public Menu(params MenuItem[] items)
        : this("Menu", items)
    {
    }

    /// <summary>
    /// How long without a key until the whole menu closes; <see cref="System.Threading.Timeout.InfiniteTimeSpan"/> for never.
    /// Unless set, that of the menu above, or 30 s.
    /// </summary>
    public TimeSpan? Timeout { get; set; }

    internal MenuItem[] Items { get; } = [.. items.OfType<MenuItem>()];

    internal override bool LeadsOn => true;

    internal override string Value(Moment moment) => "→";

    internal override void Choose(MenuSession session) => session.Open(new ItemList(this));

    internal override void Sample(Moment moment)
    {
        foreach (var item in Items)
        {
            item.Sample(moment);
        }
    }
}

/// <summary>A live value that cannot be edited.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="value">Read for each frame.</param>
public sealed class ValueItem(string label, Func<string?> value) : MenuItem(label)
{
    internal override string Value(Moment moment) => moment.Read(value, "");
}

/// <summary>Shows a screen until Back or Enter. It need not be one of the panel's pages, and its own condition is ignored.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="screen">The screen.</param>
public sealed class ScreenItem(string label, Screen screen) : MenuItem(label)
{
    internal override bool LeadsOn => true;

    internal override string Value(Moment moment) => "→";

    internal override void Choose(MenuSession session) => session.Open(new ScreenView(new([screen], session.Footer, all: true)));

    internal override void Sample(Moment moment) => screen.Content.Sample(moment);
}
