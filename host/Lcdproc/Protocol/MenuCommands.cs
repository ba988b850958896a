namespace CharConsole.Lcdproc;

/// <summary>The commands about a client's menu. Each is given the words after its name.</summary>
internal static class MenuCommands
{
    public static void Add(Client client, string[] words)
    {
        if (client.Name is null)
        {
            throw new RefusalException("You need to give your client a name first");
        }

        if (words is not [var parent, var id, var type, .. var options])
        {
            throw new RefusalException("Usage: menu_add_item <menuid> <newitemid> <type> [<text>] [<option>]+");
        }

        var entry = client.Menu.Add(parent, id, Make(type));
        SetOptions(client, entry, options is [not ['-', ..], ..] ? ["-text", .. options] : options);
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [_, var id, .. [_, ..] options])
        {
            throw new RefusalException("Usage: menu_set_item <menuid> <itemid> {<option>}+");
        }

        SetOptions(client, client.Menu.Find(id), options);
    }

    public static void Delete(Client client, string[] words)
    {
        var id = words.Length is 1 or 2 ? words[^1] : throw new RefusalException("Usage: menu_del_item <menuid> <itemid>");
        client.Menu.Remove(client.Menu.Find(id));
        client.Succeed();
    }

    public static void GoTo(Client client, string[] words)
    {
        var id = words.Length is 1 or 2 ? words[0] : throw new RefusalException("Usage: menu_goto <menuid> [<predecessor_id>]");
        var entry = client.Menu.Find(id);
        if (words is [_, var previous])
        {
            client.Menu.Set(entry, "-prev", previous);
        }

        client.Stage.Navigator.Open(entry);
        client.Succeed();
    }

    public static void SetMain(Client client, string[] words)
    {
        var id = words is [var only] ? only : throw new RefusalException("Usage: menu_set_main <menuid>");
        client.Stage.Navigator.Main = id == "_main_" ? null : client.Menu.Find(id);
        client.Succeed();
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
        _ => throw new RefusalException("Invalid menuitem type"),
    };

    // Each bad word is refused, and the command succeeds regardless.
    private static void SetOptions(Client client, Entry entry, string[] words)
    {
        for (var index = 0; index < words.Length; index++)
        {
            var option = words[index];
            if (!entry.Options.ContainsKey(option))
            {
                client.Refuse($"Unknown option for this item: {Words.Quote(option)}");
                continue;
            }

            var value = words.ElementAtOrDefault(++index);
            client.Attempt(() => client.Menu.Set(entry, option, value ?? throw new RefusalException($"Missing value at {option}")));
        }

        client.Succeed();
    }
}
