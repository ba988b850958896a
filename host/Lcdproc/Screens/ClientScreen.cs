namespace CharConsole.Lcdproc;

/// <summary>A screen's class, as the priority of its page. Info screens are the equals of the panel's own.</summary>
internal enum ScreenClass
{
    Hidden = -2,
    Background = -1,
    Info = 0,
    Foreground = 1,
    Alert = 2,
    Input = 3,
}

/// <summary>One of a client's screens, as the widget that fills its page.</summary>
internal sealed class ClientScreen : Widget
{
    // In ticks.
    private const int HalfBeat = 4;
    private const int UsualDuration = 32;

    private readonly Stage _stage;

    // How long it may still be on show, as of when it last came up; null for ever.
    private TimeSpan? _left;
    private TimeSpan _shownAt;

    public ClientScreen(Client client, string id)
    {
        _stage = client.Stage;
        Client = client;
        Id = id;
        Parts = new(client);
        (Columns, Rows) = _stage.Size;
        Page = new(this) { ShowsFooter = false, When = () => Class != ScreenClass.Hidden };
        Page.Shown += ComeUp;
        Page.Hidden += GoDown;
    }

    public Client Client { get; }

    public string Id { get; }

    public Screen Page { get; }

    public PartList Parts { get; }

    public ScreenClass Class { get => (ScreenClass)Page.Priority; set => Page.Priority = (int)value; }

    /// <summary>In ticks; null for the server's.</summary>
    public int? Duration { get; set; }

    public int Columns { get; set; }

    public int Rows { get; set; }

    public bool HasHeart { get; set; } = true;

    public LightWish Light { get; set; }

    public CursorStyle Cursor { get; set; }

    public int CursorX { get; set; } = 1;

    public int CursorY { get; set; } = 1;

    protected override int? PreferredHeight => null;

    private TimeSpan Now => _stage.Panel.Moment.Elapsed;

    /// <param name="ticks">On show until it is deleted; null to change nothing.</param>
    public void SetTimeout(int? ticks)
    {
        if (ticks is not null)
        {
            _left = Ticks.ToTime(ticks.Value);
            _shownAt = Now;
        }
    }

    protected override void Sample(Moment moment)
    {
        var rotates = Class is ScreenClass.Info or ScreenClass.Foreground && _stage.Options.Duration is not null;
        Page.Duration = !rotates ? null : Duration is { } ticks ? Ticks.ToTime(ticks) : _stage.Options.Duration;
        if (_stage.Shown != this || _left - (Now - _shownAt) is not { } left)
        {
            return;
        }

        moment.RedrawIn(left);
        if (left <= TimeSpan.Zero && _stage.Screens.Contains(this))
        {
            Client.Remove(this);
        }
    }

    protected override void Draw(Canvas canvas)
    {
        var excess = Rows - canvas.Height;
        var scrolled = excess > 0 ? Ticks.Steps(canvas, Math.Max(1, (Duration ?? UsualDuration) / Rows)) % (excess + 1) : 0;
        var area = new Area(canvas, scrolledRows: (int)scrolled);
        Parts.Draw(area);
        if (HasHeart && _stage.Options.Heartbeat)
        {
            IconPart.Draw(canvas, canvas.Width - 1, 0, Ticks.Steps(canvas, HalfBeat) % 2 == 0 ? "HEART_FILLED" : "HEART_OPEN");
        }

        if (Cursor != CursorStyle.Hidden)
        {
            canvas.ShowCursor(area.Column(CursorX), area.Row(CursorY), Cursor);
        }
    }

    protected override bool OnKey(KeyPress press)
    {
        if (_stage.Keys.Offer(Client, press))
        {
            return true;
        }

        // Where the client has taken Enter, Back opens the menu, as it does in LCDd.
        var opensMenu = press.Key == Key.Back && _stage.Keys.Has(Client, Key.Enter);
        return opensMenu && _stage.Navigator.TryOpenRoot();
    }

    // The light was settled before this frame was drawn, so both ask for another.
    private void ComeUp()
    {
        _stage.Shown = this;
        _shownAt = Now;
        Client.Send($"listen {Id}");
        _stage.Panel.Moment.RedrawIn(TimeSpan.Zero);
    }

    private void GoDown()
    {
        _stage.Shown = null;
        _left -= Now - _shownAt;
        Client.Send($"ignore {Id}");
        _stage.Panel.Moment.RedrawIn(TimeSpan.Zero);
    }
}
