using Fluid.Values;

namespace CharConsole.Config;

/// <summary>The names that a template sees: the panel's values, and on a repeated page its item.</summary>
internal sealed class Scope(ValueStore values) : Fields
{
    public const string ItemName = "item";

    public ValueStore Values => values;

    public FluidValue? Item { get; set; }

    public override IEnumerable<string> Names => values.Names;

    public override FluidValue? Find(string name) => name == ItemName && Item is not null ? Item : values.Read(name);

    // A page is kept for as long as its scope is listed, whatever the item then holds.
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
