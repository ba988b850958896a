using CharConsole.Config.Schema;
using CharConsole.Config.Widgets;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[[screen]], [footer], [[alert]] and the farewell.</summary>
internal sealed class ScreenBinder(PanelFile panel, Liquid liquid, CommandBinder commands, (int Columns, int Rows)? size)
{
    private static readonly TimeSpan MinDuration = TimeSpan.FromMilliseconds(50);

    private readonly Diagnostics _faults = panel.Diagnostics;
    private readonly Scope _scope = new(panel.Values);
    private readonly RowBinder _rows = new(liquid, panel.Diagnostics, size);

    // A screen's keys may link to any screen, so they are bound once all have their names.
    private readonly List<Action<KeyBinder>> _later = [];
    private int _consoles;

    public Dictionary<string, Screen> Named { get; } = [];

    public List<Section> Sections { get; } = [];

    public void Bind(Section file, Node? farewell)
    {
        var options = panel.Bound;
        var footerRows = 0;
        if (Section.Open(file["footer"], Grammar.Footer, _faults) is { } footer)
        {
            var rows = _rows.Screenful(footer.Required("rows"));
            options.Footer = rows.Build(_scope);
            footerRows = footer.Has("when") ? 0 : rows.Height;
            options.Footer.When = liquid.Condition(footer["when"])(_scope);
        }

        Sections.AddRange(Tables(file["screen"], Grammar.Screen));
        options.Screens = [.. Sections.Select(screen => Screen(screen, footerRows))];
        options.Alerts = [.. Tables(file["alert"], Grammar.Alert).Select(Alert).OfType<Alert>()];
        options.Farewell = farewell is null ? null : new(_rows.Screenful(farewell).Build(_scope));
    }

    public void BindKeys(KeyBinder keys) => _later.ForEach(bind => bind(keys));

    // [screen] for [[screen]] can only mean one of them.
    private IEnumerable<Section> Tables(Node? node, TableDescriptor shape) =>
        (node is null ? [] : node.Items ?? [node]).Select(table => Section.Open(table, shape, _faults)).OfType<Section>();

    private Screen Screen(Section section, int footerRows)
    {
        var each = liquid.Expression(section["each"]);
        var showsFooter = _faults.Flag(section["footer"]) ?? true;
        var duration = _faults.Duration(section["show"], MinDuration);
        InferredType[] items = section.Has("each") ? [each?.Item ?? InferredType.Unknown] : [];
        liquid.Items = items;
        footerRows = showsFooter ? footerRows : 0;
        var rows = section.Kind("console", "rows") == "console"
            ? Console(section["console"]!, footerRows)
            : _rows.Screenful(section["rows"], footerRows);
        var when = liquid.Condition(section["when"]);
        liquid.Items = [];

        // `when = false` hides the screen itself, which a menu's link overrides, and not each of its pages.
        var hidden = each is not null && section["when"]?.Value is false;
        var keys = section["keys"];
        Action<IDictionary<KeyPress, MenuItem>, Scope>? fillKeys = null;
        var knownBy = keys is null ? default(Func<Scope, string>) : scope => Data.Print(scope.Item!);
        var screen = each is null ? Page(_scope) : CharConsole.Screen.Each(new ItemScopes(each, _scope, knownBy).Scopes, Page);
        _later.Add(binder =>
        {
            liquid.Items = items;
            fillKeys = binder.Bind(keys);
            liquid.Items = [];
            if (each is null)
            {
                fillKeys(screen.Keys, _scope);
            }
        });
        screen.When = hidden ? () => false : screen.When;
        screen.Name = _faults.Text(section["name"]);
        if (screen.Name is { } name && !Named.TryAdd(name, screen))
        {
            _faults.Add(section["name"]!.At, $"two screens are named {name}; rename one");
        }

        section.Close("a console");
        return screen;

        Screen Page(Scope scope)
        {
            var page = new Screen(rows.Build(scope)) { Duration = duration, When = hidden ? null : when(scope), ShowsFooter = showsFooter };
            fillKeys?.Invoke(page.Keys, scope);
            return page;
        }
    }

    private BoundWidget Console(Node node, int footerRows)
    {
        var console = Section.Open(node, Grammar.Console, _faults);
        var kind = console?.Kind("command", "pty");
        var name = $"console {++_consoles}";
        var room = (size?.Columns ?? 1, Math.Max(1, (size?.Rows ?? 1) - footerRows));
        liquid.Items = [];
        panel.Values.Define(name, new ConsoleSource(room)
        {
            Name = name,
            Definition = $"{room}{CommandBinder.Definition(node, console?["command"])}",
            Command = kind == "command" ? commands.ForSource(console!["command"]) : null,
            Link = kind == "pty" ? Path.Combine(panel.Directory, _faults.Text(console!["pty"]) ?? "") : null,
        });
        console?.Close("a console with a command");

        // By name, since after a reload the one that is running may be the last file's.
        return new(_ => new TerminalView(() => ((ConsoleSource)panel.Values.Find(name)!).Terminal), 0, 1);
    }

    private Alert? Alert(Section section)
    {
        var rows = _rows.Screenful(section.Required("rows")).Build(_scope);
        var when = liquid.Condition(section["when"])(_scope);
        var show = _faults.Duration(section["show"], MinDuration);
        var cooldown = _faults.Duration(section["cooldown"], TimeSpan.Zero);
        var priority = _faults.Integer(section["priority"], -1000, 1000);
        var alert = section.Kind("changed", "when") switch
        {
            "changed" when liquid.Expression(section["changed"]) is { } value =>
                CharConsole.Alert.OnChange(() => when?.Invoke() == false ? null : Reading.Of(value.Evaluate(_scope)), rows),
            "when" when when is not null => new Alert(when, rows),
            _ => null,
        };
        if (alert is not null)
        {
            alert.Duration = show ?? alert.Duration;
            alert.Cooldown = cooldown ?? default;
            alert.Priority = priority ?? 0;
        }

        return alert;
    }

    /// <summary>A value as it stood, for telling whether it has changed.</summary>
    private sealed record Reading(object Value)
    {
        public static Reading? Of(FluidValue value) =>
            value.IsNil() ? null : new(value.Type == FluidValues.Number ? value.ToNumberValue() : Data.Print(value));
    }
}
