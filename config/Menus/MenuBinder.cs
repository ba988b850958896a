using CharConsole.Config.Actions;
using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Menus;

/// <summary>Binds [menu], and the items that keys are bound to. An item is bound once, and made for each scope that it is in.</summary>
/// <param name="screens">The names of the file's screens.</param>
/// <param name="reachability">Told of all that needs a key to get to.</param>
internal sealed class MenuBinder(IEnumerable<string> screens, KeyReachabilityCheck reachability)
{
    public static readonly KeyType ItemType = KeyType.Table(() => ItemDescriptor!);

    private static readonly KeyDescriptor Label = new("label", KeyType.Template, "A template; optional for a key.");
    private static readonly KeyDescriptor When = new("when", KeyType.Expression, "Shown only while this is true.");
    private static readonly KeyDescriptor Each = new("each", KeyType.Expression, "Repeats it for each item of a list.");
    private static readonly KeyDescriptor Confirm = new("confirm", KeyType.Boolean, "Asks before running.") { Default = false };
    private static readonly KeyDescriptor Submenu = new("items", KeyType.ListOf(ItemType), "Makes it a submenu.");
    private static readonly KeyDescriptor Value = new("value", KeyType.Template, "A template, shown at the right.");
    private static readonly KeyDescriptor Link = new("screen", KeyType.Text, "The name of the screen that it shows.");
    private static readonly KeyDescriptor Timeout = EditorBinder.Timeout;

    private static readonly TableDescriptor ItemDescriptor = new("item", "a menu item", Label, When, Each)
    {
        Kinds =
        [
            new(Submenu, Timeout),
            .. EditorBinder.Kinds,
            new(Value),
            new(Link, Timeout),
            .. ActionBinder.Descriptors.Select(action => new KindDescriptor(action.Selector!, [.. action.Keys[1..], Timeout, Confirm])),
        ],
    };

    private static readonly KeyDescriptor Wrap = new("wrap", KeyType.Boolean, "Whether lists and editors go round.");

    public static readonly TableDescriptor Descriptor = new(
        "menu",
        "[menu]",
        new("items", KeyType.ListOf(ItemType), "From the top.") { IsRequired = true },
        new("timeout", KeyType.DurationOrNever(), "Closes the menu when idle; 30s unless set, false for never.") { Default = "30s" },
        Wrap);

    /// <summary>Null for either if the file does not say.</summary>
    public (Func<Scope, Menu>? Create, bool? Wraps) Bind(Node? node, BindContext context)
    {
        if (Section.Open(node, Descriptor, context.Faults) is not { } menu)
        {
            return default;
        }

        var wraps = context.Faults.Flag(menu[Wrap]);
        reachability.NoteMenu(menu.At);
        return (BindMenu(menu, depth: 1, context), wraps);
    }

    /// <summary>Null if it is faulty.</summary>
    /// <param name="node">The item.</param>
    /// <param name="depth">How many menus it is within.</param>
    /// <param name="key">The key that it is bound to, if it is.</param>
    /// <param name="context">The file around it.</param>
    public Func<Scope, MenuItem>? BindItem(Node node, int depth, KeyPress? key, BindContext context)
    {
        if (Section.Open(node, ItemDescriptor, context.Faults) is not { } table)
        {
            return null;
        }

        if (key is not null || !table.Has(Each))
        {
            return BindLine(table, depth, key, context).Create;
        }

        // In the expression itself, both `item` and `parent` are the outer item.
        var outer = context.Liquid.Items;
        var each = context.Liquid.Within(outer is [var item, ..] ? [item, item] : []).Expression(table[Each]);
        var (create, label) = BindLine(table, depth, key, context.Within([each?.Item ?? InferredType.Unknown, .. outer]));
        return create is null || each is null ? null : scope => MenuItem.Each(new ItemScopes(each, scope, label).Scopes, create);
    }

    private Func<Scope, Menu>? BindMenu(Section table, int depth, BindContext context)
    {
        var items = table.Required(Submenu.Name);
        var timeout = table.Duration(Timeout);
        if (depth > Limits.MenuDepth)
        {
            context.Faults.Add(table.At, $"menus are nested past the limit of {Limits.MenuDepth} deep");
            return null;
        }

        var nodes = context.Faults.List(items) ?? [];
        var factories = nodes.Select(item => BindItem(item, depth, key: null, context)).OfType<Func<Scope, MenuItem>>().ToList();
        reachability.NoteList(table.At, isLong: nodes.Count > 1 || nodes.Exists(item => item.Table?.ContainsKey(Each.Name) == true));
        return scope => new([.. factories.Select(create => create(scope))]) { Timeout = timeout };
    }

    private (Func<Scope, MenuItem>? Create, Func<Scope, string> Label) BindLine(
        Section table, int depth, KeyPress? key, BindContext context)
    {
        var labelNode = key is null ? table.Required(Label.Name) : table[Label];
        var label = context.Liquid.Text(labelNode).Read;
        var when = context.Liquid.Condition(table[When]);
        if (table.Kind() is not { } kind)
        {
            return (null, label);
        }

        var isEditor = EditorBinder.Kinds.Contains(kind);
        if (labelNode is null && (isEditor ? table[kind.Name]?.Value as string : key?.Name) is { } name)
        {
            label = _ => name;
        }

        var create = isEditor ? BindEditor(table, kind, isBound: key is not null, context) : BindOther(table, kind, depth, context);
        table.Close($"{(key is null ? "an item" : "a key")} with {kind.Name}");
        return (create is null ? null : Labelled, label);

        MenuItem Labelled(Scope scope)
        {
            var item = create(scope);
            item.Label = item is TemplatedActionItem action ? () => label(action.Scope) : () => label(scope);
            item.When = when(scope);
            return item;
        }
    }

    // A bound number or choice changes in place, and a toggle always does.
    private Func<Scope, MenuItem>? BindEditor(Section table, KindDescriptor kind, bool isBound, BindContext context)
    {
        var hasSteps = kind == EditorBinder.Number || kind == EditorBinder.Choice;
        if (kind != EditorBinder.Toggle && !(isBound && hasSteps))
        {
            reachability.NoteEditor(table.At, needsBothWays: hasSteps);
        }

        return new EditorBinder(table, isBound, context).Bind(kind);
    }

    private Func<Scope, MenuItem>? BindOther(Section table, KindDescriptor kind, int depth, BindContext context)
    {
        if (kind.Selector == Submenu)
        {
            return BindMenu(table, depth + 1, context);
        }

        if (kind.Selector == Value)
        {
            var read = context.Liquid.Text(table[Value]).Read;
            return scope => new ValueItem("", () => read(scope));
        }

        return kind.Selector == Link ? BindLink(table, context) : BindAction(table, context);
    }

    private Func<Scope, MenuItem>? BindLink(Section table, BindContext context)
    {
        var timeout = table.Duration(Timeout);
        var name = context.Faults.Name(table[Link], screens);
        reachability.NoteLink(name);
        return name is null ? null : scope => new ScreenItem("", scope.Values.Instance.Screens[name]) { Timeout = timeout };
    }

    private Func<Scope, MenuItem>? BindAction(Section table, BindContext context)
    {
        var actions = ActionBinder.Bind(table, context, edited: null);
        var confirms = table.Flag(Confirm);
        var timeLimit = table.Duration(Timeout);
        if (confirms)
        {
            reachability.NoteList(table.At, isLong: true);
        }

        return actions is null ? null : scope => new TemplatedActionItem(actions, scope) { Confirms = confirms, TimeLimit = timeLimit };
    }
}
