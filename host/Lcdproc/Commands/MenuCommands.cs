using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Menus;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Commands;

/// <summary>The commands about a client's menu. Each is given the words after its name.</summary>
internal static class MenuCommands
{
    public static void Add(Client client, string[] words)
    {
        if (client.Name is null)
        {
            throw new CommandException("You need to give your client a name first");
        }

        if (words is not [var parent, var id, var type, .. var options])
        {
            throw new CommandException("Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
        }

        var entry = client.Menu.Add(parent, id, Make(type));
        SetOptions(client, entry, options is [not ['-', ..], ..] ? ["-text", .. options] : options);
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [_, var id, .. [_, ..] options])
        {
            throw new CommandException("Usage: menu_set_item <menuid> <itemid> {<option>}+");
        }

        SetOptions(client, client.Menu.Find(id), options);
    }

    public static void Delete(Client client, string[] words)
    {
        var id = words.Length is 1 or 2 ? words[^1] : throw new CommandException("Usage: menu_del_item <menuid> <itemid>");
        client.Menu.Remove(client.Menu.Find(id));
        client.SendSuccess();
    }

    public static void GoTo(Client client, string[] words)
    {
        var id = words.Length is 1 or 2 ? words[0] : throw new CommandException("Usage: menu_goto <menuid> [<predecessor_id>]");
        var entry = client.Menu.Find(id);
        if (words is [_, var previous])
        {
            client.Menu.Set(entry, "-prev", previous);
        }

        client.Server.Navigator.Open(entry);
        client.SendSuccess();
    }

    public static void SetMain(Client client, string[] words)
    {
        var id = words is [var only] ? only : throw new CommandException("Usage: menu_set_main <menuid>");
        client.Server.Navigator.Main = id == "_main_" ? null : client.Menu.Find(id);
        client.SendSuccess();
    }

    private static Entry Make(string type) => type switch
    {
        "menu" => new MenuEntry(),
        "action" => new ActionEntry(),
        "checkbox" => new CheckboxEntry(),
        "ring" => new RingEntry(),
        "slider" => new NumberEntry(isSlider: true),
        "numeric" => new NumberEntry(isSlider: false),
        "alpha" => new TextEntry(),
        "ip" => new AddressEntry(),
        _ => throw new CommandException("Invalid menuitem type"),
    };

    // Each bad word is refused, and the command succeeds regardless.
    private static void SetOptions(Client client, Entry entry, string[] words)
    {
        for (var index = 0; index < words.Length; index++)
        {
            var option = words[index];
            if (!entry.Options.ContainsKey(option))
            {
                client.SendError($"Unknown option for this item: {Arguments.Quote(option)}");
                continue;
            }

            var value = words.ElementAtOrDefault(++index);
            client.RunOrReport(() => client.Menu.Set(entry, option, value ?? throw new CommandException($"Missing value at {option}")));
        }

        client.SendSuccess();
    }
}
