using CharConsole.Widgets.Drawing;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>
/// A line of a menu. Its functions run on the panel's own thread, so they must not block. For a kind of your own, override
/// <see cref="GetValue"/> and <see cref="Choose"/>; for one that edits a value, start from <see cref="SettingItem{T}"/>.
/// </summary>
public abstract class MenuItem : IRepeated, ILabelled
{
    /// <summary>An item with a fixed label.</summary>
    protected MenuItem(string label)
    {
        Label = () => label;
        LastLabel = label;
        Identity = this;
    }

    /// <summary>Raised on the panel's thread when its list, editor or other view has opened.</summary>
    public event Action? Opened;

    /// <summary>Raised when that has closed, for any reason. A reload that leaves it open raises neither.</summary>
    public event Action? Closed;

    /// <summary>The text at its left, read for each frame.</summary>
    public Func<string?> Label { get; set; }

    /// <summary>While this is false the item is left out.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>
    /// What its action would act on, such as a process's id. A question or an editor that the item has opened closes as soon as this
    /// gives a value that is not equal to the one it gave then, so that Yes never acts on something that the user has not seen.
    /// </summary>
    public Func<object?>? Subject { get; set; }

    string ILabelled.Label => LastLabel;

    object IRepeated.Identity { get => Identity; set => Identity = value; }

    /// <summary>What the focus and running actions follow. An item that is made again for the same key inherits it.</summary>
    internal object Identity { get; private set; }

    /// <summary>As of the last <see cref="LabelNow"/>, for other threads and for messages.</summary>
    internal string LastLabel { get; private protected set; }

    internal bool OpensView => LeadsOn;

    /// <summary>Whether a change that it has made to a setting has yet to end.</summary>
    internal virtual bool IsChanging => false;

    /// <summary>Whether choosing it does nothing but open something, which a reload may then do again.</summary>
    internal virtual bool OnlyOpens => false;

    /// <summary>Whether a key that is bound to it changes its value, and opens nothing.</summary>
    internal virtual bool ActsInPlace => false;

    /// <summary>The content of the screens that it leads to, whose sparklines sample even while it is closed.</summary>
    internal virtual IEnumerable<Widget> ScreenContents => [];

    /// <summary>Whether it opens something that Left comes back from, so that Right chooses it as well as Enter.</summary>
    protected virtual bool LeadsOn => false;

    /// <summary>
    /// An item for each entry of a list that may change while the menu is open. An item is made once, and kept while an equal
    /// entry is listed; the focus and an open editor follow it.
    /// </summary>
    /// <param name="entries">Read for each frame in which its menu is open.</param>
    /// <param name="item">Makes an entry's item.</param>
    public static MenuItem Each<T>(Func<IEnumerable<T>> entries, Func<T, MenuItem> item)
        where T : notnull => Each(entries, entry => entry, item);

    /// <summary>
    /// An item for each entry of a list whose entries change too, as a network's signal does. The focus and an open editor follow
    /// an entry's key, and its item is made again whenever the entry is no longer equal.
    /// </summary>
    /// <param name="entries">Read for each frame in which its menu is open.</param>
    /// <param name="key">What an entry is known by. Of several with one key, the first is listed.</param>
    /// <param name="item">Makes an entry's item.</param>
    public static MenuItem Each<T, TKey>(Func<IEnumerable<T>> entries, Func<T, TKey> key, Func<T, MenuItem> item)
        where TKey : notnull => new RepeatedItems(new Repetition<T, TKey, MenuItem>(entries, key, item, () => new ValueItem("!", "")));

    /// <summary>Adds itself to a list, or the items that it repeats as.</summary>
    internal virtual void AddTo(List<MenuItem> items, Moment moment) => items.Add(this);

    internal virtual string LabelNow(Moment moment) => LastLabel = moment.Read(Label, "!");

    internal string ValueNow(Moment moment)
    {
        using var scope = moment.LoopPosition.Enter(this);
        try
        {
            return GetValue(moment) ?? "";
        }
        catch (Exception error)
        {
            moment.Fail(this, error);
            return "!";
        }
    }

    internal void RaiseEvent(bool isOpen) => (isOpen ? Opened : Closed)?.Invoke();

    internal void InvokeChoose(MenuContext menu) => Choose(menu);

    internal void InvokeOnKey(MenuContext menu, KeyPress press) => OnKey(menu, press);

    /// <summary>The text at its right, for each frame that it is in; none by default. If this throws, it is "!".</summary>
    protected virtual string? GetValue(Moment moment) => null;

    /// <summary>Acts on Enter. If this throws, the panel shows the exception's message.</summary>
    protected virtual void Choose(MenuContext menu)
    {
    }

    /// <summary>Acts on a key that it is bound to. By default that chooses it, once however long the key is held.</summary>
    protected virtual void OnKey(MenuContext menu, KeyPress press)
    {
        if (!press.IsRepeat)
        {
            Choose(menu);
        }
    }
}
