namespace CharConsole.Widgets;

/// <summary>Which of the screens is on show, as time passes, keys are pressed and pages come and go.</summary>
/// <param name="screens">In order.</param>
/// <param name="footer">Shared by them.</param>
/// <param name="all">Whether to show screens whose own condition is false.</param>
internal sealed class Pager(Screen[] screens, Widget? footer, bool all = false)
{
    private readonly List<Screen> _pages = [];
    private readonly List<(int Screen, int Page)> _places = [];
    private Screen? _current;
    private TimeSpan _since;
    private long _lastDrawn = -1;

    /// <summary>The screen on show, and which of its pages. It survives the page going away, as the place to look next.</summary>
    public (int Screen, int Page) Place { get; private set; }

    /// <summary>The name of the screen on show, if it has one.</summary>
    public string? Name => _current is null ? null : screens[Place.Screen].Name;

    private int Index => _places.IndexOf(Place);

    /// <summary>Goes to a screen by name, or else by place. Returns whether the name was found.</summary>
    public bool GoTo(string? name, (int Screen, int Page) place)
    {
        var named = name is null ? -1 : Array.FindIndex(screens, screen => screen.Name == name);
        (Place, _current) = (named < 0 ? place : (named, place.Page), null);
        return named >= 0;
    }

    public void Update(Moment moment)
    {
        _pages.Clear();
        _places.Clear();
        for (var index = 0; index < screens.Length; index++)
        {
            screens[index].AddPages(moment, _pages, all);
            screens[index].Content.Sample(moment);
            for (var page = 0; _places.Count < _pages.Count; page++)
            {
                _pages[_places.Count].Content.Sample(moment);
                _places.Add((index, page));
            }
        }

        footer?.Sample(moment);

        // By place first, since one screen may be listed twice.
        var kept = Index >= 0 && _pages[Index] == _current ? Index : _current is null ? -1 : _pages.IndexOf(_current);
        Select(kept >= 0 ? kept : Successor(), moment);
    }

    public void Draw(Canvas canvas)
    {
        if (_current is null)
        {
            return;
        }

        // A page gets its whole time again after a menu or an alert has covered it.
        var moment = canvas.Moment;
        _since = moment.Number > _lastDrawn + 1 ? moment.Now : _since;
        _lastDrawn = moment.Number;
        if (IsOver(moment))
        {
            Turn(1, moment);
            _since = moment.Now;
            IsOver(moment);
        }

        var shared = _current.ShowsFooter ? footer : null;
        shared?.Prepare(moment);
        var height = Math.Max(0, canvas.Height - (shared is null ? 0 : shared.Rows ?? 1));
        _current.Content.Prepare(moment);
        _current.Content.Render(canvas.Slice(0, 0, canvas.Width, height));
        shared?.Render(canvas.Slice(0, height, canvas.Width, canvas.Height));
    }

    public void Press(KeyPress press, Moment moment)
    {
        if (_current is not null && !_current.Content.Press(press))
        {
            Turn(press.Key == Key.Back ? -Index : press.Turn, moment);
        }

        _since = moment.Now;
    }

    private bool IsOver(Moment moment) =>
        _pages.Count > 1 && (_current!.Duration ?? screens[Place.Screen].Duration) is { } duration
        && moment.Reached(Moment.After(_since, duration));

    private void Turn(int pages, Moment moment) => Select((Index + pages + _pages.Count) % _pages.Count, moment);

    // The page that has moved into the place of one that went away, else the next screen's first, else the very first.
    private int Successor()
    {
        for (var index = 0; index < _pages.Count; index++)
        {
            if (_places[index].CompareTo(Place) >= 0)
            {
                return index;
            }
        }

        return 0;
    }

    private void Select(int index, Moment moment)
    {
        var page = index < _pages.Count ? _pages[index] : null;

        // A page that is made again in its place, because its item has changed, does not start its time again.
        _since = page is null || _current is null || (page != _current && _places[index] != Place) ? moment.Now : _since;
        (_current, Place) = (page, page is null ? Place : _places[index]);
    }
}
