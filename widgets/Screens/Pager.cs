namespace CharConsole.Widgets.Screens;

/// <summary>Which of the screens is on show, as time passes, keys are pressed and pages come and go.</summary>
/// <param name="screens">In order.</param>
/// <param name="footer">Shared by them.</param>
/// <param name="all">Whether to show screens whose own condition is false.</param>
internal sealed class Pager(Screen[] screens, Widget? footer, bool all = false)
{
    private readonly List<Screen> _pages = [];
    private readonly List<(int Screen, int Page)> _places = [];

    // For each priority that a higher one has covered, where it was.
    private readonly Dictionary<int, (int Screen, int Page)> _covered = [];
    private int _priority;
    private Screen? _current;
    private TimeSpan _since;
    private long _lastDrawn = -1;

    /// <summary>The screen on show, and which of its pages. It survives the page going away, as the place to look next.</summary>
    public (int Screen, int Page) Place { get; private set; }

    /// <summary>The name of the screen on show, if it has one.</summary>
    public string? Name => _current is null ? null : screens[Place.Screen].Name;

    /// <summary>The names that it can go to.</summary>
    public IEnumerable<string> Names => screens.Select(screen => screen.Name).OfType<string>();

    public Screen? Current => _current;

    /// <summary>What the page on show is known by.</summary>
    public object? Page => _current?.Identity;

    private int Index => _places.IndexOf(Place);

    private Widget? Footer => _current is { ShowsFooter: true } ? footer : null;

    /// <summary>Goes to a screen by name, or else by place.</summary>
    public void GoTo(string? name, (int Screen, int Page) place)
    {
        var named = name is null ? -1 : Array.FindIndex(screens, screen => screen.Name == name);
        Place = named < 0 ? place : (named, place.Page);
        _current = null;
    }

    /// <summary>Goes on from the pager that a reload replaces, so that a page that has taken over does not do so again.</summary>
    public void Inherit(Pager old) => _priority = old._priority;

    /// <summary>Returns whether a page above the usual priority has just taken over.</summary>
    public bool Update(Moment moment)
    {
        _pages.Clear();
        _places.Clear();
        for (var index = 0; index < screens.Length; index++)
        {
            MarkPosition(index, moment);
            screens[index].AddPages(moment, _pages, all);
            screens[index].Content.Tick(moment);
            for (var page = 0; _places.Count < _pages.Count; page++)
            {
                _pages[_places.Count].Content.Tick(moment);
                _places.Add((index, page));
            }
        }

        moment.LoopPosition.MoveTo("the footer");
        footer?.Tick(moment);
        var before = _priority;
        KeepHighest();
        if (_priority > before)
        {
            _covered[before] = Place;
            Place = (0, 0);
        }
        else if (_priority < before)
        {
            Place = _covered.GetValueOrDefault(_priority);
            _covered.Remove(_priority);
        }

        Select(FindCurrent() ?? Successor(), moment);
        return _priority > Math.Max(0, before);
    }

    public void Draw(Canvas canvas)
    {
        if (_current is null)
        {
            return;
        }

        // A page gets its whole time again after a menu or an alert has covered it.
        var moment = canvas.Moment;
        _since = moment.Frame > _lastDrawn + 1 ? moment.Elapsed : _since;
        _lastDrawn = moment.Frame;
        if (HasExpired(moment))
        {
            moment.MarkPageTurn();
            Turn(1, moment);
            _since = moment.Elapsed;
            HasExpired(moment);
        }

        MarkPosition(Place.Screen, moment);
        Footer?.Prepare(moment);
        var height = Math.Max(0, canvas.Height - (Footer is null ? 0 : Footer.MeasuredHeight ?? 1));
        _current.Content.Prepare(moment);
        canvas.Slice(0, 0, canvas.Width, height).Draw(_current.Content);
        Footer?.Render(canvas.Slice(0, height, Footer.Width ?? canvas.Width, canvas.Height));
    }

    /// <summary>The item that a key is bound to on the page on show, if any.</summary>
    public MenuItem? BindingOf(KeyPress press, Moment moment) =>
        _current is null ? null : _current.Bindings.Find(press, moment) ?? screens[Place.Screen].Bindings.Find(press, moment);

    /// <summary>Makes a test of whether the page that is on show now still has its entry in the list that it is repeated over.</summary>
    public Func<bool> WatchPage(Moment moment)
    {
        var screen = screens[Place.Screen];
        var page = _current!.Identity;
        return () => screen.Lists(page, moment);
    }

    /// <summary>Gives the page on show its whole time again, since somebody is using it.</summary>
    public void RestartTimer(Moment moment) => _since = moment.Elapsed;

    public bool HasLongPress(KeyPress key, Moment moment) =>
        _current?.Content.HasLongPress(key, moment) == true || Footer?.HasLongPress(key, moment) == true;

    /// <summary>Offers a key to the widgets on show. Returns whether one took it.</summary>
    public bool Offer(KeyPress press, Moment moment)
    {
        if (_current is null)
        {
            return false;
        }

        MarkPosition(Place.Screen, moment);
        var isTaken = _current.Content.Offer(press, moment) || Footer?.Offer(press, moment) == true;
        if (isTaken || press.Key is not null)
        {
            RestartTimer(moment);
        }

        return isTaken;
    }

    /// <summary>Turns the page as a key says. Returns whether it is such a key.</summary>
    public bool Turn(KeyPress press, Moment moment)
    {
        if (_current is null || press.IsLong || (press.Turn == 0 && press.Key != Key.Back))
        {
            return false;
        }

        Turn(press.Key == Key.Back ? -Index : press.Turn, moment);
        return true;
    }

    private void KeepHighest()
    {
        _priority = _pages.Count == 0 ? 0 : int.MinValue;
        foreach (var page in _pages)
        {
            _priority = Math.Max(_priority, page.Priority);
        }

        for (var index = _pages.Count - 1; index >= 0; index--)
        {
            if (_pages[index].Priority < _priority)
            {
                _pages.RemoveAt(index);
                _places.RemoveAt(index);
            }
        }
    }

    private void MarkPosition(int screen, Moment moment) => moment.LoopPosition.MoveTo("screen", screens[screen].Name, screen + 1);

    private bool HasExpired(Moment moment) =>
        _pages.Count > 1 && (_current!.Duration ?? screens[Place.Screen].Duration) is { } duration
        && moment.Reached(Moment.After(_since, duration));

    private void Turn(int pages, Moment moment) => Select((Index + pages + _pages.Count) % _pages.Count, moment);

    // By place first, since one screen may be listed twice.
    private int? FindCurrent()
    {
        if (Index >= 0 && _pages[Index].Identity == _current?.Identity)
        {
            return Index;
        }

        for (var index = 0; _current is not null && index < _pages.Count; index++)
        {
            if (_pages[index].Identity == _current.Identity)
            {
                return index;
            }
        }

        return null;
    }

    // The page that has moved into the place of one that went away, else the next screen's first, else the very first.
    private int Successor()
    {
        for (var index = 0; index < _pages.Count; index++)
        {
            if (_places[index].CompareTo(Place) >= 0 && !_pages[index].IsErrorPlaceholder)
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
        if (page is null || _current is null
            || (page.Identity != _current.Identity && (_places[index] != Place || page.Priority != _current.Priority)))
        {
            _since = moment.Elapsed;
        }

        _current = page;
        Place = page is null ? Place : _places[index];
    }
}
