using CharConsole.Lcdproc.Menus;
using CharConsole.Lcdproc.Protocol;
using CharConsole.Lcdproc.Screens;

namespace CharConsole.Lcdproc.Clients;

/// <summary>What the clients share, and how that joins the panel. Its state belongs to the panel's thread.</summary>
internal sealed class ServerState : IScreenHost
{
    private readonly List<Client> _clients = [];

    public Panel Panel { get; private set; } = null!;

    public LcdprocOptions Options { get; private set; } = new();

    public (int Columns, int Rows) Size { get; private set; }

    public List<ClientScreen> Screens { get; } = [];

    public ClientScreen? Shown { get; set; }

    public KeyReservations Keys { get; } = new();

    public MenuNavigator Navigator { get; } = new();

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
        Navigator.Load(panel, described.Menu!);
        Keys.BindIn(described.Keys);
    }

    public void Add(Client client) => _clients.Add(client);

    public void Remove(Client client)
    {
        _clients.Remove(client);
        Screens.RemoveAll(screen => screen.Client == client);
        Keys.Release(client, _ => true);
        Navigator.OnDeleted(client.Menu.Root);
    }

    public bool OnKey(IClient client, KeyPress press)
    {
        if (Keys.TrySend(client, press))
        {
            return true;
        }

        // Where the client has taken Enter, Back opens the menu, as it does in LCDd.
        var opensMenu = press.Key == Key.Back && Keys.Has(client, Key.Enter);
        return opensMenu && Navigator.TryOpenRoot();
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
