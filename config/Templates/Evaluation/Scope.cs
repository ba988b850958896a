using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>The names that a template sees: the panel's values, and within an `each` its item and the one outside that.</summary>
internal sealed class Scope(ValueView values) : Fields
{
    public const string ItemName = "item";
    public const string ParentName = "parent";

    // Well within the 128 KB that Linux allows one variable.
    private const int MaxVariableLength = 16 << 10;

    public ValueView Values => values;

    public FluidValue? Item { get; set; }

    public Scope? Outer { get; init; }

    /// <summary>The items for a command's environment: ITEM, ITEM_NAME for its field `name`, and so on, and the same for PARENT.</summary>
    public List<(string Name, string Text)> Variables =>
        [.. VariablesOf(ItemName, Item).Concat(VariablesOf(ParentName, Outer?.Item)).Where(pair => pair.Text.Length <= MaxVariableLength)];

    public override IEnumerable<string> Names => values.Instance.Names;

    /// <summary>The name of the variable that has a field of `item` or `parent`, or with null the whole of it.</summary>
    public static string VariableName(string item, string? field)
    {
        var name = field is null ? item : $"{item}_{field}";
        return string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToUpperInvariant(letter) : '_'));
    }

    /// <summary>A scope with the items that this has now, whatever happens to their lists later, and another view of the values.</summary>
    public Scope In(ValueView view) => new(view) { Item = Item, Outer = Outer?.In(view) };

    public override FluidValue? Find(string name) =>
        name switch { ItemName => Item, ParentName => Outer?.Item, _ => null } ?? values.Read(name);

    // A page is kept for as long as its scope is listed, whatever the item then holds.
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    private static IEnumerable<(string Name, string Text)> VariablesOf(string name, FluidValue? item)
    {
        if (item is not null)
        {
            yield return (VariableName(name, null), Data.Print(item));
        }

        foreach (var field in (item as Fields)?.Names ?? [])
        {
            yield return (VariableName(name, field), Data.Print(((Fields)item!).Find(field) ?? NilValue.Instance));
        }
    }
}
