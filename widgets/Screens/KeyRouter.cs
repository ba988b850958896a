using CharConsole.Widgets.Menus;

namespace CharConsole.Widgets.Screens;

/// <summary>Gives a key to a binding, an open menu, a page's widgets or the pages, once nothing covers them.</summary>
internal sealed class KeyRouter(Content content, Pager pager, MenuSession menu, Dialogs dialogs, Moment moment)
{
    /// <summary>The dialog or the menu that is on show, if any.</summary>
    public MenuSession? Session => dialogs.Top ?? (menu.IsOpen ? menu : null);

    /// <summary>The pages that are on show: the panel's, or those that a menu has led to.</summary>
    public Pager? Pages => Session is { } session ? (session.TopView as ScreenView)?.Pager : pager;

    public bool IsBound(KeyPress press) => (Pages?.BindingOf(press, moment) ?? PanelBinding(press)) is not null;

    public bool HasLongPress(KeyPress key) => Session?.HasLongPress(key) ?? pager.HasLongPress(key, moment);

    /// <summary>Returns whether anything took it.</summary>
    public bool Press(KeyPress press) => Offer(press) || (FallbackKey(press) is { } other && Offer(other));

    // What a key means where nothing takes it as itself.
    private static KeyPress? FallbackKey(KeyPress press) => press switch
    {
        { Key: Key.Enter, IsLong: true } => Key.Back,
        _ when press.Name == KeyPress.Single.Name => press.IsLong ? Key.Enter : Key.Clockwise,
        _ when press == KeyPress.Backspace => Key.Back,
        _ => default(KeyPress?),
    };

    // An open menu keeps the keys that move in it.
    private MenuItem? PanelBinding(KeyPress press) =>
        Session is not null && (press.Key is not null || FallbackKey(press) is not null) ? null : content.Keys.Find(press, moment);

    private bool Offer(KeyPress press)
    {
        if (Trigger(Pages?.BindingOf(press, moment), press, isPageKey: true))
        {
            return true;
        }

        if (Session is { } session)
        {
            return session.Press(press) || Trigger(PanelBinding(press), press);
        }

        if (pager.Offer(press, moment) || Trigger(PanelBinding(press), press))
        {
            return true;
        }

        if (press is { Key: Key.Enter, IsLong: false } && content.Menu is { } root && moment.Holds(root.When))
        {
            menu.Choose(root);
            return true;
        }

        return pager.Turn(press, moment);
    }

    private bool Trigger(MenuItem? item, KeyPress press, bool isPageKey = false)
    {
        if (item is null)
        {
            return false;
        }

        Pages?.RestartTimer(moment);
        (Session ?? menu).Trigger(item, press, isPageKey ? Pages!.WatchPage(moment) : null);
        return true;
    }
}
