using Fluid.Values;
using Field = System.Func<CharConsole.Config.Clock, Fluid.Values.FluidValue>;

namespace CharConsole.Config;

/// <summary>A value that the panel has without being told.</summary>
/// <param name="read">Gives it.</param>
/// <param name="fields">The only fields that a template may name; null if that is not known.</param>
internal sealed class BuiltIn(Field read, IReadOnlyCollection<string>? fields) : IValue
{
    public IReadOnlyCollection<string>? Fields => fields;

    /// <summary>Whether it also takes an index that is not one of its fields.</summary>
    public bool IsIndexed { get; init; }

    public InferredType InferredType { get; set; } = fields is { Count: > 0 } ? InferredType.Object(fields) : InferredType.Unknown;

    /// <summary>Says what its other names give, and which of its fields lists those.</summary>
    public BuiltIn Listing(string field, IEnumerable<string> itemFields)
    {
        InferredType = InferredType.Listing(field, InferredType.Object(itemFields));
        return this;
    }

    public FluidValue Read(Clock clock) => read(clock);

    /// <param name="fields">Each is sampled only when it is asked for.</param>
    /// <param name="others">Finds what is indexed by any other name, such as a mount point.</param>
    public static BuiltIn Of(OrderedDictionary<string, Field> fields, Func<string, Clock, FluidValue?>? others = null) =>
        new(clock => new Lazy(fields, others, clock), fields.Keys) { IsIndexed = others is not null };

    private sealed class Lazy(OrderedDictionary<string, Field> fields, Func<string, Clock, FluidValue?>? others, Clock clock) : Fields
    {
        public override IEnumerable<string> Names => fields.Keys;

        public override FluidValue? Find(string name) =>
            fields.TryGetValue(name, out var read) ? read(clock) : others?.Invoke(name, clock);
    }
}
