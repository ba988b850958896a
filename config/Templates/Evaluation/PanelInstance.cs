using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>
/// A file's definition as it has been put into one set of options: the core's objects that its names stand for. It has no state of
/// its own that matters, so a reload simply makes another.
/// </summary>
internal sealed class PanelInstance
{
    private readonly Dictionary<string, Func<ValueView, FluidValue>> _readers = [];
    private readonly PanelValue _now;
    private Panel? _panel;

    public PanelInstance(PanelOptions options, PanelServices services, Language language)
    {
        Options = options;
        Services = services;
        Language = language;
        Scope = new(new(this));
        Now = () => (DateTimeOffset)_now!.GetData()!;
        _now = options.System.Named.Single(value => value.Name == "now");
        options.Loaded += panel => _panel = panel;
        foreach (var builtIn in options.System.Named)
        {
            _readers[builtIn.Name] = _ => PlainValues.ToLiquid(builtIn.GetData());
        }
    }

    public PanelOptions Options { get; }

    public PanelServices Services { get; }

    public Language Language { get; }

    /// <summary>What the display's templates see, outside any `each`.</summary>
    public Scope Scope { get; }

    /// <summary>The running panel. Nothing is evaluated before there is one.</summary>
    public Panel Panel => _panel ?? throw new InvalidOperationException("The panel has not been started.");

    public WorkBudget WorkBudget { get; } = new();

    public Func<DateTimeOffset> Now { get; }

    public TimeZoneInfo TimeZone => Services.Time.LocalTimeZone;

    /// <summary>What the file's [mqtt] says; null if it has none.</summary>
    public MqttOptions? Mqtt { get; set; }

    public Dictionary<string, Setting> Settings { get; } = [];

    public Dictionary<string, Source<FluidValue>> Sources { get; } = [];

    /// <summary>The program's function for each value that it provides; null if there is no program.</summary>
    public Dictionary<string, Func<object?>?> Provided { get; } = [];

    /// <summary>Those that have names.</summary>
    public Dictionary<string, Screen> Screens { get; } = [];

    public IEnumerable<string> Names => _readers.Keys;

    /// <summary>Gives a name its meaning in templates. It hides a built-in.</summary>
    public void Define(string name, Func<ValueView, FluidValue> read) => _readers[name] = read;

    /// <summary>The same for a value that is no setting and no source, which the core must then be told of too.</summary>
    public void DefineComputed(Symbol symbol, Func<ValueView, FluidValue> read, bool needsPolling)
    {
        Define(symbol.Name, read);
        Options.Add(new ComputedValue(symbol.Name, ReadPlain, needsPolling) { Shape = symbol.Type.ToShape() });

        object? ReadPlain() => PlainValues.ToPlain(Scope.Values.Read(symbol.Name)!);
    }

    /// <summary>Null if there is no such name.</summary>
    public FluidValue? Read(string name, ValueView view)
    {
        if (!_readers.TryGetValue(name, out var read))
        {
            return null;
        }

        return Services.StandIns.Has(name) && !Settings.ContainsKey(name) ? ReadWithStandIns(name, read, view) : read(view);
    }

    /// <summary>
    /// A setting as an editor needs it. Items are made long after the options have been taken, so a view comes from the panel.
    /// </summary>
    public Setting<T> GetSetting<T>(string name) =>
        Settings[name] as Setting<T> ?? _panel?.GetSetting<T>(name) ?? Options.GetSetting<T>(name);

    /// <summary>The sources among some values.</summary>
    public List<Source<FluidValue>> SourcesAmong(IEnumerable<Symbol> symbols) =>
        [.. symbols.OfType<SourceSymbol>().Select(symbol => Sources[symbol.Name])];

    private FluidValue ReadWithStandIns(string name, Func<ValueView, FluidValue> read, ValueView view) =>
        Services.StandIns.Apply(name, () => read(view));
}
