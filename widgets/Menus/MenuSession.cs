namespace CharConsole.Widgets;

/// <summary>One level of an open menu: a list, an editor, a question or a screen.</summary>
internal abstract class MenuView
{
    /// <summary>How long the menu may idle here; null to ask the view below.</summary>
    public virtual TimeSpan? Timeout => null;

    /// <summary>Whether the item that a view above was opened from is still there.</summary>
    public virtual bool KeepsFocus(Moment moment) => true;

    public abstract void Draw(Canvas canvas, MenuSession session);

    /// <summary>Takes any key but Back.</summary>
    public abstract void Press(KeyPress press, MenuSession session);
}

/// <summary>The views that are open, from the panel's menu to the one on show.</summary>
internal sealed class MenuSession(Moment moment, Jobs jobs, Widget? footer)
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(30);

    private readonly List<MenuView> _views = [];
    private TimeSpan _lastKey;

    public Moment Moment => moment;

    public Jobs Jobs => jobs;

    public Widget? Footer => footer;

    public bool IsOpen => _views.Count > 0;

    /// <summary>The item or the editor that a key would act on.</summary>
    public object? Focus => !IsOpen ? null : _views[^1] is ItemList list ? list.Focus : _views[^1];

    /// <summary>Set when an edit is accepted.</summary>
    public bool Edited { get; set; }

    public void Open(MenuView view)
    {
        _views.Add(view);
        _lastKey = moment.Now;
    }

    public void CloseTop() => _views.RemoveAt(_views.Count - 1);

    public void Close() => _views.Clear();

    /// <param name="covered">Whether an alert hides the menu, which then does not time out.</param>
    public void Update(bool covered)
    {
        _lastKey = covered ? moment.Now : _lastKey;
        var timeout = DefaultTimeout;
        for (var level = 0; level < _views.Count; level++)
        {
            timeout = _views[level].Timeout ?? timeout;
            if (!_views[level].KeepsFocus(moment))
            {
                _views.RemoveRange(level + 1, _views.Count - level - 1);
            }
        }

        if (IsOpen && moment.Reached(Moment.After(_lastKey, timeout)))
        {
            Close();
        }
    }

    public void Draw(Canvas canvas) => _views[^1].Draw(canvas, this);

    public void Press(KeyPress press)
    {
        _lastKey = moment.Now;
        if (press.Key == Key.Back)
        {
            CloseTop();
            return;
        }

        try
        {
            _views[^1].Press(press, this);
        }
        catch (Exception error)
        {
            jobs.Report(_views.OfType<ItemList>().LastOrDefault()?.Focus?.LabelNow(moment) ?? "", error);
        }
    }
}
