using System.Globalization;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Values;

/// <summary>A value with named fields, each found only when a template asks for it.</summary>
internal abstract class Fields : FluidValue
{
    public override FluidValues Type => FluidValues.Dictionary;

    public abstract IEnumerable<string> Names { get; }

    /// <summary>Null if it has no such field.</summary>
    public abstract FluidValue? Find(string name);

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        Find(name) ?? (name == "size" ? NumberValue.Create(ToNumberValue()) : (FluidValue)NilValue.Instance);

    public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
        Find(index.ToStringValue()) ?? NilValue.Instance;

    /// <summary>As in Liquid, a pair of name and value for each field.</summary>
    public override IEnumerable<FluidValue> Enumerate(TemplateContext context) =>
        Names.Select(name => new ArrayValue([new StringValue(name), Find(name) ?? NilValue.Instance]));

    public override bool Contains(FluidValue value) => Find(value.ToStringValue()) is not null;

    public override bool Equals(FluidValue other) => other is Fields fields
        ? ReferenceEquals(this, other)
            || (Names.SequenceEqual(fields.Names) && Names.All(name => Data.AreEqual(Find(name)!, fields.Find(name)!)))
        : other.Type is FluidValues.Blank or FluidValues.Empty && !Names.Any();

    public override bool ToBooleanValue() => true;

    // Fluid asks a dictionary for its number to tell whether it is empty.
    public override decimal ToNumberValue() => Names.Count();

    public override object ToObjectValue() => this;

    public override string ToStringValue() => "";

    public override ValueTask WriteToAsync(TextWriter writer, TextEncoder encoder, CultureInfo cultureInfo) => default;

    public override bool Equals(object? obj) => obj is FluidValue other && Equals(other);

    public override int GetHashCode() => Names.Count();
}

/// <summary>Fields that are all known: a JSON object, or one disk or interface.</summary>
internal sealed class Record : Fields
{
    private readonly OrderedDictionary<string, FluidValue> _fields = [];

    public override IEnumerable<string> Names => _fields.Keys;

    public FluidValue this[string name]
    {
        get => Find(name) ?? NilValue.Instance;
        set => _fields[name] = value;
    }

    public override FluidValue? Find(string name) => _fields.GetValueOrDefault(name);
}

/// <summary>Another value with one field replaced, for `render --set cpu.percent=50`.</summary>
internal sealed class Overlay(FluidValue under, string field, Func<FluidValue, FluidValue> replace) : Fields
{
    public override IEnumerable<string> Names => ((under as Fields)?.Names ?? []).Union([@field]);

    public override FluidValue? Find(string name) => name == field ? replace(Under(name) ?? NilValue.Instance) : Under(name);

    private FluidValue? Under(string name) => (under as Fields)?.Find(name);
}
