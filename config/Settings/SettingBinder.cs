using System.Globalization;
using CharConsole.Config.Actions;
using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Sources;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Settings;

/// <summary>
/// Binds one setting, in three stages: its name and default as this is made, its rules once every value has its name, and its actions
/// once every setting has the rules that a `set` is checked against.
/// </summary>
internal sealed class SettingBinder
{
    public const decimal MinStep = 0.0001m;

    private static readonly KeyDescriptor Default = new("default", KeyType.Scalar, "Makes it a setting of this type.");
    private static readonly KeyDescriptor Save = new("save", KeyType.Boolean, "Keeps a setting across restarts.") { Default = false };
    private static readonly KeyDescriptor Min = new("min", KeyType.Number, "A setting's least.");
    private static readonly KeyDescriptor Max = new("max", KeyType.Number, "A setting's most.");
    private static readonly KeyDescriptor Step = new("step", KeyType.Number, "A setting's step.");
    private static readonly KeyDescriptor Options = new("options", OptionList.Type, "All that a setting may be.");
    private static readonly KeyDescriptor Follow = new("follow", KeyType.Expression, "What a setting takes its value from.");
    private static readonly KeyDescriptor IsSecret = new("secret", KeyType.Boolean, "Masks a text setting.") { Default = false };

    public static readonly KindDescriptor Descriptor =
        new(Default, [Save, Min, Max, Step, Options, Follow, IsSecret, SourceKeys.Timeout, .. ActionBinder.Keys]);

    private readonly Section? _table;
    private readonly BindContext _context;
    private SettingDefinition _definition;

    private SettingBinder(SettingDefinition definition, Position at, Section? table, BindContext context)
    {
        _definition = definition;
        _table = table;
        _context = context;
        At = at;
        Symbol = new(definition.Name, definition.CreatePrototype()) { IsSecret = definition.IsSecret };
    }

    public SettingSymbol Symbol { get; }

    /// <summary>Where its name stands.</summary>
    public Position At { get; }

    /// <summary>Its own `set`; null if it has none.</summary>
    public Node? Assignments => _table?["set"] is { Table: not null } set ? set : null;

    private Diagnostics Faults => _context.Faults;

    /// <summary>Null if its default is faulty.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="entry">Its entry in [values].</param>
    /// <param name="table">That entry as a table; null for a bare default.</param>
    /// <param name="context">The file around it.</param>
    public static SettingBinder? Begin(string name, Node entry, Section? table, BindContext context)
    {
        var faults = context.Faults;
        var node = table?[Default] ?? entry;
        var defaultValue = node.Value switch
        {
            string or bool => node.Value,
            long or double => faults.LiquidNumber(node).ToNumberValue(),
            _ => faults.Expected<object>(node, "text, a number, true or false"),
        };
        if (defaultValue is null)
        {
            return null;
        }

        var isSecret = table?.Flag(IsSecret) ?? false;
        if (isSecret && defaultValue is not string)
        {
            faults.Add(node.At, "a secret is text; put its default in quotes");
        }

        return new(new(name, defaultValue) { IsSecret = isSecret, IsSaved = table?.Flag(Save) ?? false }, entry.KeyAt, table, context);
    }

    public void BindRules()
    {
        if (_table is null)
        {
            return;
        }

        var options = OptionList.Bind(_table[Options], Symbol, _context);
        _definition = _definition with { Options = options?.Written };
        if (_definition.Default is decimal && options is null)
        {
            _definition = _definition with { Min = _table.Number(Min), Max = _table.Number(Max), Step = ReadStep(_table) };
        }

        Symbol.Options = options?.Expression;
        Symbol.Prototype = _definition.CreatePrototype();
        Symbol.Follow = _context.Liquid.Expression(_table[Follow]);
        if (Symbol.Prototype.GetUnmetRequirement(PlainData.Format(_definition.Default)) is { } requirement)
        {
            var isReversed = _definition.Min > _definition.Max;
            Faults.Add(_table[Default]!.At, isReversed ? "min and max are the wrong way round" : $"the default must be {requirement}");
        }
    }

    /// <summary>Returns what adds the setting to a panel.</summary>
    public Action<PanelInstance> Finish()
    {
        if (_table is not null)
        {
            BindActions(_table);
        }

        var definition = _definition;
        var symbol = Symbol;
        var symbols = _context.Symbols;
        return panel => definition.AddTo(panel, symbol, symbols);
    }

    private decimal? ReadStep(Section table)
    {
        var step = table.Number(Step);
        return step < MinStep
            ? Faults.Refuse<decimal?>(table[Step]!, string.Create(CultureInfo.InvariantCulture, $"step must be at least {MinStep}"))
            : step;
    }

    private void BindActions(Section table)
    {
        if (ActionBinder.Bind(table, _context, Symbol) is { } actions)
        {
            var timeLimit = Faults.DurationOrNever(table[SourceKeys.Timeout], Limits.MinInterval) ?? _definition.TimeLimit;
            _definition = _definition with { Actions = actions, TimeLimit = timeLimit };
            Symbol.HasActions = true;
        }

        if (Symbol.Follow is { } follow && _context.Symbols.DependenciesOf([follow]).Contains(Symbol))
        {
            Faults.Add(table[Follow]!.At, $"{Symbol.Name} cannot follow itself");
        }

        table.Close(table.Has(Options) ? "a setting with options" : "a setting");
    }
}
