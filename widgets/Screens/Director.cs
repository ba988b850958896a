namespace CharConsole.Widgets;

/// <summary>What a panel can show.</summary>
internal sealed record Content(Screen[] Screens, Widget? Footer, Alert[] Alerts, Menu? Menu, Saver? Saver = null);

/// <summary>Decides what has the display and the keys: the screensaver, else an alert, a dialog, the menu or the pages.</summary>
internal sealed class Director
{
    private static readonly TimeSpan MenuTimeout = TimeSpan.FromSeconds(30);

    private readonly Content _content;
    private readonly Moment _moment;
    private readonly Jobs _jobs;
    private readonly Pager _pager;
    private readonly MenuSession _menu;
    private readonly Dialogs _dialogs;
    private readonly Interruptions _interruptions;
    private bool _hasDrawn;

    /// <param name="content">What to show.</param>
    /// <param name="moment">Set by the caller before each use.</param>
    /// <param name="jobs">Runs the menu's actions.</param>
    /// <param name="old">The director that this replaces after a reload, whose page, dialogs and notifications it keeps.</param>
    public Director(Content content, Moment moment, Jobs jobs, Director? old = null)
    {
        _content = content;
        _moment = moment;
        _jobs = jobs;
        _pager = new(content.Screens, content.Footer);
        _menu = new(moment, jobs, MenuTimeout) { Footer = content.Footer };
        _dialogs = old?._dialogs ?? new(moment, jobs);
        _interruptions = new(content.Alerts);
        if (old is not null)
        {
            _pager.GoTo(old._pager.Name, old._pager.Place);
            _interruptions.Inherit(old._interruptions);
        }
    }

    // A panel with nothing else to show lives in its menu.
    private bool IsAllMenu => _content is { Screens: [], Menu: not null };

    private bool IsAsleep => _content.Saver is { IsAsleep: true };

    private MenuSession? Session => _dialogs.Top ?? (_menu.IsOpen ? _menu : null);

    private object? Focus => _interruptions.Top ?? Session?.Focus;

    public void Notify(Widget content, TimeSpan duration, int priority) => _interruptions.Notify(content, duration, priority);

    /// <exception cref="PanelException">There is no such screen.</exception>
    public void Show(string screen)
    {
        if (!_pager.Names.Contains(screen))
        {
            var names = _pager.Names.Any() ? $"the names are {string.Join(", ", _pager.Names)}" : "no screen has a name";
            throw new PanelException($"There is no screen named \"{screen}\" to show; {names}.");
        }

        _pager.GoTo(screen, (_pager.Place.Screen, 0));
        _menu.Close();
        _content.Saver?.Touch(_moment);
    }

    public void Open(Dialog dialog)
    {
        _dialogs.Open(dialog, _content.Footer);
        _content.Saver?.Touch(_moment);
        Update();
    }

    public void Close(Dialog dialog)
    {
        _dialogs.Close(dialog);
        _dialogs.Update(covered: true);
    }

    /// <summary>Whether what is on show wants to tell a long press of this key from a short one.</summary>
    public bool HasLongPress(KeyPress key) =>
        !IsAsleep && _interruptions.IsEmpty && (Session?.HasLongPress(key) ?? _pager.HasLongPress(key, _moment));

    public void Press(KeyPress press)
    {
        // A key is meant for what was on show. If that has just changed, it must not run another item or dismiss an unseen alert.
        var meant = Focus;
        Update();
        _content.Saver?.Touch(_moment);
        if (!IsAsleep && (Focus == meant || !_hasDrawn))
        {
            Route(press);
            Update();
        }
    }

    public void Draw(Frame frame, Wear wear, Light light)
    {
        Update();
        _hasDrawn = true;
        frame.Clear();
        frame.Light = light;
        var canvas = new Canvas(frame, _moment);
        if (IsAsleep)
        {
            _moment.Whereabouts.MoveTo("the screensaver");
            _content.Saver!.Draw(frame, _moment, wear);
        }
        else if (!_interruptions.IsEmpty)
        {
            _interruptions.Draw(canvas);
        }
        else if (Session is { } session)
        {
            session.Draw(canvas);
        }
        else
        {
            _pager.Draw(canvas);
        }
    }

    private void Route(KeyPress press)
    {
        if (!_interruptions.IsEmpty)
        {
            _interruptions.Dismiss();
        }
        else if (!Offer(press) && press is { Key: Key.Enter, IsLong: true })
        {
            Offer(Key.Back);
        }
    }

    private bool Offer(KeyPress press)
    {
        if (Session is { } session)
        {
            return session.Press(press);
        }

        if (_pager.Offer(press, _moment))
        {
            return true;
        }

        if (press is { Key: Key.Enter, IsLong: false } && _content.Menu is { } menu)
        {
            _menu.Choose(menu);
            return true;
        }

        return _pager.Turn(press, _moment);
    }

    private void Update()
    {
        _jobs.Update(_moment);
        _interruptions.Update(_moment, _jobs.HasEdited);
        _jobs.HasEdited = false;
        var alerting = !_interruptions.IsEmpty;
        _moment.Whereabouts.MoveTo("the screensaver");
        _content.Saver?.Update(_moment, alerting);
        _pager.Update(_moment);
        _content.Menu?.Sample(_moment);
        _dialogs.Update(covered: alerting);
        _menu.Update(covered: alerting || _dialogs.Top is not null);
        if (IsAllMenu && !_menu.IsOpen)
        {
            Reopen(_content.Menu!);
        }
    }

    // One that cannot be built stands empty until its timeout, or it would be tried and reported in every frame.
    private void Reopen(Menu menu)
    {
        _menu.Choose(menu);
        if (!_menu.IsOpen)
        {
            _menu.Choose(new Menu());
        }

        _menu.Update(covered: true);
    }
}
