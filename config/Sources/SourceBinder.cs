using System.Text;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>
/// Binds one source. Its name and its shape are bound as this is made, and the rest by <see cref="Finish"/>, since its templates may
/// name any value.
/// </summary>
internal sealed class SourceBinder
{
    private static readonly SourceKind[] Kinds =
        [new CommandSourceKind(), new StreamSourceKind(), new FileSourceKind(), new HttpSourceKind(), new MqttSourceKind()];

    public static readonly KindDescriptor[] Descriptors = Array.ConvertAll(Kinds, kind => kind.Descriptor);

    private readonly SourceKind _kind;
    private readonly Section _table;
    private readonly BindContext _context;
    private readonly SourceDefinition _definition;

    public SourceBinder(string name, Node node, Section table, KindDescriptor kind, BindContext context)
    {
        _kind = Kinds.Single(known => known.Descriptor == kind);
        _table = table;
        _context = context;

        var faults = context.Faults;
        var columns = faults.List(table[SourceKeys.Columns])?.Select(faults.Text).OfType<string>().ToArray();
        var type = columns is null ? table.Choice<DataType>(SourceKeys.Type) : null;
        var shape = new InferredType { Items = columns is null ? null : InferredType.Object(columns), IsNumber = type == DataType.Number };
        var symbol =
            new SourceSymbol(name) { Parser = ParserOf(columns, type), Type = _kind.HasOneOutput(table) ? shape : InferredType.Unknown };
        _definition = new(
            symbol,
            Identity: $"{node}",
            faults.Duration(table[SourceKeys.Timeout], TimeSpan.FromMilliseconds(1)),
            table.Duration(SourceKeys.Keep) ?? TimeSpan.Zero,
            ReadEncoding(table[SourceKeys.Encoding], faults));
    }

    public SourceSymbol Symbol => _definition.Symbol;

    /// <summary>Binds its kind's keys, and returns what adds it to a panel.</summary>
    public Action<PanelInstance> Finish()
    {
        var definition = _definition;
        var symbols = _context.Symbols;
        var add = _kind.Bind(_table, _context.CollectingInto(Symbol.Arguments));
        _table.Close($"a value from {_kind.Descriptor.Name}");
        return panel => Add(definition, add, panel, symbols);
    }

    private static void Add(SourceDefinition definition, SourceFactory add, PanelInstance panel, SymbolTable symbols)
    {
        var name = definition.Symbol.Name;
        panel.Services.NeedsFields[name] = definition.Symbol.NeedsFields;
        var instance = new SourceInstance(definition, panel, symbols);
        var source = panel.Services.StandIns.Has(name) ? instance.AddUnread() : add(instance);
        var isGivenSecret = symbols.SecretIn([definition.Symbol]) is not null;
        (FluidValue Value, FluidValue Masked)? last = null;
        panel.Sources[name] = source;
        panel.Define(name, Read);

        // A program may print back a secret that it has been given.
        FluidValue Read(ValueView view)
        {
            var value = (view.IsForAction ? source.Peek() : source.Value) ?? NilValue.Instance;
            if (!isGivenSecret)
            {
                return value;
            }

            if (!ReferenceEquals(last?.Value, value))
            {
                last = (value, Secret.MaskedIn(value, panel.Panel.Secrets));
            }

            return view.Pass(value, last!.Value.Masked);
        }
    }

    private static Func<string, FluidValue>? ParserOf(string[]? columns, DataType? type)
    {
        if (columns is not null)
        {
            return output => Data.ParseTable(output, columns);
        }

        return type is null ? null : output => Data.Parse(output, type);
    }

    private static Encoding? ReadEncoding(Node? node, Diagnostics faults)
    {
        if (faults.Text(node) is not { } name)
        {
            return null;
        }

        return Decoding.Find(name)
            ?? faults.Refuse<Encoding>(node!, $"\"{name}\" is not a known encoding; some are utf-8, windows-1251, cp437 and shift_jis");
    }
}
