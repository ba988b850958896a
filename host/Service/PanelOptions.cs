using CharConsole.Service.Io;
using CharConsole.Service.State;
using CharConsole.Service.Storage;
using CharConsole.Widgets.Screens;

namespace CharConsole;

/// <summary>A panel: its hardware, and what it shows. It is read as the panel starts, and made anew for each reload.</summary>
public sealed class PanelOptions
{
    // Well within Unicode's first private-use area.
    private const int MaxGlyphs = 4096;

    private readonly List<Glyph> _glyphs = [];
    private readonly Bindings _keys = [];
    private string? _stateDirectory;

    /// <summary>
    /// Raised on the panel's thread when these options take effect, at the start or in a reload, before anything is drawn from them.
    /// </summary>
    public event Action<Panel>? Loaded;

    /// <summary>
    /// Raised on the panel's thread for a key that is bound or is pressed on a screen, before it acts. It is never raised in an editor,
    /// for a character that is not bound, or for a key that only wakes the panel or dismisses an alert.
    /// </summary>
    public event Action<KeyPress>? Pressed;

    /// <summary>
    /// For the preview's title, the control socket and the stored files. Unless set, the name it was added under, or the program's.
    /// </summary>
    public string Name { get; set; } = AppDomain.CurrentDomain.FriendlyName;

    /// <summary>The file that this description came from, for the panel's status; null if there is none.</summary>
    public string? FilePath { get; set; }

    /// <summary>The module; the common 16x2 LCD unless set.</summary>
    public DisplayModel Display { get; set; } = DisplayModel.Lcd1602;

    /// <summary>How the display is wired. Without one, the panel runs in the preview.</summary>
    public Bus? Bus { get; set; }

    /// <summary>A display of your own, in the place of <see cref="Display"/> and <see cref="Bus"/>.</summary>
    public CharacterDisplay? CustomDisplay { get; set; }

    /// <summary>The size of whichever display it has, in characters.</summary>
    public (int Columns, int Rows) Size => (Model.Columns, Model.Rows);

    /// <summary>A backlight that has a chip or a driver of its own. A pin of the bus needs no mention.</summary>
    public LightDevice? LightDevice { get; set; }

    /// <summary>Its buttons and knobs. The keys of an MCP23017 plate or a serial module need no mention.</summary>
    public IList<Input> Inputs { get; set; } = [];

    /// <summary>Auto unless set.</summary>
    public PanelOutput Output { get; set; }

    /// <summary>
    /// Whether to start even if another process has the display, and take it over when that one ends. Unless set, the start then
    /// throws <see cref="DisplayInUseException"/>.
    /// </summary>
    public bool WaitsIfInUse { get; set; }

    /// <summary>The pages, which Up and Down turn. With none and no menu, the panel shows its terminal.</summary>
    public IList<Screen> Screens { get; set; } = [];

    /// <summary>Drawn at the bottom of every page.</summary>
    public Widget? Footer { get; set; }

    /// <summary>Screens that interrupt.</summary>
    public IList<Alert> Alerts { get; set; } = [];

    /// <summary>Opened by Enter, while its condition holds. A panel without screens shows it all the time.</summary>
    public Menu? Menu { get; set; }

    /// <summary>
    /// What keys do on every screen: <c>Keys["play"] = new ActionItem(...)</c>. "hold_play" is a long press, and "knob" both ways of
    /// the knob. An open menu keeps each <see cref="Key"/> for itself; keys of other names work there too. They may be changed
    /// later, on the panel's thread.
    /// </summary>
    public IDictionary<KeyPress, MenuItem> Keys => _keys;

    /// <summary>
    /// Keys that mean something although the options do not show it, such as those that the pages of <c>Screen.Each</c> bind. They are
    /// added to its <see cref="KnownKeys"/>.
    /// </summary>
    public IList<KeyPress> ExtraKeys { get; set; } = [];

    /// <summary>Whether the control socket and MQTT refuse a key that is not among its <see cref="KnownKeys"/>.</summary>
    public bool RefusesUnknownKeys { get; set; }

    /// <summary>Whether lists and editors go round. Unless set, they do if the inputs can move only one way.</summary>
    public bool? MenusWrap { get; set; }

    /// <summary>The words that the panel itself shows.</summary>
    public PanelWords Words { get; set; } = new();

    /// <summary>When the display is lit, and how. Without it, as <see cref="Panel.Light"/> says.</summary>
    public Backlight? Backlight { get; set; }

    /// <summary>Unless set, an OLED has one with the defaults and an LCD has none.</summary>
    public Screensaver? Screensaver { get; set; }

    /// <summary>Left up when the panel stops. Without it, the display goes dark.</summary>
    public Screen? Farewell { get; set; }

    /// <summary>
    /// How often the widgets' functions are read when nothing else calls for a frame; 1 s unless set, on the clock's second.
    /// With null, call <see cref="Panel.Refresh"/> when a value changes.
    /// </summary>
    public TimeSpan? RefreshInterval { get; set => field = NullIfNever(value); } = TimeSpan.FromSeconds(1);

    /// <summary>The longest that garbage from electrical noise stays on the display; 10 s unless set, and null for no repair.</summary>
    public TimeSpan? RepairInterval { get; set => field = NullIfNever(value); } = TimeSpan.FromSeconds(10);

    /// <summary>Lets timed repair resynchronise an OLED that cannot be read. Some modules then swap their rows.</summary>
    public bool ResyncOled { get; set; }

    /// <summary>
    /// Where saved settings and an OLED's wear are kept. Unless set: CHARCONSOLE_STATE_DIR, else systemd's state directory, else
    /// ~/.local/state/charconsole. A <see cref="TestPanel"/> keeps settings only if this is set.
    /// </summary>
    public string StateDirectory
    {
        get => _stateDirectory ?? StateFolder.Find(Environment.GetEnvironmentVariable);
        set => _stateDirectory = value;
    }

    /// <summary>The computer's address, processor, memory and disks, for widgets to read.</summary>
    public SystemValues System { get; } = new();

    /// <summary>
    /// Gets each action that is given to <see cref="Panel.RunAsync"/>, such as a TOML file's commands and requests. Unless set, it
    /// executes them. One that only notes their descriptions makes the panel a dry run.
    /// </summary>
    public Func<PanelAction, CancellationToken, Task> ActionRunner { get; set; } = (action, stop) => action.ExecuteAsync(stop);

    /// <summary>
    /// Functions that each give a warning for <see cref="PanelStatus.Warnings"/>, or null while all is well. They are called on the
    /// panel's thread. A function's name is not shown; it only lets a later description replace it.
    /// </summary>
    public IDictionary<string, Func<string?>> Warnings { get; } = new OrderedDictionary<string, Func<string?>>();

    /// <summary>
    /// Functions that each give a connection's state for <see cref="PanelStatus.Connections"/>, or null while there is none. They are
    /// called on the panel's thread. <c>charconsole status</c> shows the one named "broker".
    /// </summary>
    public IDictionary<string, Func<ConnectionStatus?>> Connections { get; } = new OrderedDictionary<string, Func<ConnectionStatus?>>();

    internal ValueDeclarations Declarations { get; } = new();

    internal RuntimeSetup Setup { get; set; } = new();

    internal bool HasOwnStateDirectory => _stateDirectory is not null;

    internal string WearPath => WearFile.PathOf(StateDirectory, Name, Model);

    internal IReadOnlyList<Glyph> Glyphs => _glyphs;

    internal DisplayModel Model => CustomDisplay?.Model ?? Display;

    internal Bus? Wiring => CustomDisplay?.Wiring ?? Bus?.WithDefaultsFor(Display);

    /// <summary>The inputs, and the keys that come with the display.</summary>
    internal IEnumerable<Input> AllInputs => Wiring?.BuiltInInput(Model) is { } own ? Inputs.Append(own) : Inputs;

    internal HardwareOptions Hardware => new()
    {
        Model = Model,
        Wiring = Wiring,
        LightDevice = LightDevice,
        Inputs = [.. AllInputs],
        Output = Output,
        WaitsIfInUse = WaitsIfInUse,
        Repair = new(RepairInterval, ResyncOled),
    };

    /// <summary>Panels with equal signatures share their hardware across a reload.</summary>
    internal object?[] HardwareSignature =>
        [Model, Wiring?.Signature, $"{LightDevice}", Output, RepairInterval, ResyncOled, .. Inputs.Select(input => input.Signature)];

    internal IEnumerable<KeyPress> BoundKeys => Keys.Keys.Concat(Screens.OfType<Screen>().SelectMany(screen => screen.Keys.Keys));

    /// <summary>The keys that it has or binds, and that a terminal's keyboard lacks.</summary>
    internal IEnumerable<KeyPress> NamedKeys => AllInputs.SelectMany(input => input.Keys)
        .Concat(BoundKeys)
        .Select(key => key with { IsLong = false })
        .Where(key => key is { Key: null, Character: null } && key != KeyPress.Backspace && key != Bindings.Knob)
        .Distinct();

    internal bool Wraps => MenusWrap ?? (HasKey(KeyPress.Single) || (AllInputs.Any() && !MovesBothWays));

    private bool MovesBothWays => (HasKey(Key.Up) || HasKey(Key.Counterclockwise)) && (HasKey(Key.Down) || HasKey(Key.Clockwise));

    /// <summary>Whether any of its inputs can report a key, the keys that come with the display included.</summary>
    public bool HasKey(KeyPress key) => AllInputs.Any(input => input.Keys.Any(its => its.Name == key.Name));

    /// <summary>The keys that mean something to these options now. A running panel has <see cref="Panel.KnownKeys"/>.</summary>
    public KnownKeys GetKnownKeys() => new(this);

    /// <summary>Adds a setting or another named value. <see cref="PanelValueExtensions"/> has the usual ways to make one.</summary>
    /// <returns>The same value.</returns>
    /// <exception cref="ArgumentException">The name is taken or has . or [ in it, or a setting's rules refuse its default.</exception>
    public TValue Add<TValue>(TValue value)
        where TValue : PanelValue
    {
        ArgumentNullException.ThrowIfNull(value);
        Declarations.Add(value);
        return value;
    }

    /// <summary>A setting that has been added already, such as by a TOML file, for a widget or a menu item of these options.</summary>
    /// <typeparam name="T">Any type of the setting's <see cref="Setting.Kind"/>, such as <see cref="double"/> for a number.</typeparam>
    /// <exception cref="ArgumentException">There is no such setting, or it cannot be of that type.</exception>
    public Setting<T> GetSetting<T>(string name) => Declarations.GetSetting<T>(name);

    /// <summary>Gives a glyph a character, so that it can go in any of this panel's text, as the <see cref="Icons"/> do.</summary>
    /// <returns>One private-use character, from U+E000 on. Take those out of any text from outside that must not show glyphs.</returns>
    /// <exception cref="InvalidOperationException">The panel has 4096 already.</exception>
    public string DefineGlyph(Glyph glyph)
    {
        if (_glyphs.Count == MaxGlyphs)
        {
            throw new InvalidOperationException($"A panel has at most {MaxGlyphs} glyphs.");
        }

        _glyphs.Add(glyph);
        return $"{(char)(Canvas.FirstGlyph + _glyphs.Count - 1)}";
    }

    internal void RaiseLoaded(Panel panel) => Loaded?.Invoke(panel);

    internal Content CreateContent()
    {
        var emitsLight = Model.Chip.EmitsLight;
        var screensaver = Screensaver ?? (emitsLight ? new() : null);
        return new(
            Screens.Count == 0 && Menu is null ? [new(new TerminalView())] : [.. Screens.OfType<Screen>()],
            Footer,
            [.. Alerts],
            Menu,
            screensaver is null ? null : new(screensaver, emitsLight, AllInputs.Any(), Model.Chip.GlyphSlots))
        {
            Keys = _keys,
            Pressed = press => Pressed?.Invoke(press),
            Backlight = Backlight ?? new(),
            EmitsLight = emitsLight,
        };
    }

    internal void Validate()
    {
        if ((HardwareFault() ?? IntervalFault()) is { } fault)
        {
            throw new ArgumentException($"The panel cannot start: {fault}.");
        }
    }

    private static TimeSpan? NullIfNever(TimeSpan? interval) => interval == Timeout.InfiniteTimeSpan ? null : interval;

    private string? HardwareFault()
    {
        if (Wiring is null && Output is PanelOutput.Hardware or PanelOutput.Mirror)
        {
            return "there is no bus to find the hardware on";
        }

        var direct = Wiring as DirectBus;
        var sharingChip = Inputs.OfType<GpioInput>().Where(input => (input.GpioChip ?? direct?.GpioChip) == direct?.GpioChip);
        return Wiring?.FindError(Model)
            ?? LightDevice?.ValidationError
            ?? Inputs.Select(input => input.ValidationError).FirstOrDefault(fault => fault is not null)
            ?? Bus.WiringError([.. direct?.Wires ?? [], .. sharingChip.SelectMany(input => input.Wires)]);
    }

    private string? IntervalFault() =>
        RepairInterval <= TimeSpan.Zero || RefreshInterval <= TimeSpan.Zero ? "an interval must be positive, or null" : null;
}
