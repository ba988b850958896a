namespace CharConsole;

/// <summary>What is known of a value before it has been read, such as for describing it to Home Assistant.</summary>
public sealed record ValueShape
{
    /// <summary>The shape of a value of which nothing is known.</summary>
    public static ValueShape Unknown { get; } = new();

    /// <summary>Its fields; null unless it is known to have just these.</summary>
    public IReadOnlyDictionary<string, ValueShape>? Fields { get; init; }

    /// <summary>What any other name than its fields gives, as a mount point does for <c>disk</c>; null if it takes none.</summary>
    public ValueShape? OtherFields { get; init; }

    /// <summary>The shape of its items; null unless it is known to be a list.</summary>
    public ValueShape? Items { get; init; }

    /// <summary>Whether it is a measurement whenever it has a value.</summary>
    public bool IsNumber { get; init; }

    /// <summary>That measurement's unit, such as "°C".</summary>
    public string? Unit { get; init; }
}
