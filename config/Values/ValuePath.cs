using System.Text.RegularExpressions;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value or a part of one, as `get` and `--set` name it: cpu.percent, disk['/'].free, pools[0].name.</summary>
internal sealed partial class ValuePath
{
    private readonly ValueStore _values;
    private readonly string _name;
    private readonly string[] _fields;
    private readonly IValue _value;

    /// <exception cref="FormatException">There is no such value.</exception>
    public ValuePath(ValueStore values, string path)
    {
        var parts = Parts().Match(path).Groups["part"].Captures.Select(part => part.Value).DefaultIfEmpty(path).ToArray();
        _values = values;
        _name = parts[0];
        _fields = parts[1..];
        _value = values.Find(_name) ?? throw new FormatException($"{_name} is not a known value; {Spelling.Hint(_name, values.Names)}");
        if (_value is BuiltIn { Fields: { } known, IsIndexed: false } && _fields is [var field, ..] && !known.Contains(field))
        {
            throw new FormatException($"{field} is not a field of {_name}; {Spelling.Hint(field, known)}");
        }
    }

    /// <summary>The value that it is, or is a part of.</summary>
    public IValue Value => _value;

    public InferredType InferredType => _fields.Aggregate(InferredType.Of(_value), (form, name) => form.Fields?.GetValueOrDefault(name) ?? InferredType.Unknown);

    public bool IsSecret => _value is Setting { IsSecret: true };

    public FluidValue Read() => _fields.Aggregate(_value.Read(_values.Clock), (value, field) =>
    {
        var context = new TemplateContext();
        var part = value is ArrayValue && int.TryParse(field, out var index)
            ? Lookup.Index(value, Data.Number(index), context)
            : value.GetValueAsync(field, context);
        return part.AsTask().Result;
    });

    /// <summary>Holds it at this, in the place of its source.</summary>
    /// <exception cref="FormatException">The text does not suit it.</exception>
    public void Pin(string text)
    {
        if (_value is Setting setting && _fields is [])
        {
            setting.Chosen = setting.Parse(text);
            setting.Follower = null;
            return;
        }

        var parse = (_fields is [] ? (_value as Source)?.Parser : null) ?? (output => Data.Parse(output));
        var pinned = text == "nil" ? NilValue.Instance : parse(text);
        var builtIn = _value as BuiltIn;
        _values.Define(_name, new BuiltIn(clock => _fields is [] ? pinned : Replace(_value.Read(clock), _fields, pinned), builtIn?.Fields)
        {
            IsIndexed = builtIn is { IsIndexed: true },
        });
    }

    private static FluidValue Replace(FluidValue value, string[] fields, FluidValue pinned) =>
        fields is [var field, .. var rest] ? new Overlay(value, field, under => Replace(under, rest, pinned)) : pinned;

    [GeneratedRegex("""^(?<part>[^.\[]+)(?>\.(?<part>[^.\[]+)|\['(?<part>[^']*)'\]|\["(?<part>[^"]*)"\]|\[(?<part>-?[0-9]+)\]){0,64}\z""")]
    private static partial Regex Parts();
}
