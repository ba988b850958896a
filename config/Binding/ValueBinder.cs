using System.Text.RegularExpressions;
using CharConsole.Config.Schema;
using CharConsole.Config.Settings;
using CharConsole.Config.Sources;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Binding;

/// <summary>Binds [values].</summary>
internal sealed partial class ValueBinder(BindContext context)
{
    private static readonly string[] Keywords = ["nil", "null", "true", "false", "empty", "blank"];

    // A program's value is read at least this often while anything uses it.
    private static readonly TimeSpan ProvidedInterval = TimeSpan.FromSeconds(1);

    private static readonly KeyDescriptor Computed = new("value", KeyType.Expression, "Makes it a name for an expression or a template.");
    private static readonly KeyDescriptor Provided = new("provided", KeyType.Constant(true), "Makes it a value that a C# program gives.");

    public static readonly TableDescriptor Descriptor = new("value", "a value")
    {
        Kinds = [.. SourceBinder.Descriptors, SettingBinder.Descriptor, new(Computed), new(Provided)],
    };

    private readonly Diagnostics _faults = context.Faults;
    private readonly List<SourceBinder> _sources = [];
    private readonly List<SettingBinder> _settings = [];
    private readonly List<Action<PanelInstance>> _others = [];

    /// <summary>Returns what adds each value to a panel.</summary>
    public List<Action<PanelInstance>> Bind(Node? node)
    {
        var entries = _faults.Entries(node);
        context.Symbols.Declared = [.. entries.Keys];

        // A computed value may use any other kind, but of its own only those above it, so that none can depend on itself.
        foreach (var (name, entry) in entries.OrderBy(pair => pair.Value.Table?.ContainsKey(Computed.Name) == true))
        {
            if (!Identifier().IsMatch(name) || Keywords.Contains(name))
            {
                _faults.Add(
                    entry.KeyAt, $"\"{name}\" cannot be a value's name in Liquid; use letters, digits and _, starting with a letter");
            }

            // One that is faulty still has its name, so that each use of it is not a fault too.
            context.Symbols.Define(Declare(name, entry) ?? new(name));
        }

        var sources = _sources.ConvertAll(source => source.Finish());
        _settings.ForEach(setting => setting.BindRules());
        var settings = _settings.ConvertAll(setting => setting.Finish());
        SettingChecks.RefuseLoops(_settings, _faults);

        // It comes before the other final checks, which ask what is secret.
        context.FinalChecks.Insert(0, () => SettingChecks.SpreadSecrecy(_settings, context));
        return [.. settings, .. sources, .. _others];
    }

    [GeneratedRegex(@"^[\p{L}_][\w-]*\z")]
    private static partial Regex Identifier();

    private static void AddProvided(Symbol symbol, Func<object?>? read, PanelInstance panel)
    {
        (long Frame, long Version, FluidValue Value)? last = null;
        panel.Provided[symbol.Name] = read;
        panel.DefineComputed(symbol, _ => read is null ? NilValue.Instance : Read(), needsPolling: true);

        FluidValue Read()
        {
            var moment = panel.Panel.Moment;
            moment.RedrawIn(ClockAlignment.UntilNext(moment.Now, ProvidedInterval));
            var version = panel.Panel.Values.Version;
            if (last?.Frame != moment.Frame || last.Value.Version != version)
            {
                last = (moment.Frame, version, PlainValues.ToLiquid(read()));
            }

            return last.Value.Value;
        }
    }

    private Symbol? Declare(string name, Node entry)
    {
        var table = entry.Table is null ? null : Section.Open(entry, Descriptor, _faults)!;
        var kind = table is null ? SettingBinder.Descriptor : table.Kind();
        if (kind is null)
        {
            return null;
        }

        if (kind == SettingBinder.Descriptor)
        {
            return DeclareSetting(name, entry, table);
        }

        if (kind.Selector == Computed)
        {
            return DeclareComputed(name, table!);
        }

        if (kind.Selector == Provided)
        {
            return DeclareProvided(name, table!);
        }

        _sources.Add(new(name, entry, table!, kind, context));
        return _sources[^1].Symbol;
    }

    private SettingSymbol? DeclareSetting(string name, Node entry, Section? table)
    {
        var setting = SettingBinder.Begin(name, entry, table, context);
        if (setting is not null)
        {
            _settings.Add(setting);
        }

        return setting?.Symbol;
    }

    private ComputedSymbol? DeclareComputed(string name, Section table)
    {
        var expression = context.Liquid.Expression(table[Computed]);
        table.Close("a computed value");
        if (expression is null)
        {
            return null;
        }

        var symbol = new ComputedSymbol(name, expression) { Type = expression.InferredType };
        var symbols = context.Symbols;
        _others.Add(panel =>
            panel.DefineComputed(
                symbol, view => view.Compute(symbol), symbols.DependenciesOf([expression]).Any(part => part.NeedsPolling)));
        return symbol;
    }

    // Without a program, as under `check`, it is nil.
    private Symbol DeclareProvided(string name, Section table)
    {
        var node = table[Provided]!;
        var given = context.Program?.Values;
        if (_faults.Flag(node) == false)
        {
            _faults.Add(node.At, "provided can only be true; for a setting, give a default in its place");
        }
        else if (given is not null && !given.ContainsKey(name))
        {
            _faults.Add(node.At, $"the program gives no value named {name}; {Spelling.Hint(name, given.Keys)}");
        }

        table.Close("a provided value");
        var symbol = new Symbol(name) { NeedsPolling = true };
        _others.Add(panel => AddProvided(symbol, given?[name], panel));
        return symbol;
    }
}
