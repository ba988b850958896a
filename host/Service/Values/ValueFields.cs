using System.Globalization;

namespace CharConsole.Service.Values;

/// <summary>Takes fields and items of values. As in a template, a list or a text has a first, a last and a size.</summary>
internal static class ValueFields
{
    private const string Size = "size";

    /// <summary>A part of a value, as a value of its own.</summary>
    /// <exception cref="ArgumentException">The value is known to have no such field.</exception>
    public static PanelValue Of(PanelValue whole, string path, string[] fields)
    {
        if (whole.Shape is { Fields: { } known, OtherFields: null } && !known.ContainsKey(fields[0]) && fields[0] != Size)
        {
            throw new ArgumentException($"{fields[0]} is not a field of {whole.Name}; {Spelling.Hint(fields[0], known.Keys)}");
        }

        var shape = fields.Aggregate(whole.Shape, ShapeOf);
        return new ComputedValue(path, () => fields.Aggregate(whole.GetData(), Read), whole.NeedsPolling) { Shape = shape };
    }

    private static ValueShape ShapeOf(ValueShape whole, string field) =>
        whole.Fields?.GetValueOrDefault(field) ?? whole.OtherFields ?? ValueShape.Unknown;

    private static object? Read(object? whole, string field) => whole switch
    {
        IReadOnlyDictionary<string, object?> fields when fields.TryGetValue(field, out var found) => found,
        IReadOnlyDictionary<string, object?> fields when field == Size => (long)fields.Count,
        IReadOnlyList<object?> items => ReadItem(items, field),
        string text when field == Size => (long)text.Length,
        string { Length: > 0 } text when field == "first" => $"{text.EnumerateRunes().First()}",
        string { Length: > 0 } text when field == "last" => $"{text.EnumerateRunes().Last()}",
        _ => null,
    };

    private static object? ReadItem(IReadOnlyList<object?> items, string field)
    {
        if (int.TryParse(field, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var index))
        {
            return items.ElementAtOrDefault(index < 0 ? index + items.Count : index);
        }

        return field switch
        {
            "first" => items.ElementAtOrDefault(0),
            "last" => items.ElementAtOrDefault(items.Count - 1),
            Size => (long)items.Count,
            _ => null,
        };
    }
}
