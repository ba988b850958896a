namespace CharConsole.Config;

/// <summary>[menu], and the items that keys are bound to. An item is bound once, and made for each scope that it is in.</summary>
internal sealed class MenuBinder(
    PanelFile panel, Liquid liquid, ActionBinder actions, EditorBinder editors, Dictionary<string, Screen> screens, KeyReachabilityCheck reachability)
{
    private static readonly string[] Kinds = ["items", .. EditorBinder.Kinds, "value", "screen", .. ActionBinder.Kinds];

    private readonly Diagnostics _faults = panel.Diagnostics;

    public Menu? Bind(Node? node)
    {
        if (Section.Open(node, Grammar.Menu, _faults) is not { } menu)
        {
            return null;
        }

        panel.Bound.MenusWrap = _faults.Flag(menu["wrap"]);
        reachability.NoteMenu(menu.At);
        return Menu(menu, 1)?.Invoke(new(panel.Values));
    }

    /// <summary>Null if it is faulty.</summary>
    /// <param name="node">The item.</param>
    /// <param name="depth">How many menus it is within.</param>
    /// <param name="key">The key that it is bound to, if it is.</param>
    public Func<Scope, MenuItem>? Item(Node node, int depth, KeyPress? key = null)
    {
        if (Section.Open(node, Grammar.Item, _faults) is not { } section)
        {
            return null;
        }

        var outer = liquid.Items;
        var repeats = key is null && section.Has("each");

        // In the expression itself, both `item` and `parent` are the outer item.
        liquid.Items = outer is [var item, ..] ? [item, item] : [];
        var each = repeats ? liquid.Expression(section["each"]) : null;
        liquid.Items = repeats ? [each?.Item ?? InferredType.Unknown, .. outer] : outer;
        var (make, label) = Line(section, depth, key);
        liquid.Items = outer;
        return make is null || each is null ? make : scope => MenuItem.Each(new ItemScopes(each, scope, label).Scopes, make);
    }

    private Func<Scope, Menu>? Menu(Section section, int depth)
    {
        var items = section.Required("items");
        var timeout = Timeout(section);
        if (depth > Limits.MenuDepth)
        {
            _faults.Add(section.At, $"menus are nested past the limit of {Limits.MenuDepth} deep");
            return null;
        }

        var nodes = _faults.List(items) ?? [];
        var makers = nodes.Select(item => Item(item, depth)).OfType<Func<Scope, MenuItem>>().ToList();
        reachability.NoteList(section.At, isLong: nodes.Count > 1 || nodes.Exists(item => item.Table?.ContainsKey("each") == true));
        return scope => new([.. makers.Select(make => make(scope))]) { Timeout = timeout };
    }

    private (Func<Scope, MenuItem>? Make, Func<Scope, string> Label) Line(Section section, int depth, KeyPress? key)
    {
        var labelNode = key is null ? section.Required("label") : section["label"];
        var label = liquid.Text(labelNode).Read;
        var when = liquid.Condition(section["when"]);
        if (section.Kind(Kinds) is not { } kind)
        {
            return (null, label);
        }

        var isEditor = EditorBinder.Kinds.Contains(kind);
        if (labelNode is null && (isEditor ? section[kind]?.Value as string : key?.Name) is { } name)
        {
            label = _ => name;
        }

        if (isEditor && kind != "toggle" && !(key is not null && kind is "number" or "choice"))
        {
            reachability.NoteEditor(section.At, needsBothWays: kind is "number" or "choice");
        }

        var make = isEditor ? editors.Bind(section, kind, isBound: key is not null) : Other(section, kind, depth);
        section.Close($"{(key is null ? "an item" : "a key")} with {kind}");
        return (make is null ? null : Labelled, label);

        MenuItem Labelled(Scope scope)
        {
            var item = make(scope);
            item.Label = () => label(scope);
            item.When = when(scope);
            return item;
        }
    }

    private Func<Scope, MenuItem>? Other(Section section, string kind, int depth)
    {
        switch (kind)
        {
            case "items":
                return Menu(section, depth + 1);
            case "value":
                var read = liquid.Text(section["value"]).Read;
                return scope => new ValueItem("", () => read(scope));
            case "screen":
                var timeout = Timeout(section);
                var name = _faults.Name(section["screen"], screens.Keys);
                reachability.NoteLink(name);
                return name is null ? null : _ => new ScreenItem("", screens[name]) { Timeout = timeout };
            default:
                return Action(section);
        }
    }

    private Func<Scope, MenuItem> Action(Section section)
    {
        var factory = actions.Bind(section, edited: null);
        var confirm = _faults.Flag(section["confirm"]) ?? false;
        var timeLimit = Timeout(section);
        if (confirm)
        {
            reachability.NoteList(section.At, isLong: true);
        }

        return scope => new TemplatedActionItem(panel.Values, () => factory!(scope, null), confirm, timeLimit);
    }

    private TimeSpan? Timeout(Section section) => _faults.DurationOrNever(section["timeout"], Limits.MinInterval);
}
