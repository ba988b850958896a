namespace CharConsole.Config;

/// <summary>What an item or a setting does: `set`, `run`, `post`, `publish` and `call`, in that order.</summary>
internal sealed class ActionBinder(PanelFile panel, Liquid liquid, CommandBinder commands, ShareBinder sharing)
{
    public static readonly string[] Kinds = ["set", "run", "post", "publish", "call"];

    private readonly Diagnostics _faults = panel.Diagnostics;

    /// <summary>Null if it does nothing. Its first step is filled in at once, from the values that the user is looking at.</summary>
    /// <param name="section">The item or the setting.</param>
    /// <param name="edited">The setting whose change it follows, if it does.</param>
    public ActionFactory? Bind(Section section, Setting? edited)
    {
        ActionFactory?[] own = [.. Sets(section["set"]), Run(section["run"]), Post(section), sharing.Publish(section["publish"], edited)];
        var worded = own.OfType<ActionFactory>().Select(step => ActionSteps.WithSafeMessages(panel.Values, step));
        List<ActionFactory> steps = [.. worded.Append(Call(section["call"])).OfType<ActionFactory>()];
        return steps is [] ? null : (scope, value) =>
        {
            value ??= scope.Item is { } item and not Fields ? Data.Print(item) : null;
            var first = steps[0](scope, value);
            return async stop =>
            {
                await first(stop);
                await ActionSteps.InOrder(panel.Values, steps.Skip(1).Select(step => (Func<PreparedAction>)(() => step(scope, value))), stop);
            };
        };
    }

    /// <summary>The setting that a key names.</summary>
    public Setting? FindSetting(string name, Position at, string key)
    {
        var found = panel.Values.Find(name);
        if (found is not Setting)
        {
            _faults.Add(at, found is null
                ? $"\"{name}\" is not a setting in [values]; {Spelling.Hint(name, panel.Values.Settings.Select(known => known.Name))}"
                : $"{name} cannot be edited; {key} needs a setting, which is a value with a default");
        }

        return found as Setting;
    }

    private List<ActionFactory?> Sets(Node? node)
    {
        if (node?.Table is { Count: 0 })
        {
            _faults.Add(node.At, "set needs a setting and its value, such as set = { mode = \"eco\" }");
        }

        return [.. _faults.Entries(node).Select(entry => Set(entry.Key, entry.Value))];
    }

    private ActionFactory? Set(string name, Node node)
    {
        var isFixed = node.Value is not string text || !Liquid.IsTemplate(text);
        var templates = new List<Template>();
        liquid.Collector = templates;
        var read = node.Value switch
        {
            bool flag => _ => flag ? "true" : "false",
            long or double when Data.Number(_faults.Number(node)).ToStringValue() is var number => _ => number,
            _ => liquid.Text(node).Read,
        };
        liquid.Collector = null;
        if (FindSetting(name, node.KeyAt, "set") is not { } setting)
        {
            return null;
        }

        setting.Writers.AddRange(templates);
        try
        {
            if (isFixed && setting.Bounds.AreFixed)
            {
                setting.Accept(read(new(panel.Values)));
            }
        }
        catch (FormatException error)
        {
            _faults.Add(node.At, error.Message);
        }

        return (scope, _) => setting.Applier.Change(setting.Accept(read(scope)));
    }

    private ActionFactory? Run(Node? node)
    {
        if (commands.Bind(node) is not { } make)
        {
            return null;
        }

        return (scope, value) =>
        {
            var command = make(scope) with { Value = value, Variables = scope.Variables };
            return stop => panel.Run(command, stop);
        };
    }

    private ActionFactory? Post(Section section)
    {
        if (!section.Has("post"))
        {
            return null;
        }

        var make = new RequestBinder(panel, liquid).ForAction(section);
        return (scope, _) =>
        {
            var call = make(scope);
            return stop => panel.Post(call, stop);
        };
    }

    private ActionFactory? Call(Node? node)
    {
        if (_faults.Text(node) is not { } name)
        {
            return null;
        }

        if (panel.ProgramBindings?.Actions is { } given && !given.ContainsKey(name))
        {
            _faults.Add(node!.At, $"the program gives no action named {name}; {Spelling.Hint(name, given.Keys)}");
        }

        return (scope, value) =>
        {
            value ??= scope.Item is { } item ? Data.Print(item) : null;
            return stop => panel.Call(name, value, stop);
        };
    }
}
