using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// A program's objects, as templates see them. Only the type that the program names can be looked into, since Native AOT keeps
/// no record of any other's properties.
/// </summary>
internal static class Objects
{
    /// <summary>Makes the way from one type: as a plain value if it is one, and else as its properties, named in snake_case.</summary>
    public static Func<T, FluidValue> Reader<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>()
    {
        var properties = new OrderedDictionary<string, PropertyInfo>();
        foreach (var property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            if (property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [])
            {
                properties.TryAdd(SnakeCase(property.Name), property);
            }
        }

        return value => Plain(value) ?? (properties.Count > 0 ? new Properties(value!, properties) : throw Unreadable(value!));
    }

    private static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    private static PanelException Unreadable(object value) => new(
        $"a template cannot see into a {value.GetType().Name}; give it by WithValue or WithList of its own, or as a dictionary or JSON");

    private static FluidValue Inner(object? value) => Plain(value) ?? throw Unreadable(value!);

    private static FluidValue? Plain(object? value)
    {
        // A list that holds itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            null => NilValue.Instance,
            string text => Data.Scalar(text),
            bool flag => BooleanValue.Create(flag),
            double number when !double.IsFinite(number) => NilValue.Instance,
            float number when !float.IsFinite(number) => NilValue.Instance,
            double or float or decimal => Measured((IFormattable)value),
            DateTimeOffset time => new DateTimeValue(time),
            DateTime time => new DateTimeValue(time.Kind == DateTimeKind.Utc ? time.ToLocalTime() : time),
            TimeSpan time => Data.Number((decimal)time.TotalSeconds),
            Enum member => Data.Text(SnakeCase($"{member}")),
            JsonNode json => Data.Parse(json.ToJsonString(), DataType.Json),
            JsonElement json => Data.Parse(json.GetRawText(), DataType.Json),
            IFormattable scalar => Data.Scalar(scalar.ToString(null, CultureInfo.InvariantCulture)),
            IDictionary entries => RecordOf(entries),
            IEnumerable items => new ArrayValue([.. items.Cast<object?>().Select(Inner)]),
            _ => null,
        };
    }

    private static FluidValue Measured(IFormattable number) =>
        Numeral.Parse(number.ToString(null, CultureInfo.InvariantCulture)) is { } parsed
            ? Numeral.Measured(parsed.ToNumberValue())
            : NilValue.Instance;

    private static Record RecordOf(IDictionary entries)
    {
        var record = new Record();
        foreach (DictionaryEntry entry in entries)
        {
            record[Inner(entry.Key).ToStringValue()] = Inner(entry.Value);
        }

        return record;
    }

    /// <summary>Each is read only when a template asks for it.</summary>
    private sealed class Properties(object owner, OrderedDictionary<string, PropertyInfo> properties) : Fields
    {
        public override IEnumerable<string> Names => properties.Keys;

        public override FluidValue? Find(string name) => properties.TryGetValue(name, out var property)
            ? Inner(property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null))
            : null;
    }
}
