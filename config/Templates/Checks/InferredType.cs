namespace CharConsole.Config.Templates;

/// <summary>What the file alone tells of a value's shape, for finding mistakes before it runs.</summary>
internal sealed record InferredType
{
    public static InferredType Unknown { get; } = new();

    /// <summary>An object's only fields; null if it is not known to be one.</summary>
    public IReadOnlyDictionary<string, InferredType>? Fields { get; init; }

    /// <summary>What an object gives for any other name in brackets, such as a mount point.</summary>
    public InferredType? Indexed { get; init; }

    /// <summary>A list's items; null if it is not known to be one.</summary>
    public InferredType? Items { get; init; }

    /// <summary>For an `item`, the `each` that gives it.</summary>
    public Template? Origin { get; init; }

    /// <summary>Whether it is sure to be a number, or nil.</summary>
    public bool IsNumber { get; init; }

    /// <summary>The filter that has made a number into text with a unit, if one has.</summary>
    public string? FormattedBy { get; init; }

    /// <summary>The text that a template always has around its values.</summary>
    public string LiteralText { get; init; } = "";

    /// <summary>Whether printing it gives nothing.</summary>
    public bool IsContainer => Fields is not null || Items is { IsContainer: true };

    /// <summary>The `item` of an `each` over it.</summary>
    public InferredType ItemType => Items ?? (Fields is null ? Unknown : Object(["key", "value"]));

    /// <summary>Whether a number with this text beside it may still read as one.</summary>
    public static bool MayBeNumber(string text) => text.All(character => char.IsAsciiDigit(character) || ".-% ".Contains(character));

    public static InferredType Object(IEnumerable<string> fields) =>
        new() { Fields = fields.Distinct().ToDictionary(name => name, _ => Unknown) };

    public static InferredType From(ValueShape shape) => new()
    {
        Fields = shape.Fields?.ToDictionary(field => field.Key, field => From(field.Value)),
        Indexed = shape.OtherFields is null ? null : From(shape.OtherFields),
        Items = shape.Items is null ? null : From(shape.Items),
    };

    public ValueShape ToShape() => new()
    {
        Fields = Fields?.ToDictionary(field => field.Key, field => field.Value.ToShape()),
        OtherFields = Indexed?.ToShape(),
        Items = Items?.ToShape(),
        IsNumber = IsNumber,
    };
}
