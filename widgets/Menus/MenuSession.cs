namespace CharConsole.Widgets.Menus;

/// <summary>The views that are open, from a menu's first list to the one on show: lists, editors, questions and screens.</summary>
/// <param name="moment">Now.</param>
/// <param name="jobs">Runs the items' actions.</param>
/// <param name="defaultTimeout">How long it may idle where no view says.</param>
internal sealed class MenuSession(Moment moment, Jobs jobs, TimeSpan defaultTimeout)
{
    private readonly List<MenuLevel> _levels = [];
    private TimeSpan _lastKey;

    public Moment Moment => moment;

    public Jobs Jobs => jobs;

    /// <summary>The panel's, for the screens that it shows.</summary>
    public Widget? Footer { get; set; }

    /// <summary>Whether its first list is all that the panel has, so that there is nowhere to go back to.</summary>
    public bool IsPermanent { get; init; }

    public DraftCache DraftCache { get; init; } = new();

    public bool IsOpen => _levels.Count > 0;

    public Widget? TopView => IsOpen ? _levels[^1].View : null;

    /// <summary>The item or the editor that a key would act on.</summary>
    public object? Focus => TopView is ItemList list ? list.Focus?.Identity : TopView;

    public void Choose(MenuItem item) => jobs.Call(item, () => item.InvokeChoose(new(this, item)), moment);

    /// <summary>Acts on a key that is bound to an item. If that has something open, the key closes it again.</summary>
    /// <param name="item">The item.</param>
    /// <param name="press">The key.</param>
    /// <param name="isPageListed">For a page's key, whether that page still has its entry.</param>
    public void Trigger(MenuItem item, KeyPress press, Func<bool>? isPageListed)
    {
        _lastKey = moment.Elapsed;
        var level = _levels.FindIndex(level => level.Opener.Identity == item.Identity);
        if (level < 0 || item.ActsInPlace)
        {
            var menu = new MenuContext(this, item, isBound: true) { IsPageListed = isPageListed };
            jobs.Call(item, () => item.InvokeOnKey(menu, press), moment);
        }
        else if (!press.IsRepeat)
        {
            CloseFrom(level);
        }
    }

    public void Open(MenuLevel level)
    {
        _levels.Add(level);
        _lastKey = moment.Elapsed;
    }

    /// <summary>Adds the items whose views are open, from the first.</summary>
    public void AddOpeners(List<MenuItem> items)
    {
        foreach (var level in _levels)
        {
            items.Add(level.Opener);
        }
    }

    /// <summary>The labels that lead to an item that is being chosen.</summary>
    public string PathOf(MenuItem item) =>
        string.Join('\n', _levels.Select(level => level.Opener).Append(item).Select(step => step.LabelNow(moment)));

    /// <summary>Null unless that menu is open.</summary>
    public MenuPath? PathIn(Menu? menu) => IsOpen && _levels[0].Opener == menu ? new(_levels) : null;

    /// <summary>Closes a view and those above it, if it is open.</summary>
    public void Close(Widget? view) => CloseFrom(_levels.FindLastIndex(level => level.View == view));

    public void Close() => CloseFrom(0);

    /// <param name="covered">Whether something hides it, so that it does not time out.</param>
    public void Update(bool covered)
    {
        if (covered)
        {
            _lastKey = moment.Elapsed;
        }

        moment.LoopPosition.MoveTo("the menu");
        var timeout = defaultTimeout;
        for (var level = 0; level < _levels.Count; level++)
        {
            timeout = _levels[level].Timeout ?? timeout;
            if (HasLostSubject(_levels[level]))
            {
                CloseFrom(level);
            }
            else if (_levels[level].View is ItemList list)
            {
                Follow(list, level);
            }
        }

        if (IsOpen && moment.Reached(Moment.After(_lastKey, timeout)))
        {
            Close();
        }
    }

    public void Draw(Canvas canvas)
    {
        moment.LoopPosition.MoveTo("the menu");
        TopView!.Prepare(moment);
        canvas.Draw(TopView);
    }

    public bool HasLongPress(KeyPress key) => TopView!.HasLongPress(key, moment);

    /// <summary>Returns whether anything took it.</summary>
    public bool Press(KeyPress press)
    {
        moment.LoopPosition.MoveTo("the menu");
        _lastKey = moment.Elapsed;
        var view = TopView!;
        if (view.Offer(press, moment))
        {
            return true;
        }

        if (press is not { Key: Key.Back, IsLong: false })
        {
            return false;
        }

        CloseFrom(_levels.FindLastIndex(level => level.View == view), isCancelled: true);
        return true;
    }

    private void CloseFrom(int first, bool isCancelled = false)
    {
        while (first >= 0 && _levels.Count > first)
        {
            var level = _levels[^1];
            _levels.RemoveAt(_levels.Count - 1);
            if (level.Closed is { } closed)
            {
                jobs.Call(level.Opener, () => closed(isCancelled), moment);
            }
        }
    }

    // The page is asked first, since that also brings its entry up to date.
    private bool HasLostSubject(MenuLevel level) =>
        level.IsPageListed?.Invoke() == false
        || !moment.Holds(level.When)
        || (level.Opener.Subject is { } subject && !Equals(moment.Read<object?>(subject, null), level.Subject));

    // What was opened from an item goes when the item does. A submenu whose item has been made again shows the new one's items.
    private void Follow(ItemList list, int level)
    {
        var isKept = list.KeepsFocus();
        var above = _levels.ElementAtOrDefault(level + 1);
        if (!isKept)
        {
            CloseFrom(level + 1);
        }
        else if (above?.View is ItemList child && list.Focus is Menu menu && menu.Identity == above.Opener.Identity && menu != child.Menu)
        {
            Renew(child, menu);
        }
    }

    private void Renew(ItemList list, Menu menu)
    {
        if (!jobs.Call(menu, () => list.ReplaceMenu(menu), moment))
        {
            Close(list);
        }
    }
}
