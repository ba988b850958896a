using CharConsole.Lcdproc.Menus;
using CharConsole.Lcdproc.Protocol;
using CharConsole.Lcdproc.Screens;

namespace CharConsole.Lcdproc.Clients;

/// <summary>What one connection has made. It belongs to the panel's thread.</summary>
internal sealed class Client : IClient
{
    private readonly Action<string> _send;
    private readonly Dictionary<string, ClientScreen> _screens = [];
    private readonly Quota _screenQuota = new(Limits.Screens, "screens");

    public Client(ServerState server, Action<string> send)
    {
        Server = server;
        _send = send;
        Menu = new(this, server.Navigator);
    }

    public ServerState Server { get; }

    public ClientMenu Menu { get; }

    public string? Name { get; set; }

    public BacklightRequest Light { get; set; }

    public Quota WidgetQuota { get; } = new(Limits.Widgets, "widgets");

    public Quota TextQuota { get; } = new(Limits.TextBytes, "bytes of text");

    public void Send(string line) => _send(line);

    public void SendSuccess() => Send("success");

    public void SendError(string reason) => Send($"huh? {reason}");

    /// <summary>Does something, or tells the client why not.</summary>
    public void RunOrReport(Action work)
    {
        try
        {
            work();
        }
        catch (CommandException error)
        {
            SendError(error.Message);
        }
    }

    public ClientScreen Screen(string id) => _screens.GetValueOrDefault(id) ?? throw new CommandException("Unknown screen id");

    public void AddScreen(string id)
    {
        if (_screens.ContainsKey(id))
        {
            throw new CommandException("Screen already exists");
        }

        TextQuota.Check(id.Length);
        _screenQuota.Add(1);
        TextQuota.Add(id.Length);
        _screens[id] = new(this, id, Server, expired: Remove);
        Server.Screens.Add(_screens[id]);
    }

    public void Remove(ClientScreen screen)
    {
        screen.Widgets.Clear();
        _screens.Remove(screen.Id);
        _screenQuota.Add(-1);
        TextQuota.Add(-screen.Id.Length);
        Server.Screens.Remove(screen);
    }
}
