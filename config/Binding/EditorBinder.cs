using System.Globalization;
using System.Net;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>The items that change a setting. Each inherits the setting's bounds, and may narrow them.</summary>
internal sealed class EditorBinder(PanelFile panel, ActionBinder actions, SettingBinder settings)
{
    public static readonly string[] Kinds = ["toggle", "choice", "number", "text", "ip"];

    private const int MaxTextLength = 1000;

    private readonly Diagnostics _faults = panel.Diagnostics;

    private delegate SettingItem<T> Maker<T>(Scope scope, Func<FluidValue> get, Action<FluidValue> set);

    /// <param name="section">The item.</param>
    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="isBound">Whether it is a key's, so that its step may be negative.</param>
    public Func<Scope, MenuItem> Bind(Section section, string kind, bool isBound)
    {
        var setting = Setting(section[kind]!, kind) ?? new("", NilValue.Instance, false);
        return kind switch
        {
            "toggle" => Editor<bool>(section, setting, Toggle),
            "number" => Editor(section, setting, Number(section, setting, isBound)),
            "text" => Editor(section, setting, Text(section, setting)),
            "ip" => Editor<IPAddress>(section, setting, Address),
            _ => Editor(section, setting, Choice(section, setting, isBound)),
        };
    }

    // A followed 33.5 must not leave its decimal place on the whole steps after it.
    private static NumberValue Stepped(decimal number, decimal step) =>
        NumberValue.Create(decimal.IsInteger(step) && decimal.IsInteger(number) ? decimal.Truncate(number) : number);

    private static ToggleItem Toggle(Scope scope, Func<FluidValue> get, Action<FluidValue> set) =>
        new("", () => get().ToBooleanValue(), on => set(BooleanValue.Create(on)));

    private static IpAddressItem Address(Scope scope, Func<FluidValue> get, Action<FluidValue> set) => new(
        "",
        () => IPAddress.TryParse(get().ToStringValue(), out var address) ? address : IPAddress.Any,
        address => set(new StringValue($"{address}")));

    private Func<Scope, MenuItem> Editor<T>(Section section, Setting setting, Maker<T> make)
    {
        var factory = actions.Bind(section, setting);
        var timeLimit = _faults.DurationOrNever(section["timeout"], Limits.MinInterval) ?? setting.TimeLimit;
        var isLive = !section.Has("toggle") && _faults.Flag(section["live"]) == true;

        // The item shows the new value only once it is saved, so what the user has seen confirmed survives a power cut.
        var takesTime = factory is not null || setting is not { ActionFactory: null, Follower: null, IsSaved: false };
        return scope =>
        {
            PreparedAction? latest = null;
            var then = factory is null ? default(Func<string, PreparedAction>) : text => factory(scope, text);
            var item = make(scope, () => setting.Value, value => latest = setting.Applier.Change(value, then));
            item.TimeLimit = timeLimit;
            item.IsLive = isLive;
            item.Apply = takesTime ? (_, stop) => Interlocked.Exchange(ref latest, null)?.Invoke(stop) ?? Task.CompletedTask : null;
            return item;
        };
    }

    private Setting? Setting(Node node, string kind)
    {
        if (_faults.Text(node) is not { } name || actions.FindSetting(name, node.At, kind) is not { } setting)
        {
            return null;
        }

        var type = kind switch { "toggle" => FluidValues.Boolean, "number" => FluidValues.Number, _ => FluidValues.String };
        var fault = kind == "choice" ? null
            : type != setting.Default.Type ? $"{kind} edits {Config.Setting.KindOf(type)}, but the default of {name} is {setting.Kind}"
            : setting.Bounds.Options is not null ? $"{name} has options, so edit it with choice"
            : null;
        fault ??= setting.IsSecret && kind != "text" ? $"{name} is secret, and only text can edit it unseen" : null;
        return fault is null ? setting : _faults.Refuse<Setting>(node, fault);
    }

    private Maker<decimal> Number(Section section, Setting setting, bool isBound)
    {
        var bounds = setting.Bounds;
        var min = _faults.Number(section["min"]) ?? bounds.Min ?? 0;
        var max = _faults.Number(section["max"]) ?? bounds.Max ?? 100;
        var step = _faults.Number(section["step"]) ?? bounds.Step ?? 1;
        var unit = _faults.Text(section["unit"]) ?? "";
        if ((isBound ? Math.Abs(step) : step) < SettingBinder.MinStep)
        {
            _faults.Add(section["step"]!.At, $"step must be at least 0.0001{(isBound ? ", either way" : "")}");
        }
        else if (step % bounds.Step is not (null or 0))
        {
            _faults.Add(section["step"]!.At, string.Create(CultureInfo.InvariantCulture, $"{setting.Name} goes in steps of {bounds.Step}"));
        }

        CheckRange(section["number"]!, setting, min, max);
        return (_, get, set) => new NumberItem<decimal>("", () => get().ToNumberValue(), number => set(Stepped(number, step)))
        {
            Min = min,
            Max = max,
            Step = step,
            Unit = unit,
            SnapsToStep = bounds.Step is not null,
        };
    }

    private void CheckRange(Node node, Setting setting, decimal min, decimal max)
    {
        var range = string.Create(CultureInfo.InvariantCulture, $"min {min} and max {max}");
        var start = Data.ToNumber(setting.Default);
        var beyond = setting.Bounds.Fault(NumberValue.Create(min)) ?? setting.Bounds.Fault(NumberValue.Create(max));
        var fault = min > max ? $"{range} are the wrong way round"
            : start < min || start > max ? $"the default is not between {range}; set those"
            : beyond is not null ? $"{range} do not suit {setting.Name}, which must be {beyond}"
            : null;
        if (fault is not null)
        {
            _faults.Add(node.At, fault);
        }
    }

    private Maker<string> Text(Section section, Setting setting)
    {
        var characters = _faults.Text(section["characters"]);
        var length = _faults.Integer(section["length"], 1, MaxTextLength);
        return (_, get, set) =>
        {
            var item = new TextItem("", () => get().ToStringValue(), text => set(new StringValue(text))) { IsSecret = setting.IsSecret };
            item.Characters = characters ?? item.Characters;
            item.MaxLength = length ?? item.MaxLength;
            if (setting.IsSecret)
            {
                panel.Values.Secrets.Guard(item);
            }

            return item;
        };
    }

    private Maker<Option> Choice(Section section, Setting setting, bool isBound)
    {
        var bounds = setting.Bounds;
        var node = bounds.Options is null ? section.Required("options") : section["options"];
        var own = settings.Options(node, setting);
        var step = isBound ? _faults.Integer(section["step"], -Limits.Pages, Limits.Pages) ?? 1 : 1;
        if (step == 0)
        {
            _faults.Add(section["step"]!.At, "step must be at least 1, either way");
        }

        var written = node?.Items is not null && bounds.AreFixed ? own?.Invoke(new(panel.Values)) : null;
        if (written?.Select(bounds.Fault).FirstOrDefault(fault => fault is not null) is { } fault)
        {
            _faults.Add(node!.At, $"each option of {setting.Name} must be {fault}");
        }

        return (scope, get, set) =>
            new ChoiceItem<Option>("", () => new(get()), option => set(option.Value), Options(scope)) { Step = step };

        IEnumerable<Option> Options(Scope scope)
        {
            foreach (var option in own?.Invoke(scope).Where(option => bounds.Fault(option) is null) ?? bounds.Options!())
            {
                yield return new(option);
            }
        }
    }

    private sealed record Option(FluidValue Value)
    {
        public bool Equals(Option? other) => other is not null && Comparison.AreEqual(Value, other.Value);

        public override int GetHashCode() => Value.Type.GetHashCode();

        public override string ToString() => Value.ToStringValue();
    }
}
