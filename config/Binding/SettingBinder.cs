using System.Globalization;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value with a default: its bounds, what it follows, and its own actions.</summary>
internal sealed class SettingBinder(PanelFile panel, Liquid liquid, ActionBinder actions)
{
    public const decimal MinStep = 0.0001m;

    private readonly Diagnostics _faults = panel.Diagnostics;

    // Each setting, and those that its own `set` changes.
    private readonly Dictionary<string, Node> _sets = [];

    /// <param name="name">Its name.</param>
    /// <param name="node">Its default.</param>
    /// <param name="value">Its table; null for a bare default.</param>
    public Setting? Create(string name, Node node, Section? value)
    {
        FluidValue? fallback = node.Value switch
        {
            string text => new StringValue(text),
            bool flag => BooleanValue.Create(flag),
            long or double => _faults.Numeric(node),
            _ => _faults.Expected<FluidValue>(node, "text, a number, true or false"),
        };
        if (fallback is null)
        {
            return null;
        }

        var isSecret = _faults.Flag(value?["secret"]) ?? false;
        if (isSecret && fallback.Type != FluidValues.String)
        {
            _faults.Add(node.At, "a secret is text; put its default in quotes");
        }

        var setting = new Setting(name, fallback, _faults.Flag(value?["save"]) ?? false) { IsSecret = isSecret };
        setting.Applier = new(setting, panel.Values);
        return setting;
    }

    /// <summary>For when every value has its name.</summary>
    public void BindRules(Setting setting, Section value)
    {
        var isNumber = setting.Default.Type == FluidValues.Number;
        var options = Options(value["options"], setting);
        var areFixed = value["options"]?.Value is not string;
        setting.Bounds = isNumber && options is null
            ? new(_faults.Number(value["min"]), _faults.Number(value["max"]), _faults.Number(value["step"]))
            : new() { Options = options is null ? null : () => options(new(panel.Values)), AreFixed = areFixed };
        if (setting.Bounds.Step < MinStep)
        {
            _faults.Add(value["step"]!.At, string.Create(CultureInfo.InvariantCulture, $"step must be at least {MinStep}"));
            setting.Bounds = setting.Bounds with { Step = null };
        }

        if (setting.Bounds.AreFixed && setting.Bounds.Fault(setting.Default) is { } fault)
        {
            var isReversed = setting.Bounds.Min > setting.Bounds.Max;
            _faults.Add(value["default"]!.At, isReversed ? "min and max are the wrong way round" : $"the default must be {fault}");
        }

        if (liquid.Expression(value["follow"]) is { } expression)
        {
            setting.Follower = new(setting.Name, expression, panel.Values);
        }
    }

    /// <summary>For when every setting has its rules, which a `set` is checked against.</summary>
    public void BindActions(Setting setting, Section value)
    {
        setting.ActionFactory = actions.Bind(value, setting);
        if (setting.ActionFactory is not null)
        {
            setting.TimeLimit = _faults.DurationOrNever(value["timeout"], Limits.MinInterval) ?? setting.TimeLimit;
        }

        if (value["set"] is { Table: not null } set)
        {
            _sets[setting.Name] = set;
        }

        if (Reaches(setting.Name, setting.Name, []))
        {
            _faults.Add(value["set"]!.At, $"a change of {setting.Name} would set {setting.Name} again, without end");
        }

        if (setting.Follower is { } follower && panel.Values.Dependencies.Behind([follower.Expression]).Contains(setting))
        {
            _faults.Add(value["follow"]!.At, $"{setting.Name} cannot follow itself");
        }

        value.Close(value.Has("options") ? "a setting with options" : "a setting");
    }

    /// <summary>A list of a setting's type, or an expression, of whose items those of another type are left out.</summary>
    public Func<Scope, List<FluidValue>>? Options(Node? node, Setting setting)
    {
        if (node?.Value is string)
        {
            var expression = liquid.Expression(node);
            if (expression is not null)
            {
                setting.Writers.Add(expression);
            }

            return scope => [.. Data.Items(expression!.Evaluate(scope)).Select(setting.Convert).OfType<FluidValue>().Take(Limits.Pages)];
        }

        var options = _faults.List(node)?.ConvertAll(FluidValue (option) => setting.Default.Type switch
        {
            FluidValues.Number => _faults.Numeric(option),
            FluidValues.Boolean => BooleanValue.Create(_faults.Flag(option) ?? false),
            FluidValues.String => new StringValue(_faults.Text(option) ?? ""),
            _ => NilValue.Instance,
        });
        if (options is [])
        {
            _faults.Add(node!.At, "options needs at least one");
        }

        return options is null or [] ? null : _ => options;
    }

    private bool Reaches(string from, string to, HashSet<string> seen) =>
        seen.Add(from) && _sets.TryGetValue(from, out var set) && set.Table!.Keys.Any(next => next == to || Reaches(next, to, seen));
}
