using Fluid.Values;

namespace CharConsole.Config.Values;

/// <summary>
/// Converts between the values that templates see and the core's <see cref="PlainData"/>. Fields are converted as they are read.
/// </summary>
internal static class PlainValues
{
    public static FluidValue ToLiquid(object? data) => data switch
    {
        null => NilValue.Instance,
        string text => Data.TypedText(text),
        bool flag => BooleanValue.Create(flag),
        long count => NumberValue.Create(count),
        decimal number => Numeral.FromMeasurement(number),
        DateTimeOffset time => new DateTimeValue(time),
        IReadOnlyDictionary<string, object?> fields => new PlainFields(fields),
        _ => new ArrayValue([.. ((IReadOnlyList<object?>)data).Select(ToLiquid)]),
    };

    /// <summary>A setting's value, whose text is only ever text, and whose number has the spelling that the setting gave it.</summary>
    public static FluidValue FromSetting(object value) => value switch
    {
        decimal number => NumberValue.Create(number),
        bool flag => BooleanValue.Create(flag),
        _ => new StringValue((string)value),
    };

    public static object? ToPlain(FluidValue value) => value switch
    {
        Fields fields => new LazyRecord(fields.Names, name => fields.Find(name) is { } found ? ToPlain(found) : null),
        ArrayValue list => list.Values.Select(ToPlain).ToArray(),
        BooleanValue => value.ToBooleanValue(),
        DateTimeValue => value.ToObjectValue(),
        _ when value.IsNil() => null,
        _ => Data.JsonNumber(value) ?? (object)value.ToStringValue(),
    };

    private sealed class PlainFields(IReadOnlyDictionary<string, object?> fields) : Fields
    {
        public override IEnumerable<string> Names => fields.Keys;

        public override FluidValue? Find(string name) => fields.TryGetValue(name, out var data) ? ToLiquid(data) : null;
    }
}
