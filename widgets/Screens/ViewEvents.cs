using System.Runtime.InteropServices;
using CharConsole.Widgets.Menus;

namespace CharConsole.Widgets.Screens;

/// <summary>
/// Raises the events of pages and items, by comparing what is up with what was. It outlasts a reload, which so raises nothing for
/// what stays.
/// </summary>
internal sealed class ViewEvents(Moment moment)
{
    private List<MenuItem> _open = [];
    private List<MenuItem> _before = [];
    private Screen? _page;

    /// <summary>Whether the editor of a secret is open, even if something covers it.</summary>
    public bool IsEditingSecret => _open.Exists(static item => item is TextItem { IsSecret: true });

    /// <param name="page">Null if none is on show.</param>
    public void Report(Screen? page)
    {
        if (page == _page)
        {
            return;
        }

        var before = _page;
        _page = page;
        Raise(before, static screen => screen.RaiseEvent(isShown: false));
        Raise(page, static screen => screen.RaiseEvent(isShown: true));
    }

    public void Report(MenuSession menu, Dialogs dialogs)
    {
        (_before, _open) = (_open, _before);
        _open.Clear();
        menu.AddOpeners(_open);
        dialogs.AddOpeners(_open);
        if (CollectionsMarshal.AsSpan(_open).SequenceEqual(CollectionsMarshal.AsSpan(_before)))
        {
            return;
        }

        foreach (var item in _before.Except(_open).Reverse())
        {
            Raise(item, static item => item.RaiseEvent(isOpen: false));
        }

        foreach (var item in _open.Except(_before))
        {
            Raise(item, static item => item.RaiseEvent(isOpen: true));
        }
    }

    public void Report(KeyPress press, Action<KeyPress>? listeners) => Raise(listeners, tell => tell(press));

    private void Raise<T>(T? subject, Action<T> announce)
        where T : class
    {
        if (subject is null)
        {
            return;
        }

        try
        {
            announce(subject);
        }
        catch (Exception error)
        {
            moment.Fail(subject, error);
        }
    }
}
