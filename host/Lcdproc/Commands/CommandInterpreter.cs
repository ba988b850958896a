using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Protocol;
using CharConsole.Lcdproc.Screens;

namespace CharConsole.Lcdproc.Commands;

/// <summary>Executes one client's lines, on the panel's thread.</summary>
internal sealed class CommandInterpreter
{
    private static readonly Dictionary<string, Action<Client, string[]>> Commands = new()
    {
        ["noop"] = (client, _) => client.Send("noop complete"),
        ["info"] = ClientCommands.Info,
        ["sleep"] = ClientCommands.Sleep,
        ["output"] = ClientCommands.Output,
        ["backlight"] = ClientCommands.Backlight,
        ["client_set"] = ClientCommands.Set,
        ["client_add_key"] = ClientCommands.AddKeys,
        ["client_del_key"] = ClientCommands.DeleteKeys,
        ["screen_add"] = ScreenCommands.Add,
        ["screen_del"] = ScreenCommands.Delete,
        ["screen_set"] = ScreenCommands.Set,
        ["widget_add"] = WidgetCommands.Add,
        ["widget_del"] = WidgetCommands.Delete,
        ["widget_set"] = WidgetCommands.Set,
        ["menu_add_item"] = MenuCommands.Add,
        ["menu_del_item"] = MenuCommands.Delete,
        ["menu_set_item"] = MenuCommands.Set,
        ["menu_goto"] = MenuCommands.GoTo,
        ["menu_set_main"] = MenuCommands.SetMain,
    };

    private readonly ServerState _server;
    private readonly Client _client;

    /// <param name="server">The server's.</param>
    /// <param name="send">Takes each line for the client, a character for each byte.</param>
    public CommandInterpreter(ServerState server, Action<string> send)
    {
        _server = server;
        _client = new(server, send);
    }

    public bool HasGreeted { get; private set; }

    public bool HasLeft { get; private set; }

    public void Execute(string line)
    {
        if (!HasLeft)
        {
            _client.RunOrReport(() => Execute(Arguments.Split(line) ?? throw new CommandException("Could not parse command")));
        }
    }

    /// <summary>Takes away its screens, keys and menu.</summary>
    public void Leave()
    {
        HasLeft = true;
        _server.Remove(_client);
    }

    private void Execute(string[] words)
    {
        switch (words)
        {
            case []:
                break;
            case ["hello", .. var more]:
                Greet(more);
                break;
            case ["bye", ..]:
                Leave();
                break;
            case ["test_func", ..]:
                Array.ForEach(words, word => _client.Send($"test_func: {Arguments.Quote(word)}"));
                break;
            case [var name, ..] when !Commands.ContainsKey(name):
                throw new CommandException($"Invalid command {Arguments.Quote(name)}");
            case [var name, ..] when !HasGreeted:
                throw new CommandException($"Function returned error {Arguments.Quote(name)}");
            case [var name, .. var arguments]:
                Commands[name](_client, arguments);
                break;
        }
    }

    // Clients rely on this word for word, the two versions included.
    private void Greet(string[] arguments)
    {
        if (arguments is not [])
        {
            _client.SendError("extra parameters ignored");
        }

        if (!HasGreeted)
        {
            HasGreeted = true;
            _server.Add(_client);
        }

        var (columns, rows) = _server.Size;
        _client.Send($"connect LCDproc 0.5.9 protocol 0.3 lcd wid {columns} hgt {rows} cellwid {Area.DotsAcross} cellhgt {Area.DotsDown}");
    }
}
