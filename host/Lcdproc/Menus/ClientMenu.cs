using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Menus;

/// <summary>A client's menu items by their ids, and what they cost it.</summary>
internal sealed class ClientMenu
{
    private const string RootId = "_client_menu_";

    private readonly Dictionary<string, Entry> _byId = [];
    private readonly Quota _quota = new(Limits.MenuItems, "menu items");

    public ClientMenu(IClient client, MenuNavigator navigator)
    {
        Client = client;
        Navigator = navigator;
        Root = new() { Owner = this, Id = RootId };
    }

    public IClient Client { get; }

    public MenuNavigator Navigator { get; }

    public MenuEntry Root { get; }

    /// <summary>Null if there is none.</summary>
    public Entry? FindOrNull(string id) => id is "" or RootId ? Root : _byId.GetValueOrDefault(id);

    public Entry Find(string id) => FindOrNull(id) ?? throw new CommandException("Cannot find that menu id");

    public Entry Add(string parentId, string id, Entry entry)
    {
        var parent = Find(parentId) as MenuEntry ?? throw new CommandException("That item is not a menu");
        if (FindOrNull(id) is not null)
        {
            throw new CommandException("Item id already in use");
        }

        if (parent.Depth >= Limits.Depth)
        {
            throw new CommandException($"Menus may be at most {Limits.Depth} deep");
        }

        Client.TextQuota.Check(id.Length);
        _quota.Add(1);
        Client.TextQuota.Add(id.Length);
        entry.Owner = this;
        entry.Id = id;
        entry.Parent = parent;
        parent.Children.Add(entry);
        _byId[id] = entry;
        return entry;
    }

    public void Set(Entry entry, string option, string value)
    {
        var growth = value.Length - entry.Sizes.GetValueOrDefault(option);
        Client.TextQuota.Check(growth);
        entry.Options[option](value);
        entry.Sizes[option] = value.Length;
        Client.TextQuota.Add(growth);
    }

    /// <summary>The root itself stays, and loses its items.</summary>
    public void Remove(Entry entry)
    {
        Navigator.OnDeleted(entry);
        (entry as MenuEntry)?.Children.ToList().ForEach(Remove);
        if (entry.Parent is { } parent)
        {
            parent.Children.Remove(entry);
            _byId.Remove(entry.Id);
            _quota.Add(-1);
            Client.TextQuota.Add(-entry.Id.Length - entry.Sizes.Values.Sum());
        }
    }
}
