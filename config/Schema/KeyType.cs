namespace CharConsole.Config.Schema;

/// <summary>What a key's value may be. A type is plain data, with a function wherever it refers to a table or to names.</summary>
/// <remarks>The functions let tables contain themselves without a cycle of static initialisers, and cost nothing until called.</remarks>
internal abstract class KeyType
{
    /// <summary>Text that is taken as written.</summary>
    public static readonly KeyType Text = new TextType();

    /// <summary>Text with Liquid in it.</summary>
    public static readonly KeyType Template = new TextType();

    public static readonly KeyType Boolean = new BooleanType();

    public static readonly KeyType Number = new NumberType();

    /// <summary>Text, a number, true or false.</summary>
    public static readonly KeyType Scalar = AnyOf(Text, Number, Boolean);

    /// <summary>A Liquid expression, a template or a constant.</summary>
    public static readonly KeyType Expression = new NamedType("expression", () => Scalar);

    public static KeyType Integer(int? min = null, int? max = null) => new NumberType { IsInteger = true, Min = min, Max = max };

    /// <summary>A time such as "5s".</summary>
    public static KeyType Duration(TimeSpan min = default, TimeSpan? max = null) => new DurationType(min, max);

    /// <summary>A time, or false for never.</summary>
    public static KeyType DurationOrNever(TimeSpan min = default) => new DurationType(min, null) { CanBeNever = true };

    public static KeyType OneOf(params string[] names) => new ChoiceType(() => names);

    public static KeyType OneOf(Func<IEnumerable<string>> names) => new ChoiceType(names);

    public static KeyType OneOf<T>()
        where T : struct, Enum => new ChoiceType(EnumNames.All<T>);

    /// <summary>Exactly one of these ints or bools.</summary>
    public static KeyType Constant(params object[] values) => new ConstantType(values);

    /// <summary>A list, of anything if <paramref name="items"/> is null.</summary>
    public static KeyType ListOf(KeyType? items, int? minCount = null, int? maxCount = null) => new ListType(items, minCount, maxCount);

    /// <summary>A table whose keys are the user's own, and whose values are anything if <paramref name="values"/> is null.</summary>
    public static KeyType MapOf(KeyType? values) => new MapType(values);

    public static KeyType Table(Func<TableDescriptor> descriptor) => new TableType(descriptor);

    public static KeyType AnyOf(params KeyType[] alternatives) => new UnionType(alternatives);

    /// <summary>A type with a definition of its own in the JSON Schema, which may refer to itself.</summary>
    public static KeyType Named(string name, Func<KeyType> definition) => new NamedType(name, definition);
}

internal sealed class TextType : KeyType
{
    /// <summary>A regular expression that the text matches, in the dialect of JSON Schema.</summary>
    public string? Pattern { get; init; }

    public int? MaxLength { get; init; }
}

internal sealed class BooleanType : KeyType;

internal sealed class NumberType : KeyType
{
    public bool IsInteger { get; init; }

    public int? Min { get; init; }

    public int? Max { get; init; }
}

internal sealed class DurationType(TimeSpan min, TimeSpan? max) : KeyType
{
    public TimeSpan Min => min;

    public TimeSpan? Max => max;

    public bool CanBeNever { get; init; }
}

internal sealed class ChoiceType(Func<IEnumerable<string>> names) : KeyType
{
    public IEnumerable<string> Names => names();
}

internal sealed class ConstantType(object[] values) : KeyType
{
    public object[] Values => values;
}

internal sealed class ListType(KeyType? items, int? minCount, int? maxCount) : KeyType
{
    public KeyType? Items => items;

    public int? MinCount => minCount;

    public int? MaxCount => maxCount;
}

internal sealed class MapType(KeyType? values) : KeyType
{
    public KeyType? Values => values;
}

internal sealed class TableType(Func<TableDescriptor> descriptor) : KeyType
{
    public TableDescriptor Descriptor => descriptor();
}

internal sealed class UnionType(KeyType[] alternatives) : KeyType
{
    public KeyType[] Alternatives => alternatives;
}

internal sealed class NamedType(string name, Func<KeyType> definition) : KeyType
{
    public string Name => name;

    public KeyType Definition => definition();
}
