namespace CharConsole.Widgets.Menus;

/// <summary>One edit of a setting, from choosing its item until its editor closes.</summary>
internal sealed class EditSession<T>
{
    private readonly SettingItem<T> _item;
    private readonly MenuContext _menu;
    private readonly string _place;
    private readonly T _original;
    private readonly Draft<T> _draft;
    private TimeSpan _lastChange;
    private bool _isOpen;
    private bool _hasChanged;

    public EditSession(SettingItem<T> item, MenuContext menu)
    {
        _item = item;
        _menu = menu;
        _place = menu.Session.PathOf(item);
        _original = item.Read();
        var start = item.Start(_original);
        var moment = menu.Session.Moment;
        _draft = new(item.KeepsDraft ? menu.Session.DraftCache.TakeOr(item, _place, start, moment.Elapsed) : start, moment);
        _lastChange = moment.Elapsed;
    }

    private bool IsOriginal => SettingItem<T>.AreEqual(_draft.Value, _original);

    private bool IsUnfinished => !SettingItem<T>.AreEqual(_draft.Value, _item.Start(_original));

    public void Begin()
    {
        _draft.Accepted = Accept;
        if (_item.EditorFor(_draft) is { } editor)
        {
            _isOpen = true;
            _draft.Changed = Step;
            _menu.Open(new MenuLevel(new LabelledEditor(_item, editor), _item) { Closed = Leave });
        }
    }

    private void Step()
    {
        _hasChanged = true;
        _lastChange = _draft.Moment.Elapsed;
        if (_item.IsLive)
        {
            _item.Commit(_draft.Value, _menu, IsOriginal);
        }
    }

    private void Accept()
    {
        if (_isOpen)
        {
            _isOpen = false;
            _menu.Close();
        }

        if (_item.IsLive)
        {
            _item.Change(_draft.Value, _menu, IsOriginal);
        }
        else
        {
            var keep = _item.KeepsDraft ? ReserveDraft() : null;
            _item.Commit(_draft.Value, _menu, IsOriginal, failed: _item.KeepsRefused(_draft.Value) ? keep : null);
        }
    }

    // A live edit that times out keeps what its user has been hearing or seeing.
    private void Leave(bool isCancelled)
    {
        if (!_isOpen)
        {
            return;
        }

        if (isCancelled && _item.IsLive && _hasChanged)
        {
            _item.Restore(_original, _menu);
        }
        else if (!isCancelled && _item is { KeepsDraft: true, IsLive: false } && IsUnfinished)
        {
            ReserveDraft().Invoke();
        }
    }

    private Action ReserveDraft() =>
        _menu.Session.DraftCache.Reserve(_item, _place, _draft.Value, until: Moment.After(_lastChange, _item.DraftLifetime));
}
