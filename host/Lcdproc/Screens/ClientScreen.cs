using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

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
    private const int DefaultDuration = 32;

    private readonly IScreenHost _server;
    private readonly Action<ClientScreen> _expired;

    // How long it may still be on show, as of when it last came up; null for ever.
    private TimeSpan? _left;
    private TimeSpan _shownAt;

    public ClientScreen(IClient client, string id, IScreenHost server, Action<ClientScreen> expired)
    {
        _server = server;
        _expired = expired;
        Client = client;
        Id = id;
        Widgets = new(client);
        (Columns, Rows) = _server.Size;
        Page = new(this) { ShowsFooter = false, When = () => Class != ScreenClass.Hidden };
        Page.Shown += OnShown;
        Page.Hidden += OnHidden;
    }

    public IClient Client { get; }

    public string Id { get; }

    public Screen Page { get; }

    public WidgetCollection Widgets { get; }

    public ScreenClass Class { get => (ScreenClass)Page.Priority; set => Page.Priority = (int)value; }

    /// <summary>In ticks; null for the server's.</summary>
    public int? Duration { get; set; }

    public int Columns { get; set; }

    public int Rows { get; set; }

    public bool HasHeartbeat { get; set; } = true;

    public BacklightRequest Light { get; set; }

    public CursorStyle Cursor { get; set; }

    public int CursorX { get; set; } = 1;

    public int CursorY { get; set; } = 1;

    protected override int? PreferredHeight => null;

    private TimeSpan Now => _server.Panel.Moment.Elapsed;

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
        var rotates = Class is ScreenClass.Info or ScreenClass.Foreground && _server.Options.Duration is not null;
        Page.Duration = !rotates ? null : Duration is { } ticks ? Ticks.ToTime(ticks) : _server.Options.Duration;
        if (_server.Shown != this || _left - (Now - _shownAt) is not { } left)
        {
            return;
        }

        moment.RedrawIn(left);
        if (left <= TimeSpan.Zero && _server.Screens.Contains(this))
        {
            _expired(this);
        }
    }

    protected override void Draw(Canvas canvas)
    {
        var excess = Rows - canvas.Height;
        var scrolled = excess > 0 ? Ticks.Steps(canvas, Math.Max(1, (Duration ?? DefaultDuration) / Rows)) % (excess + 1) : 0;
        var area = new Area(canvas, scrolledRows: (int)scrolled);
        Widgets.Draw(area);
        if (HasHeartbeat && _server.Options.Heartbeat)
        {
            IconWidget.Draw(canvas, canvas.Width - 1, 0, Ticks.Steps(canvas, HalfBeat) % 2 == 0 ? "HEART_FILLED" : "HEART_OPEN");
        }

        if (Cursor != CursorStyle.Hidden)
        {
            canvas.ShowCursor(area.Column(CursorX), area.Row(CursorY), Cursor);
        }
    }

    protected override bool OnKey(KeyPress press) => _server.OnKey(Client, press);

    // The light was settled before this frame was drawn, so both ask for another.
    private void OnShown()
    {
        _server.Shown = this;
        _shownAt = Now;
        Client.Send($"listen {Id}");
        _server.Panel.Moment.RedrawIn(TimeSpan.Zero);
    }

    private void OnHidden()
    {
        _server.Shown = null;
        _left -= Now - _shownAt;
        Client.Send($"ignore {Id}");
        _server.Panel.Moment.RedrawIn(TimeSpan.Zero);
    }
}
