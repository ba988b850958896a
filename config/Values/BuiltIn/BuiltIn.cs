using CharConsole.Widgets;
using Fluid.Values;
using Field = System.Func<CharConsole.Widgets.Moment, Fluid.Values.FluidValue>;

namespace CharConsole.Config;

/// <summary>A value that the panel has without being told.</summary>
/// <param name="read">Gives it.</param>
/// <param name="fields">The only fields that a template may name; null if that is not known.</param>
internal sealed class BuiltIn(Field read, IReadOnlyCollection<string>? fields) : IValue
{
    public IReadOnlyCollection<string>? Fields => fields;

    /// <summary>Whether it also takes an index that is not one of its fields.</summary>
    public bool IsIndexed { get; init; }

    public FluidValue Read(Moment moment) => read(moment);

    /// <param name="fields">Each is sampled only when it is asked for.</param>
    /// <param name="others">Finds what is indexed by any other name, such as a mount point.</param>
    public static BuiltIn Of(OrderedDictionary<string, Field> fields, Func<string, Moment, FluidValue?>? others = null) =>
        new(moment => new Lazy(fields, others, moment), fields.Keys) { IsIndexed = others is not null };

    private sealed class Lazy(OrderedDictionary<string, Field> fields, Func<string, Moment, FluidValue?>? others, Moment moment) : Fields
    {
        public override IEnumerable<string> Names => fields.Keys;

        public override FluidValue? Find(string name) =>
            fields.TryGetValue(name, out var read) ? read(moment) : others?.Invoke(name, moment);
    }
}
