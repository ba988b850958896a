namespace CharConsole.Widgets;

/// <summary>What a panel can show.</summary>
internal sealed record Content(Screen[] Screens, Widget? Footer, Alert[] Alerts, Menu? Menu, Saver? Saver = null);

/// <summary>Decides what has the display and the keys: the screensaver, else an alert, else the menu, else the pages.</summary>
internal sealed class Director
{
    private readonly Content _content;
    private readonly Moment _moment;
    private readonly Pager _pager;
    private readonly MenuSession _menu;
    private readonly Interruptions _interruptions;
    private bool _hasDrawn;

    /// <param name="content">What to show.</param>
    /// <param name="moment">Set by the caller before each use.</param>
    /// <param name="jobs">Runs the menu's actions.</param>
    /// <param name="old">The director that this replaces after a reload, whose page and notifications it keeps.</param>
    public Director(Content content, Moment moment, Jobs jobs, Director? old = null)
    {
        (_content, _moment) = (content, moment);
        (_pager, _menu, _interruptions) = (new(content.Screens, content.Footer), new(moment, jobs, content.Footer), new(content.Alerts));
        if (old is not null)
        {
            _pager.GoTo(old._pager.Name, old._pager.Place);
            _interruptions.Inherit(old._interruptions);
        }
    }

    // A panel with nothing else to show lives in its menu.
    private bool IsAllMenu => _content is { Screens: [], Menu: not null };

    private object? Focus => _interruptions.Top ?? _menu.Focus;

    public void Notify(Widget content, TimeSpan duration, int priority) => _interruptions.Notify(content, duration, priority);

    public void Show(string screen)
    {
        if (_pager.GoTo(screen, (_pager.Place.Screen, 0)))
        {
            _menu.Close();
            _content.Saver?.Touch(_moment);
        }
    }

    public void Press(KeyPress press)
    {
        // A key is meant for what was on show. If that has just changed, it must not run another item or dismiss an unseen alert.
        var meant = Focus;
        Update();
        _content.Saver?.Touch(_moment);
        if (_content.Saver is not { IsAsleep: true } && (Focus == meant || !_hasDrawn))
        {
            Route(press);
            Update();
        }
    }

    private void Route(KeyPress press)
    {
        if (!_interruptions.IsEmpty)
        {
            _interruptions.Dismiss();
        }
        else if (_menu.IsOpen)
        {
            _menu.Press(press);
        }
        else if (press.Key == Key.Enter && _content.Menu is { } menu)
        {
            _menu.Open(new ItemList(menu));
        }
        else
        {
            _pager.Press(press, _moment);
        }
    }

    public void Draw(Frame frame, Wear wear)
    {
        Update();
        _hasDrawn = true;
        frame.Clear();
        var canvas = new Canvas(frame, _moment);
        if (_content.Saver is { IsAsleep: true } saver)
        {
            saver.Draw(frame, _moment, wear);
        }
        else if (!_interruptions.IsEmpty)
        {
            _interruptions.Draw(canvas);
        }
        else if (_menu.IsOpen)
        {
            _menu.Draw(canvas);
        }
        else
        {
            _pager.Draw(canvas);
        }
    }

    private void Update()
    {
        _menu.Jobs.Update(_moment);
        _interruptions.Update(_moment, _menu.Edited);
        _menu.Edited = false;
        _content.Saver?.Update(_moment, alerting: !_interruptions.IsEmpty);
        _pager.Update(_moment);
        _content.Menu?.Sample(_moment);
        _menu.Update(covered: !_interruptions.IsEmpty);
        if (IsAllMenu && !_menu.IsOpen)
        {
            _menu.Open(new ItemList(_content.Menu!));
            _menu.Update(covered: true);
        }
    }
}
