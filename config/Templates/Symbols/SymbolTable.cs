namespace CharConsole.Config.Templates;

/// <summary>The names of a file, and which of them are made from which.</summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, Symbol> _symbols = new PanelOptions().System.Named.ToDictionary(value => value.Name, Symbol.Of);

    public IEnumerable<string> Names => _symbols.Keys;

    public IEnumerable<SettingSymbol> Settings => _symbols.Values.OfType<SettingSymbol>();

    /// <summary>The names in [values], of which those that are not yet known are still to be bound.</summary>
    public ICollection<string> Declared { get; set; } = [];

    /// <summary>A user's name hides a built-in.</summary>
    public void Define(Symbol symbol) => _symbols[symbol.Name] = symbol;

    public Symbol? Find(string name) => _symbols.GetValueOrDefault(name);

    public InferredType TypeOf(string name) => Find(name)?.Type ?? InferredType.Unknown;

    /// <summary>Why there can be nothing at a path, such as one from the command line; null if there can.</summary>
    public string? PathFault(ValuePath path)
    {
        if (Find(path.Name) is not { } symbol)
        {
            return $"{path.Name} is not a known value; {Spelling.Hint(path.Name, Names)}";
        }

        return symbol is { Fields: { } known, Type.Indexed: null } && path.Fields is [var field, ..] && !known.Contains(field)
            ? $"{field} is not a field of {path.Name}; {Spelling.Hint(field, known)}"
            : null;
    }

    /// <summary>The values that some templates name, and those that these are made from, up to the sources.</summary>
    /// <param name="templates">Where to start.</param>
    /// <param name="throughSources">Whether to go on through the sources' arguments.</param>
    public HashSet<Symbol> DependenciesOf(IEnumerable<Template> templates, bool throughSources = false) => TransitiveClosure(
        Named(templates, template => template.Names),
        symbol => Named(throughSources && symbol is SourceSymbol source ? source.Arguments : symbol.Parts, template => template.Names));

    /// <summary>The values that some templates may give away, leaving out what those are made from.</summary>
    public IEnumerable<Symbol> ExposedBy(IEnumerable<Template> templates) => Named(templates, template => template.Exposes);

    /// <summary>A secret that is among some values or has had any part in them; null if there is none.</summary>
    public SettingSymbol? SecretIn(IEnumerable<Symbol> symbols)
    {
        var secrets =
            TransitiveClosure(symbols, symbol => ExposedBy(InputsOf(symbol))).OfType<SettingSymbol>().Where(setting => setting.IsSecret);
        return secrets.OrderBy(secret => !secret.Prototype.IsSecret).FirstOrDefault();
    }

    /// <summary>A secret whose text some templates may put into their output; null if there is none. To test a secret does not.</summary>
    public SettingSymbol? SecretPrintedBy(IEnumerable<Template> templates)
    {
        var printed = TransitiveClosure(Printed(templates), symbol => symbol is ComputedSymbol computed ? Printed(computed.Parts) : []);
        return printed.OfType<SettingSymbol>().FirstOrDefault(setting => setting.IsSecret);

        IEnumerable<Symbol> Printed(IEnumerable<Template> some) => Named(some, template => template.Prints);
    }

    private static HashSet<Symbol> TransitiveClosure(IEnumerable<Symbol> start, Func<Symbol, IEnumerable<Symbol>> next)
    {
        var found = new HashSet<Symbol>();
        var waiting = new Stack<Symbol>(start);
        while (waiting.TryPop(out var symbol))
        {
            foreach (var other in found.Add(symbol) ? next(symbol) : [])
            {
                waiting.Push(other);
            }
        }

        return found;
    }

    private static IEnumerable<Template> InputsOf(Symbol symbol) => symbol switch
    {
        SourceSymbol source => source.Arguments,
        SettingSymbol setting => [.. setting.Parts, .. setting.Assignments, .. setting.OptionLists],
        _ => symbol.Parts,
    };

    private IEnumerable<Symbol> Named(IEnumerable<Template> templates, Func<Template, IEnumerable<string>> names) =>
        templates.SelectMany(names).Select(Find).OfType<Symbol>();
}
