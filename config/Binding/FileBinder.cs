using CharConsole.Config.Hardware;
using CharConsole.Config.Menus;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Widgets;

namespace CharConsole.Config.Binding;

/// <summary>Binds a whole file: each table's binder, in the order in which they need each other.</summary>
internal sealed class FileBinder
{
    private static readonly TableDescriptor Footer = new(
        "footer",
        "[footer]",
        new("rows", RowBinder.RowsType, "At the bottom of every screen.") { IsRequired = true },
        new("when", KeyType.Expression, "Shown only while this is true."));

    public static readonly TableDescriptor Descriptor = new(
        "file",
        "a panel",
        new("display", KeyType.Table(() => HardwareBinder.Display), "The module and its wiring.") { IsRequired = true },
        new("input", KeyType.Table(() => InputBinder.Descriptor), "Buttons and knobs."),
        new(
            "values",
            KeyType.MapOf(KeyType.AnyOf(KeyType.Table(() => ValueBinder.Descriptor), KeyType.Scalar)),
            "What templates can name."),
        new("glyphs", GlyphBinder.Type, "Pictures, used as glyph.NAME."),
        new("screen", KeyType.ListOf(KeyType.Table(() => ScreenBinder.Descriptor)), "The pages."),
        new("footer", KeyType.Table(() => Footer), "Shared by the pages."),
        new("alert", KeyType.ListOf(KeyType.Table(() => AlertBinder.Descriptor)), "Screens that interrupt."),
        new("menu", KeyType.Table(() => MenuBinder.Descriptor), "Opened by enter."),
        new("lcdproc", KeyType.Table(() => LcdprocBinder.Descriptor), "Serves LCDproc's clients, in the place of LCDd."),
        new("mqtt", KeyType.Table(() => MqttBinder.Descriptor), "Joins a broker, and Home Assistant."),
        new("screensaver", KeyType.Table(() => ScreensaverBinder.Descriptor), "Rests the display."),
        new("keys", KeyType.MapOf(MenuBinder.ItemType), "What keys do on every screen, by name; also hold_NAME and knob."),
        new("backlight", KeyType.Table(() => LightBinder.Descriptor), "When the display is lit, and how."),
        new("words", KeyType.Table(() => WordBinder.Descriptor), "The words that the panel itself shows."));

    private readonly Section _file;
    private readonly Diagnostics _faults;
    private readonly BindContext _context;
    private readonly PanelOptions _hardware;
    private readonly KeyNames _keys = new();
    private readonly List<Action<PanelInstance>> _parts = [];

    /// <param name="file">Its root table.</param>
    /// <param name="name">The panel's name.</param>
    /// <param name="directory">What relative paths start from.</param>
    /// <param name="program">Null if no program runs it.</param>
    public FileBinder(Section file, string name, string directory, ProgramBindings? program)
    {
        _file = file;
        _faults = file.Diagnostics;
        _context = new(new(new(), _faults), directory, HasBroker: file["mqtt"]?.Table is not null, program);
        _hardware = new() { Name = name };
    }

    public BoundFile Bind()
    {
        if (!_file.Has("display"))
        {
            _file.ReportMissing("a panel needs a [display] table, with a model such as model = \"lcd1602\"");
        }

        var (size, farewell) = HardwareBinder.Bind(_file, _hardware, _keys, _faults, _context.Directory);
        var lcdproc = LcdprocBinder.Bind(_file["lcdproc"], _faults);
        _keys.AcceptsAnyName = lcdproc is not null;
        _keys.PublishesWiredKeys = _context.HasBroker;
        var (words, language) = new WordBinder(_faults).Bind(_file["words"]);
        _parts.Add(panel => panel.Options.Words = words ?? panel.Options.Words);
        _parts.Add(new GlyphBinder(_faults).Bind(_file["glyphs"], _context.Symbols));
        _parts.AddRange(new ValueBinder(_context).Bind(_file["values"]));
        var mqtt = Section.Open(_file["mqtt"], MqttBinder.Descriptor, _faults);
        var createMqtt = mqtt is null ? null : new MqttBinder(mqtt, _context).Bind(_hardware.Name);

        var rows = new RowBinder(_context.Liquid, _faults, size);
        var screens = BindScreens(size, footerRows: BindFooter(rows));
        var reachability = new KeyReachabilityCheck(_hardware, _faults);
        BindMenusAndKeys(screens, reachability);
        BindAlerts(rows);
        Add(farewell is null ? null : rows.BindFullScreen(farewell).Build, (options, content) => options.Farewell = new(content));
        Add(ScreensaverBinder.Bind(_file["screensaver"], size?.Columns, _context.Liquid), (options, saver) => options.Screensaver = saver);
        BindLight(Section.Open(_file["backlight"], LightBinder.Descriptor, _faults));
        _context.FinalChecks.ForEach(check => check());

        // A fault elsewhere may have cost it a key.
        if (!_faults.AreFatal)
        {
            reachability.Check(screens.ConvertAll(screen => screen.Table), _file["keys"]);
        }

        return new(_hardware, _keys, _context.Symbols) { Language = language, Lcdproc = lcdproc, CreateMqtt = createMqtt, Parts = _parts };
    }

    // What the file does not have is left as the program has it.
    private void Add<T>(Func<Scope, T>? create, Action<PanelOptions, T> assign)
    {
        if (create is not null)
        {
            _parts.Add(panel => assign(panel.Options, create(panel.Scope)));
        }
    }

    // [screen] for [[screen]] can only mean one of them.
    private IEnumerable<Section> Tables(Node? node, TableDescriptor descriptor) =>
        (node is null ? [] : node.Items ?? [node]).Select(table => Section.Open(table, descriptor, _faults)).OfType<Section>();

    // Returns the rows that the footer always takes.
    private int BindFooter(RowBinder rowBinder)
    {
        if (Section.Open(_file["footer"], Footer, _faults) is not { } table)
        {
            return 0;
        }

        var rows = rowBinder.BindFullScreen(table.Required("rows"));
        var when = _context.Liquid.Condition(table["when"]);
        _parts.Add(panel =>
        {
            panel.Options.Footer = rows.Build(panel.Scope);
            panel.Options.Footer.When = when(panel.Scope);
        });
        return table.Has("when") ? 0 : rows.Height;
    }

    private List<ScreenBinder> BindScreens((int Columns, int Rows)? size, int footerRows)
    {
        var screens = new List<ScreenBinder>();
        var names = new HashSet<string>();
        var consoles = 0;
        foreach (var table in Tables(_file["screen"], ScreenBinder.Descriptor))
        {
            consoles += table.Has("console") ? 1 : 0;
            var screen = new ScreenBinder(table, $"console {consoles}", size, footerRows, _context);
            screens.Add(screen);
            if (screen.Name is { } name && !names.Add(name))
            {
                _faults.Add(table["name"]!.At, $"two screens are named {name}; rename one");
            }
        }

        return screens;
    }

    private void BindMenusAndKeys(List<ScreenBinder> screens, KeyReachabilityCheck reachability)
    {
        var menus = new MenuBinder([.. screens.Select(screen => screen.Name).OfType<string>().Distinct()], reachability);
        var (createMenu, wraps) = menus.Bind(_file["menu"], _context);
        _hardware.MenusWrap = wraps;

        var keys = new KeyBinder(_keys, menus, reachability);
        var fillKeys = keys.Bind(_file["keys"], _context);
        var definitions = screens.ConvertAll(screen => screen.BindKeys(keys));
        _parts.Add(panel => ScreenDefinition.AddAll(definitions, panel));
        _parts.Add(panel => fillKeys(panel.Options.Keys, panel.Scope));
        Add(createMenu, (options, menu) => options.Menu = menu);

        // A program may bind the wired keys itself.
        foreach (var (key, at) in _context.Program is null ? _keys.Wired : [])
        {
            if (_keys.Fault(key) is { } fault)
            {
                _faults.Add(at, fault);
            }
        }
    }

    private void BindAlerts(RowBinder rows)
    {
        foreach (var table in Tables(_file["alert"], AlertBinder.Descriptor))
        {
            Add(AlertBinder.Bind(table, rows, _context.Liquid), (options, alert) => options.Alerts = [.. options.Alerts, alert]);
        }
    }

    private void BindLight(Section? table)
    {
        if (table is null)
        {
            return;
        }

        _hardware.LightDevice = LightDeviceBinder.Bind(table);
        Add(new LightBinder(_faults).Rules(table, _context.Liquid), (options, light) => options.Backlight = light);
        table.Close("a light that is not an I2C chip");
        if (_hardware.Bus is Aip31068Bus && !table.Has("device"))
        {
            _faults.Add(table.At, "this display cannot switch its own light; give the light's device, such as \"pca9633\"", fatal: false);
        }
    }
}
