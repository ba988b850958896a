using System.Globalization;
using System.Net;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[menu].</summary>
internal sealed class MenuBinder(PanelFile panel, Liquid liquid, ActionBinder actions, ScreenBinder screens)
{
    private static readonly TimeSpan ShortestTimeout = TimeSpan.FromMilliseconds(50);

    private readonly Faults _faults = panel.Faults;
    private readonly Scope _scope = new(panel.Values);

    public Menu? Bind(Node? node) => Section.Open(node, Grammar.Menu, _faults) is { } menu ? Menu(menu, 1) : null;

    private Menu? Menu(Section section, int depth)
    {
        var items = section.Required("items");
        var timeout = _faults.DurationOrNever(section["timeout"], ShortestTimeout);
        if (depth > Limits.MenuDepth)
        {
            _faults.Add(section.At, $"menus are nested past the limit of {Limits.MenuDepth} deep");
            return null;
        }

        var sections = (_faults.List(items) ?? []).Select(item => Section.Open(item, Grammar.Item, _faults)).OfType<Section>();
        return new([.. sections.Select(item => Item(item, depth)).OfType<MenuItem>()]) { Timeout = timeout };
    }

    private MenuItem? Item(Section section, int depth)
    {
        var label = liquid.Text(section.Required("label")).Read;
        var when = liquid.Condition(section["when"]);
        if (section.Kind("items", "toggle", "choice", "number", "text", "ip", "value", "screen", "run", "call") is not { } kind)
        {
            return null;
        }

        MenuItem? item = kind switch
        {
            "items" => Menu(section, depth + 1),
            "run" or "call" => Action(section),
            "value" when liquid.Text(section["value"]).Read is var read => new ValueItem("", () => read(_scope)),
            "screen" => _faults.Name(section["screen"], screens.Named.Keys) is { } name ? new ScreenItem("", screens.Named[name]) : null,
            "toggle" => Editor(section, kind, FluidValues.Boolean, Toggle),
            "number" => Editor(section, kind, FluidValues.Number, (get, set) => Number(section, get, set)),
            "text" => Editor(section, kind, FluidValues.String, (get, set) => Text(section, get, set)),
            "ip" => Editor(section, kind, FluidValues.String, IpAddress),
            _ => Editor(section, kind, null, (get, set) => Choice(section, get, set)),
        };
        section.Close($"an item with {kind}");
        if (item is not null)
        {
            item.Label = () => label(_scope);
            item.When = when(_scope);
        }

        return item;
    }

    private static ToggleItem Toggle(Func<FluidValue> get, Action<FluidValue> set) =>
        new("", () => get().ToBooleanValue(), on => set(BooleanValue.Create(on)));

    private static IpAddressItem IpAddress(Func<FluidValue> get, Action<FluidValue> set) => new(
        "",
        () => IPAddress.TryParse(get().ToStringValue(), out var address) ? address : IPAddress.Any,
        address => set(new StringValue($"{address}")));

    private TimeSpan? TimeLimit(Section section) => _faults.DurationOrNever(section["timeout"], ShortestTimeout);

    private DeedItem Action(Section section)
    {
        var intent = actions.Bind(section);
        return new(() => intent!(_scope, null), _faults.Flag(section["confirm"]) ?? false, TimeLimit(section));
    }

    private SettingItem<T> Editor<T>(
        Section section, string kind, FluidValues? type, Func<Func<FluidValue>, Action<FluidValue>, SettingItem<T>> create)
    {
        var setting = Setting(section[kind]!, type) ?? new("", NilValue.Instance, false);
        var intent = actions.Bind(section);
        Deed? latest = null;
        var item = create(() => setting.Value, value =>
        {
            panel.Values.Set(setting, value);
            latest = intent?.Invoke(_scope, value.ToStringValue());
        });
        item.TimeLimit = TimeLimit(section) ?? item.TimeLimit;

        // The item shows the new value only once it is saved, so what the user has seen confirmed survives a power cut.
        if (intent is not null || setting.IsSaved)
        {
            item.Apply = (_, stop) =>
                Task.WhenAll(panel.Values.Saved, Interlocked.Exchange(ref latest, null)?.Invoke(stop) ?? Task.CompletedTask);
        }

        return item;
    }

    private Setting? Setting(Node node, FluidValues? type) => _faults.Text(node) is not { } name ? null : panel.Values.Find(name) switch
    {
        Setting setting when (type ?? setting.Default.Type) == setting.Default.Type => setting,
        Setting setting => _faults.Refuse<Setting>(
            node, $"{node.Key} edits {Config.Setting.KindOf(type!.Value)}, but the default of {name} is {setting.Kind}"),
        null => _faults.Refuse<Setting>(
            node, $"\"{name}\" is not a setting in [values]; {Spelling.Hint(name, panel.Values.Settings.Select(known => known.Name))}"),
        _ => _faults.Refuse<Setting>(node, $"{name} cannot be edited; {node.Key} needs a setting, which is a value with a default"),
    };

    private NumberItem<decimal> Number(Section section, Func<FluidValue> get, Action<FluidValue> set)
    {
        var item = new NumberItem<decimal>("", () => get().ToNumberValue(), number => set(NumberValue.Create(number)));
        item.Min = _faults.Number(section["min"]) ?? item.Min;
        item.Max = _faults.Number(section["max"]) ?? item.Max;
        item.Step = _faults.Number(section["step"]) ?? item.Step;
        item.Unit = _faults.Text(section["unit"]) ?? item.Unit;
        if (item.Step < 0.0001m)
        {
            _faults.Add(section["step"]!.At, "step must be at least 0.0001");
        }

        var start = Data.ToNumber(get());
        if (item.Min > item.Max || start < item.Min || start > item.Max)
        {
            var range = string.Create(CultureInfo.InvariantCulture, $"min {item.Min} and max {item.Max}");
            _faults.Add(
                section["number"]!.At,
                item.Min > item.Max ? $"{range} are the wrong way round" : $"the default is not between {range}; set those");
        }

        return item;
    }

    private TextItem Text(Section section, Func<FluidValue> get, Action<FluidValue> set)
    {
        var item = new TextItem("", () => get().ToStringValue(), text => set(new StringValue(text)));
        item.Characters = _faults.Text(section["characters"]) ?? item.Characters;
        item.MaxLength = _faults.Integer(section["length"], 1, 1000) ?? item.MaxLength;
        return item;
    }

    private ChoiceItem<Option> Choice(Section section, Func<FluidValue> get, Action<FluidValue> set)
    {
        var node = section.Required("options");
        var kind = get().Type;
        var options = (_faults.List(node) ?? []).ConvertAll(option => new Option(kind switch
        {
            FluidValues.Number => NumberValue.Create(_faults.Number(option) ?? 0),
            FluidValues.Boolean => BooleanValue.Create(_faults.Flag(option) ?? false),
            FluidValues.String => new StringValue(_faults.Text(option) ?? ""),
            _ => NilValue.Instance,
        }));
        if (node?.Items is [])
        {
            _faults.Add(node.At, "options needs at least one");
        }

        return new("", () => new(get()), option => set(option.Value), options);
    }

    private sealed record Option(FluidValue Value)
    {
        public bool Equals(Option? other) => other is not null && Comparison.AreEqual(Value, other.Value);

        public override int GetHashCode() => Value.Type.GetHashCode();

        public override string ToString() => Value.ToStringValue();
    }
}
