namespace CharConsole.Lcdproc;

/// <summary>What the clients share, and how that joins the panel. Its state belongs to the panel's thread.</summary>
internal sealed class ServerState
{
    private readonly List<Client> _clients = [];

    public ServerState() => Navigator = new(this);

    public Panel Panel { get; private set; } = null!;

    public LcdprocOptions Options { get; private set; } = new();

    public (int Columns, int Rows) Size { get; private set; }

    /// <summary>Every client's, in the order of their adding.</summary>
    public List<ClientScreen> Screens { get; } = [];

    /// <summary>The one that is on the glass, if any is.</summary>
    public ClientScreen? Shown { get; set; }

    public KeyReservations Keys { get; } = new();

    public MenuNavigator Navigator { get; }

    /// <summary>The panel's, with the clients' in it.</summary>
    public Menu Menu { get; private set; } = null!;

    private IEnumerable<MenuItem> ClientMenus => Navigator.Main is { } main
        ? [main.Item]
        : _clients.Where(client => client.Menu.Root.Children.Count > 0).Select(client => client.Menu.Root.Item);

    public void AddTo(PanelOptions panel, LcdprocOptions options)
    {
        var own = panel.Screens.Count > 0 ? panel.Screens : [IdleScreen(options)];
        panel.Screens = [.. own, Screen.Each(() => Screens, screen => screen.Page)];

        var menu = panel.Menu ?? new Menu { When = () => ClientMenus.Any() };
        if (panel.Menu is null)
        {
            panel.Keys.TryAdd(Key.Enter, new MainMenuShortcut(this) { When = () => Navigator.Main is not null });
        }

        panel.Menu = menu.With(MenuItem.Each(() => ClientMenus, item => item));

        var light = panel.Backlight ?? new();
        panel.Backlight = new()
        {
            When = light.When,
            Level = () => IsDark() ? 0 : light.Level?.Invoke(),
            Color = light.Color,
            After = light.After,
            Idle = light.Idle,
        };
    }

    /// <summary>Goes on in a panel whose options have just taken effect.</summary>
    public void Load(Panel panel, PanelOptions described, LcdprocOptions options)
    {
        Panel = panel;
        Options = options;
        Size = described.Size;
        Menu = described.Menu!;
        Keys.BindIn(described.Keys);
    }

    public void Add(Client client) => _clients.Add(client);

    public void Remove(Client client)
    {
        _clients.Remove(client);
        Screens.RemoveAll(screen => screen.Client == client);
        Keys.Release(client, _ => true);
        Navigator.Forget(client.Menu.Root);
    }

    // Like LCDd's own screen, it gives way to any but a background one.
    private static Screen IdleScreen(LcdprocOptions options) =>
        new(new Text("LCDproc") { Align = Align.Center }, new Ticker(() => options.Listen) { Align = Align.Center })
        {
            Priority = (int)ScreenClass.Background,
        };

    private bool IsDark()
    {
        var request = Shown?.Client.Light is BacklightRequest.Unset ? Shown.Light : Shown?.Client.Light;
        return Options.Backlight && request is { } asked && !asked.IsLit(Panel.Moment);
    }

    /// <summary>Leads straight to the menu that a client has made the main one.</summary>
    private sealed class MainMenuShortcut(ServerState server) : MenuItem("")
    {
        protected override void Choose(MenuContext menu) => server.Navigator.Open(server.Navigator.Main!);
    }
}
