namespace CharConsole.Lcdproc;

/// <summary>A client's menu items by their ids, and what they cost it.</summary>
internal sealed class ClientMenu
{
    private const string RootId = "_client_menu_";

    private readonly Client _client;
    private readonly Dictionary<string, Entry> _byId = [];
    private readonly Quota _quota = new(Limits.MenuItems, "menu items");

    public ClientMenu(Client client)
    {
        _client = client;
        Root = new() { Client = client, Id = RootId };
    }

    public MenuEntry Root { get; }

    /// <summary>Null if there is none.</summary>
    public Entry? Look(string id) => id is "" or RootId ? Root : _byId.GetValueOrDefault(id);

    public Entry Find(string id) => Look(id) ?? throw new RefusalException("Cannot find that menu id");

    public Entry Add(string parentId, string id, Entry entry)
    {
        var parent = Find(parentId) as MenuEntry ?? throw new RefusalException("That item is not a menu");
        if (Look(id) is not null)
        {
            throw new RefusalException("Item id already in use");
        }

        if (parent.Depth >= Limits.Depth)
        {
            throw new RefusalException($"Menus may be at most {Limits.Depth} deep");
        }

        _client.Text.Check(id.Length);
        _quota.Take(1);
        _client.Text.Take(id.Length);
        entry.Client = _client;
        entry.Id = id;
        entry.Parent = parent;
        parent.Children.Add(entry);
        _byId[id] = entry;
        return entry;
    }

    public void Set(Entry entry, string option, string value)
    {
        var growth = value.Length - entry.Sizes.GetValueOrDefault(option);
        _client.Text.Check(growth);
        entry.Options[option](value);
        entry.Sizes[option] = value.Length;
        _client.Text.Take(growth);
    }

    /// <summary>The root itself stays, and loses its items.</summary>
    public void Remove(Entry entry)
    {
        _client.Stage.Navigator.Forget(entry);
        (entry as MenuEntry)?.Children.ToList().ForEach(Remove);
        if (entry.Parent is { } parent)
        {
            parent.Children.Remove(entry);
            _byId.Remove(entry.Id);
            _quota.Take(-1);
            _client.Text.Take(-entry.Id.Length - entry.Sizes.Values.Sum());
        }
    }
}
