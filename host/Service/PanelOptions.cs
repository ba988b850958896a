using CharConsole.Service;
using CharConsole.Widgets;

namespace CharConsole;

/// <summary>Where a panel is shown.</summary>
public enum PanelOutput
{
    /// <summary>
    /// On the hardware, if its device opens and either this is a board such as a Pi or the bus names its device. Otherwise
    /// as <see cref="Preview"/>, so that a desktop's I2C bus is never written by accident.
    /// </summary>
    Auto,

    /// <summary>On the hardware, waiting for it if need be.</summary>
    Hardware,

    /// <summary>In the preview window or, without that or a terminal, as text on standard output.</summary>
    Preview,

    /// <summary>On both.</summary>
    Mirror,
}

/// <summary>A panel: its hardware, and what it shows. It is read once, as the panel starts.</summary>
public sealed class PanelOptions
{
    /// <summary>For the preview's title and the file of an OLED's wear; the program's name unless set.</summary>
    public string Name { get; set; } = AppDomain.CurrentDomain.FriendlyName;

    /// <summary>The module; the common 16x2 LCD unless set.</summary>
    public DisplayModel Display { get; set; } = DisplayModel.Lcd1602;

    /// <summary>How the display is wired. Without one, the panel runs in the preview.</summary>
    public Bus? Bus { get; set; }

    /// <summary>A display of your own, in the place of <see cref="Display"/> and <see cref="Bus"/>.</summary>
    public CharacterDisplay? CustomDisplay { get; set; }

    /// <summary>Its buttons and knobs. The keys of an MCP23017 plate need no mention.</summary>
    public IList<Input> Inputs { get; set; } = [];

    /// <summary>Auto unless set.</summary>
    public PanelOutput Output { get; set; }

    /// <summary>The pages, which Up and Down turn. With none and no menu, the panel shows its terminal.</summary>
    public IList<Screen> Screens { get; set; } = [];

    /// <summary>Drawn at the bottom of every page.</summary>
    public Widget? Footer { get; set; }

    /// <summary>Screens that interrupt.</summary>
    public IList<Alert> Alerts { get; set; } = [];

    /// <summary>Opened by Enter. A panel without screens shows it all the time.</summary>
    public Menu? Menu { get; set; }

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
    /// Where an OLED's wear is kept. Unless set: CHARCONSOLE_STATE_DIR, else systemd's state directory, else
    /// ~/.local/state/charconsole.
    /// </summary>
    public string StateDirectory { get; set; } = StoredFile.DefaultDirectory(Environment.GetEnvironmentVariable);

    /// <summary>For a TOML panel's private-use characters.</summary>
    internal IReadOnlyList<Glyph> Glyphs { get; set; } = [];

    /// <summary>Gives a TOML panel's values the loop's clock.</summary>
    internal Action<Moment>? Attach { get; set; }

    /// <summary>Panels with equal signatures share their hardware across a reload.</summary>
    internal string HardwareSignature { get; set; } = "";

    internal DisplayModel Model => CustomDisplay?.Model ?? Display;

    internal Bus? Wiring => CustomDisplay?.Wiring ?? Bus;

    /// <summary>The inputs, and the keys that come with the display.</summary>
    internal IEnumerable<Input> AllInputs => Wiring is Mcp23017Bus { IsPlate: true } plate ? Inputs.Append(new PlateInput(plate)) : Inputs;

    internal Content CreateContent() => new(
        Screens.Count == 0 && Menu is null ? [new(new TerminalView())] : [.. Screens.OfType<Screen>()],
        Footer,
        [.. Alerts],
        Menu,
        (Screensaver ?? (Model.Chip.EmitsLight ? new() : null)) is { } saver
            ? new(saver, Model.Chip.EmitsLight, AllInputs.Any())
            : null);

    private static TimeSpan? NullIfNever(TimeSpan? interval) => interval == Timeout.InfiniteTimeSpan ? null : interval;

    internal void Validate()
    {
        var chip = (Wiring as DirectBus)?.GpioChip;
        var sharingChip = Inputs.OfType<GpioInput>().Where(input => (input.GpioChip ?? chip) == chip).SelectMany(input => input.Wires);
        var fault = Wiring?.Fault(Model) ?? Inputs.Select(input => input.Fault).FirstOrDefault(fault => fault is not null)
            ?? Bus.WiringFault([.. (Wiring as DirectBus)?.Wires ?? [], .. sharingChip])
            ?? (Wiring is null && Output is PanelOutput.Hardware or PanelOutput.Mirror ? "there is no bus to find the hardware on" : null)
            ?? (RepairInterval <= TimeSpan.Zero || RefreshInterval <= TimeSpan.Zero ? "an interval must be positive, or null" : null);
        if (fault is not null)
        {
            throw new ArgumentException($"The panel cannot start: {fault}.");
        }
    }
}
