using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CharConsole.Service.Values;

namespace CharConsole;

/// <summary>
/// The form in which values reach code that does not know their types, such as the control socket, a broker or a template. Plain data
/// is null, a <see cref="string"/>, a <see cref="bool"/>, a <see cref="long"/> for a count, a <see cref="decimal"/> for any other number,
/// a <see cref="DateTimeOffset"/>, an <c>IReadOnlyList&lt;object?&gt;</c>, or an <c>IReadOnlyDictionary&lt;string, object?&gt;</c>.
/// </summary>
public static class PlainData
{
    internal const DynamicallyAccessedMemberTypes Properties = DynamicallyAccessedMemberTypes.PublicProperties;

    /// <summary>
    /// Converts text, a number, a boolean, a time, an enumeration, JSON, a list or dictionary of those, or an object whose properties are
    /// those. Members and properties are named in snake_case, and a <see cref="TimeSpan"/> is in seconds.
    /// </summary>
    /// <exception cref="PanelException">
    /// It holds another kind of object. Native AOT keeps no record of the properties of any type but <typeparamref name="T"/>.
    /// </exception>
    public static object? From<[DynamicallyAccessedMembers(Properties)] T>(T value)
    {
        if (TryConvert(value, out var data))
        {
            return data;
        }

        var properties = PropertiesOf<T>.ByName;
        return properties.Count > 0 ? new LazyRecord(properties.Keys, Read) : throw Unreadable(value!);

        object? Read(string name) => properties.TryGetValue(name, out var property)
            ? Convert(property.GetValue(value, BindingFlags.DoNotWrapExceptions, null, null, null))
            : null;
    }

    /// <summary>Plain data as <c>charconsole get</c> prints it: text and numbers as they are, and lists and fields as JSON.</summary>
    [return: NotNullIfNotNull(nameof(data))]
    public static string? Format(object? data) => DataWriter.Format(data);

    internal static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>Converts a value whose type is not known.</summary>
    internal static object? Convert(object? value) => TryConvert(value, out var data) ? data : throw Unreadable(value!);

    private static PanelException Unreadable(object value) => new(
        $"a template cannot see into a {value.GetType().Name}; give it by WithValue or WithList of its own, or as a dictionary or JSON");

    private static bool TryConvert(object? value, out object? data)
    {
        // A list may hold itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        data = value switch
        {
            null or string or bool or long or decimal or DateTimeOffset => value,
            sbyte or byte or short or ushort or int or uint => System.Convert.ToInt64(value, CultureInfo.InvariantCulture),
            double or float => ParseDecimal(((IFormattable)value).ToString(null, CultureInfo.InvariantCulture)),
            ulong count => ParseNumber(count.ToString(CultureInfo.InvariantCulture)),
            DateTime time => new DateTimeOffset(time.Kind == DateTimeKind.Utc ? time.ToLocalTime() : time),
            TimeSpan time => ParseNumber(time.TotalSeconds.ToString(CultureInfo.InvariantCulture)),
            Enum member => SnakeCase($"{member}"),
            JsonNode json => FromJson(JsonElement.Parse(json.ToJsonString())),
            JsonElement json => FromJson(json),
            IFormattable scalar => scalar.ToString(null, CultureInfo.InvariantCulture),
            IDictionary entries => FromDictionary(entries),
            IReadOnlyDictionary<string, object?> fields => new LazyRecord(fields.Keys, name => Convert(fields.GetValueOrDefault(name))),
            IEnumerable items => items.Cast<object?>().Select(Convert).ToArray(),
            _ => Missing.Value,
        };
        return data != Missing.Value;
    }

    // Infinity, NaN and numbers past a decimal's range are no value.
    private static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static object? ParseNumber(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var count)
            ? count
            : (object?)ParseDecimal(text);

    private static OrderedDictionary<string, object?> FromDictionary(IDictionary entries)
    {
        var fields = new OrderedDictionary<string, object?>();
        foreach (DictionaryEntry entry in entries)
        {
            fields[Format(Convert(entry.Key)) ?? ""] = Convert(entry.Value);
        }

        return fields;
    }

    private static object? FromJson(JsonElement json)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                var fields = new OrderedDictionary<string, object?>();
                foreach (var field in json.EnumerateObject())
                {
                    fields[field.Name] = FromJson(field.Value);
                }

                return fields;
            case JsonValueKind.Array:
                return json.EnumerateArray().Select(FromJson).ToArray();
            case JsonValueKind.Number:
                return ParseNumber(json.GetRawText()) ?? json.GetRawText();
            case JsonValueKind.True or JsonValueKind.False:
                return json.GetBoolean();
            default:
                return json.GetString();
        }
    }

    private static class PropertiesOf<[DynamicallyAccessedMembers(Properties)] T>
    {
        public static readonly OrderedDictionary<string, PropertyInfo> ByName = Find();

        private static OrderedDictionary<string, PropertyInfo> Find()
        {
            var properties = new OrderedDictionary<string, PropertyInfo>();
            foreach (var property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance))
            {
                if (property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [])
                {
                    properties.TryAdd(SnakeCase(property.Name), property);
                }
            }

            return properties;
        }
    }
}
