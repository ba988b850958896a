using CharConsole.Config.Common;
using CharConsole.Config.Menus;
using CharConsole.Config.Schema;
using CharConsole.Config.Sources;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Widgets;

namespace CharConsole.Config.Binding;

/// <summary>
/// Binds one [[screen]]. Its keys may link to any screen, so they are bound by <see cref="BindKeys"/>, once all have their names.
/// </summary>
internal sealed class ScreenBinder
{
    public static readonly TableDescriptor Descriptor = new(
        "screen",
        "a screen",
        new("name", KeyType.Text, "For a menu's link."),
        new("show", KeyType.Duration(), "Then the next screen; without it, until a key."),
        new("when", KeyType.Expression, "Shown only while this is true."),
        new("each", KeyType.Expression, "A page for each item of this."),
        new("footer", KeyType.Boolean, "False to go without the footer.") { Default = true },
        new("keys", KeyType.MapOf(MenuBinder.ItemType), "What keys do while it is on show."))
    {
        Kinds =
        [
            new(new KeyDescriptor("console", KeyType.Table(() => ConsoleBinder.Descriptor), "Makes it a terminal.")),
            new(new KeyDescriptor("rows", RowBinder.RowsType, "From the top.")),
        ],
    };

    private readonly BindContext _context;
    private readonly Template? _each;
    private readonly Node? _keys;
    private readonly Func<PanelInstance, Func<Scope, Widget>> _content;
    private readonly Func<Scope, Func<bool>?> _when;
    private readonly TimeSpan? _duration;
    private readonly bool _showsFooter;
    private readonly bool _isHidden;

    /// <param name="table">The screen.</param>
    /// <param name="consoleName">What its console is called, if it has one.</param>
    /// <param name="size">The display's; null if that could not be told.</param>
    /// <param name="footerRows">The rows that the footer always takes.</param>
    /// <param name="context">The file around it.</param>
    public ScreenBinder(Section table, string consoleName, (int Columns, int Rows)? size, int footerRows, BindContext context)
    {
        var faults = context.Faults;
        Table = table;
        _each = context.Liquid.Expression(table["each"]);
        _showsFooter = faults.Flag(table["footer"]) ?? true;
        _duration = faults.Duration(table["show"], Limits.MinInterval);
        _context = context.Within(table.Has("each") ? [_each?.Item ?? InferredType.Unknown] : []);
        footerRows = _showsFooter ? footerRows : 0;
        _content = table.Kind()?.Name == "console"
            ? BindConsole(table["console"]!, consoleName, size, footerRows)
            : BindRows(table["rows"], size, footerRows);
        _when = _context.Liquid.Condition(table["when"]);

        // `when = false` hides the screen itself, which a menu's link overrides, and not each of its pages.
        _isHidden = _each is not null && table["when"]?.Value is false;
        _keys = table["keys"];
        Name = faults.Text(table["name"]);
        table.Close("a console");
    }

    public Section Table { get; }

    public string? Name { get; }

    /// <summary>Binds its keys, and gives the finished screen.</summary>
    public ScreenDefinition BindKeys(KeyBinder keys) => new(_content, _when, keys.Bind(_keys, _context))
    {
        Name = Name,
        Each = _each,
        Duration = _duration,
        ShowsFooter = _showsFooter,
        IsHidden = _isHidden,
        HasKeys = _keys is not null,
    };

    private Func<PanelInstance, Func<Scope, Widget>> BindRows(Node? node, (int Columns, int Rows)? size, int footerRows)
    {
        var rows = new RowBinder(_context.Liquid, _context.Faults, size).BindFullScreen(node, footerRows);
        return _ => rows.Build;
    }

    private Func<PanelInstance, Func<Scope, Widget>> BindConsole(Node node, string name, (int Columns, int Rows)? size, int footerRows)
    {
        var room = (size?.Columns ?? 1, Math.Max(1, (size?.Rows ?? 1) - footerRows));
        var add = ConsoleBinder.Bind(name, node, room, _context);
        return panel =>
        {
            var console = add(panel);
            var blank = new VirtualTerminal();
            return _ => new TerminalView(() => console.Value?.Terminal ?? blank);
        };
    }
}
