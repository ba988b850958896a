using CharConsole.Widgets.Menus;
using CharConsole.Widgets.PowerSaving;

namespace CharConsole.Widgets.Screens;

/// <summary>Decides what has the display and the keys: the screensaver, else an alert, a dialog, the menu or the pages.</summary>
internal sealed class ViewSelector
{
    private static readonly TimeSpan MenuTimeout = TimeSpan.FromSeconds(30);

    private readonly Content _content;
    private readonly Moment _moment;
    private readonly Jobs _jobs;
    private readonly Pager _pager;
    private readonly MenuSession _menu;
    private readonly Dialogs _dialogs;
    private readonly AlertQueue _alerts;
    private readonly KeyRouter _keys;
    private readonly BacklightController _backlight;
    private readonly ViewEvents _events;
    private MenuPath? _path;
    private bool _hasDrawn;

    /// <param name="content">What to show.</param>
    /// <param name="moment">Set by the caller before each use.</param>
    /// <param name="jobs">Runs the menu's actions.</param>
    /// <param name="old">The selector that this replaces after a reload, whose place, dialogs and notifications it keeps.</param>
    public ViewSelector(Content content, Moment moment, Jobs jobs, ViewSelector? old = null)
    {
        _content = content;
        _moment = moment;
        _jobs = jobs;
        _pager = new(content.Screens, content.Footer);
        _menu = new(moment, jobs, MenuTimeout)
        {
            Footer = content.Footer,
            IsPermanent = IsMenuOnly,
            DraftCache = old?._menu.DraftCache ?? new(),
        };
        _dialogs = old?._dialogs ?? new(moment, jobs);
        _alerts = new(content.Alerts);
        _keys = new(content, _pager, _menu, _dialogs, moment);
        _backlight = new(content.Backlight);
        _events = old?._events ?? new(moment);
        if (old is not null)
        {
            _pager.GoTo(old._pager.Name, old._pager.Place);
            _pager.Inherit(old._pager);
            _alerts.Inherit(old._alerts);
            _path = old._path ?? old._menu.PathIn(old._content.Menu);
            old._menu.Close();
        }
    }

    /// <summary>Whether letters and signs are being typed into an editor.</summary>
    public bool TakesText => _keys.Session?.TopView is LabelledEditor { TakesText: true };

    /// <inheritdoc cref="ViewEvents.IsEditingSecret"/>
    public bool IsEditingSecret => _events.IsEditingSecret;

    // A panel with nothing else to show lives in its menu.
    private bool IsMenuOnly => _content is { Screens: [], Menu: not null };

    private bool IsAsleep => _content.Screensaver is { IsAsleep: true };

    // What a key would act on.
    private (object? Focus, object? Cover, object? Page) KeyTarget =>
        (_alerts.Top ?? _keys.Session?.Focus, _alerts.IsPopUp ? null : _alerts.Top, _keys.Pages?.Page);

    public void Notify(Widget content, TimeSpan duration, int priority) => _alerts.Notify(content, duration, priority);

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
        Touch();
    }

    public void CloseMenu() => _menu.Close();

    public void Open(Dialog dialog)
    {
        _dialogs.Open(dialog, _content.Footer);
        Touch();
        Update();
    }

    public void Close(Dialog dialog)
    {
        _dialogs.Close(dialog);
        _dialogs.Update(covered: true);
    }

    /// <summary>Whether what is on show wants to tell a long press of this key from a short one.</summary>
    public bool HasLongPress(KeyPress key)
    {
        // Before the first frame there is no page to ask.
        if (!_hasDrawn)
        {
            Update();
        }

        return _keys.IsBound(key with { IsLong = true }) || (!IsAsleep && _alerts.IsEmpty && _keys.HasLongPress(key));
    }

    public void Press(KeyPress press)
    {
        var target = KeyTarget;
        Update();
        var isDark = IsAsleep || _backlight.IsAsleep;
        var isBound = _keys.IsBound(press);

        // A keyboard may be the console's too, so a letter that nothing takes wakes and dismisses nothing.
        var isUnusedCharacter = press.Character is not null && !isBound && !TakesText;
        if (isUnusedCharacter && (isDark || !_alerts.IsEmpty))
        {
            return;
        }

        // A key is meant for what was on show. If that has just changed, it must not run another item or dismiss an unseen alert.
        var isSameTarget = !_hasDrawn
            || (isBound ? (target.Cover, target.Page) == (KeyTarget.Cover, KeyTarget.Page) : target.Focus == KeyTarget.Focus);
        var isAccepted = !isDark && isSameTarget;
        if (isAccepted && !isUnusedCharacter && MayReportKey(isBound))
        {
            _events.Report(press, _content.Pressed);
        }

        var isTaken = isAccepted && Route(press, isBound);
        if (isTaken || !isUnusedCharacter)
        {
            Touch();
        }

        Update();
    }

    public void Draw(Frame frame, Wear wear, Light light)
    {
        Update();
        _hasDrawn = true;
        frame.Clear();
        frame.Light = LightFor(light);
        frame.Power = frame.Light.IsOn || !_content.EmitsLight;
        var canvas = new Canvas(frame, _moment);
        if (IsAsleep)
        {
            _moment.LoopPosition.MoveTo("the screensaver");
            _content.Screensaver!.Draw(frame, _moment, wear);
        }
        else if (!_alerts.IsEmpty)
        {
            _alerts.Draw(canvas);
        }
        else if (_keys.Session is { } session)
        {
            session.Draw(canvas);
        }
        else
        {
            _pager.Draw(canvas);
        }

        _events.Report(IsAsleep || !_alerts.IsEmpty ? null : _keys.Pages?.Current);
    }

    /// <summary>The panel's own light, as the backlight's rules leave it.</summary>
    public Light LightFor(Light light) => _backlight.Apply(light, !_alerts.IsEmpty, _moment);

    private void Touch()
    {
        _content.Screensaver?.Touch(_moment);
        _backlight.Touch(_moment);
    }

    // The keys of an editor would spell out a password.
    private bool MayReportKey(bool isBound)
    {
        var isUncovered = _alerts.IsEmpty || (isBound && _alerts.IsPopUp);
        return isUncovered && (_keys.Pages is not null || (isBound && _keys.Session?.TopView is ItemList));
    }

    // A bound key acts through a pop-up, which is likely to be about its own last press.
    private bool Route(KeyPress press, bool isBound)
    {
        if (_alerts.IsEmpty)
        {
            return _keys.Press(press);
        }

        if (isBound && _alerts.IsPopUp)
        {
            var view = _keys.Session?.TopView;
            _keys.Press(press);
            if (view == _keys.Session?.TopView)
            {
                return true;
            }
        }

        _alerts.Dismiss();
        return true;
    }

    private void Update()
    {
        _jobs.Update(_moment);
        _alerts.Update(_moment, _jobs.HasEdited);
        _jobs.HasEdited = false;
        var alerting = !_alerts.IsEmpty;
        if (_pager.Update(_moment))
        {
            Touch();
        }

        _moment.LoopPosition.MoveTo("the screensaver");
        _content.Screensaver?.Update(_moment, alerting);
        _content.Menu?.Sample(_moment);
        _dialogs.Update(covered: alerting);
        if (_content.Menu is { } menu)
        {
            _path?.Follow(menu, _menu);
        }

        _path = null;
        _menu.Update(covered: alerting || _dialogs.Top is not null);
        if (IsMenuOnly && !_menu.IsOpen)
        {
            Reopen(_content.Menu!);
        }

        _events.Report(_menu, _dialogs);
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
