namespace CharConsole.Widgets;

/// <summary>The views that are open, from a menu's first list to the one on show: lists, editors, questions and screens.</summary>
/// <param name="moment">Now.</param>
/// <param name="jobs">Runs the items' actions.</param>
/// <param name="usualTimeout">How long it may idle where no view says.</param>
internal sealed class MenuSession(Moment moment, Jobs jobs, TimeSpan usualTimeout)
{
    private readonly List<Level> _levels = [];
    private TimeSpan _lastKey;

    public Moment Moment => moment;

    public Jobs Jobs => jobs;

    /// <summary>The panel's, for the screens that it shows.</summary>
    public Widget? Footer { get; set; }

    public bool IsOpen => _levels.Count > 0;

    public Widget? TopView => IsOpen ? _levels[^1].View : null;

    /// <summary>The item or the editor that a key would act on.</summary>
    public object? Focus => TopView is ItemList list ? list.Focus?.Identity : TopView;

    public void Choose(MenuItem item) => jobs.Call(item, () => item.Act(new(this, item)), moment);

    public void Open(Widget view, TimeSpan? timeout)
    {
        _levels.Add(new(view, timeout));
        _lastKey = moment.Elapsed;
    }

    /// <summary>Closes a view and those above it, if it is open.</summary>
    public void Close(Widget? view)
    {
        var level = _levels.FindLastIndex(level => level.View == view);
        if (level >= 0)
        {
            CloseFrom(level);
        }
    }

    public void Close() => CloseFrom(0);

    /// <param name="covered">Whether something hides it, so that it does not time out.</param>
    public void Update(bool covered)
    {
        if (covered)
        {
            _lastKey = moment.Elapsed;
        }

        moment.Whereabouts.MoveTo("the menu");
        var timeout = usualTimeout;
        for (var level = 0; level < _levels.Count; level++)
        {
            timeout = _levels[level].Timeout ?? timeout;
            if (_levels[level].View is ItemList list)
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
        moment.Whereabouts.MoveTo("the menu");
        TopView!.Prepare(moment);
        canvas.Draw(TopView);
    }

    public bool HasLongPress(KeyPress key) => TopView!.HasLongPress(key, moment);

    /// <summary>Returns whether anything took it.</summary>
    public bool Press(KeyPress press)
    {
        moment.Whereabouts.MoveTo("the menu");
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

        Close(view);
        return true;
    }

    private void CloseFrom(int level) => _levels.RemoveRange(level, _levels.Count - level);

    // What was opened from an item goes when the item does. A submenu whose item has been made again shows the new one's items.
    private void Follow(ItemList list, int level)
    {
        if (!list.KeepsFocus())
        {
            CloseFrom(level + 1);
        }
        else if (level + 1 < _levels.Count && _levels[level + 1].View is ItemList child && list.Focus is Menu menu && menu != child.Menu)
        {
            Renew(child, menu);
        }
    }

    private void Renew(ItemList list, Menu menu)
    {
        if (!jobs.Call(menu, () => list.Become(menu), moment))
        {
            Close(list);
        }
    }

    private readonly record struct Level(Widget View, TimeSpan? Timeout);
}
