using CharConsole.Config.Actions;
using CharConsole.Config.Templates;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Settings;

/// <summary>What a file says of a setting. It makes the core's setting for each set of options.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Default">A string, a decimal or a boolean.</param>
internal sealed record SettingDefinition(string Name, object Default)
{
    public bool IsSaved { get; init; }

    public bool IsSecret { get; init; }

    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public decimal? Step { get; init; }

    /// <summary>Its options, if they are written out.</summary>
    public List<object>? Options { get; init; }

    public ActionSequence? Actions { get; init; }

    public TimeSpan TimeLimit { get; init; } = new SettingOptions<object>().TimeLimit;

    /// <summary>A setting with its default and its written limits, and nothing that would need a panel.</summary>
    public Setting CreatePrototype() => Create(new(IsSecret, Follow: null, ListOptions: null, Apply: null));

    public void AddTo(PanelInstance panel, SettingSymbol symbol, SymbolTable symbols)
    {
        var setting = panel.Options.Add(Create(new(
            symbol.IsSecret,
            FollowIn(panel, symbol, symbols),
            symbol.Options is { } options ? () => OptionList.Evaluate(options, panel.Scope) : null,
            Actions is { } actions ? (value, stop) => actions.ForChange(panel.Scope, value)(stop) : null)));
        panel.Settings[Name] = setting;

        (object Value, FluidValue Liquid, FluidValue Masked)? last = null;
        panel.Define(Name, Read);

        // The same value gives the same object, so that whatever is made from it can be kept.
        FluidValue Read(ValueView view)
        {
            var value = view.ChangeOf(Name) ?? ValueOf(setting);
            if (!value.Equals(last?.Value))
            {
                var liquid = PlainValues.FromSetting(value);
                last = (value, liquid, new Secret(liquid));
            }

            return symbol.IsSecret ? view.Pass(last!.Value.Liquid, last.Value.Masked) : last!.Value.Liquid;
        }
    }

    private static object ValueOf(Setting setting) => setting switch
    {
        Setting<decimal> number => number.Value,
        Setting<bool> flag => flag.Value,
        _ => ((Setting<string>)setting).Value,
    };

    private static Func<object?>? FollowIn(PanelInstance panel, SettingSymbol symbol, SymbolTable symbols)
    {
        // A setting follows its stand-in, which can therefore be outside its limits, runs no action, and gives way to a key's change.
        var standIns = panel.Services.StandIns;
        if (standIns.Has(symbol.Name))
        {
            return () => PlainValues.ToPlain(standIns.Apply(symbol.Name, () => NilValue.Instance));
        }

        if (symbol.Follow is not { } expression)
        {
            return null;
        }

        var scope = symbol.IsSecret ? new Scope(panel.Scope.Values.Revealing()) : panel.Scope;
        var inputs = symbols.DependenciesOf([expression]);
        return () =>
        {
            // The core learns which sources are followed by seeing them read, which a cache or a branch not taken would hide.
            foreach (var input in inputs)
            {
                _ = panel.Sources.GetValueOrDefault(input.Name)?.Value;
                _ = panel.Provided.GetValueOrDefault(input.Name)?.Invoke();
            }

            return PlainValues.ToPlain(expression.Evaluate(scope));
        };
    }

    private Setting Create(Behaviour behaviour) => Default switch
    {
        decimal number => Create(number, behaviour),
        bool flag => Create(flag, behaviour),
        _ => Create((string)Default, behaviour),
    };

    private Setting<T> Create<T>(T defaultValue, Behaviour behaviour)
        where T : notnull
    {
        Setting<T>? setting = null;
        var options = new SettingOptions<T>
        {
            IsSaved = IsSaved,
            IsSecret = behaviour.IsSecret,
            TimeLimit = TimeLimit,
            Options = Options?.Cast<T>().ToList(),
            OptionsProvider = behaviour.ListOptions is { } list ? () => OptionList.Convert(list(), setting!) : null,
            Follow = behaviour.Follow,
            Apply = behaviour.Apply is { } apply ? (value, stop) => apply(value, stop) : null,
        };

        // A limit that is not given must not be set at all, since 0 is a limit too.
        options = Min is T min ? options with { Min = min } : options;
        options = Max is T max ? options with { Max = max } : options;
        options = Step is T step ? options with { Step = step } : options;
        setting = new(Name, defaultValue, options);
        return setting;
    }

    /// <summary>The parts of a setting that depend on its panel.</summary>
    private sealed record Behaviour(
        bool IsSecret, Func<object?>? Follow, Func<IEnumerable<FluidValue>>? ListOptions, Func<object, CancellationToken, Task>? Apply);
}
