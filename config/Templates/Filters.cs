using System.Globalization;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>The filters that a panel adds to Liquid's, and those that it changes.</summary>
internal static class Filters
{
    // Liquid counts nil as 0, which would show a dead sensor as 0°C. Here it stays nil, for `default` to catch.
    private static readonly string[] Arithmetic =
    [
        "abs", "at_least", "at_most", "ceil", "floor", "minus", "plus", "times", "round", "divided_by", "modulo",
        "bytes", "rate", "bitrate", "duration", "clock", "fixed", "thousands",
    ];

    // They have no use on a display, and some allocate whatever width they are asked for.
    private static readonly string[] Dropped = ["color_", "brightness_", "money", "hmac_", "format_string", "format_number"];

    public static void AddTo(FilterCollection filters)
    {
        Add("bytes", (input, _) => new StringValue(Scaled(input, 1024, "B", "K", "M", "G", "T", "P", "E")));
        Add("rate", (input, _) => new StringValue(Scaled(input, 1024, "B", "K", "M", "G", "T", "P", "E") + "/s"));
        Add("bitrate", (input, _) => new StringValue(Scaled(input * 8, 1000, "b", "kb", "Mb", "Gb", "Tb", "Pb", "Eb")));
        Add("clock", (input, _) => new StringValue((input < 0 ? "-" : "") + Clock((long)Math.Abs(input))));
        Add("fixed", (input, places) => new StringValue(Round(input, places).ToString($"F{Places(places)}", CultureInfo.InvariantCulture)));
        Add("round", (input, places) => NumberValue.Create(Round(input, places)));
        Add("modulo", (input, by) => Data.Number(by == 0 ? null : input - by * Math.Floor(input / by)));

        // As in Liquid, whole numbers divide to a whole number.
        Add("divided_by", (input, by) => Data.Number(by == 0 ? null : input.Scale + by.Scale == 0 ? Math.Floor(input / by) : input / by));
        filters.AddFilter("duration", (input, _, context) => new StringValue(Duration(input.ToNumberValue(), UnitsOf(context))));
        filters.AddFilter("thousands", (input, arguments, _) => new StringValue(Grouped(input.ToNumberValue(), arguments)));
        filters.AddFilter("pad_left", (input, arguments, _) => new StringValue(Padding(input, arguments) + input.ToStringValue()));
        filters.AddFilter("pad_right", (input, arguments, _) => new StringValue(input.ToStringValue() + Padding(input, arguments)));
        filters.AddFilter("lines", (input, _, _) => Lines(input));
        filters.AddFilter("words", (input, _, _) => Split(input, null));
        filters.AddFilter("json", (input, _, _) => new StringValue(Data.ToJson(json => Data.Write(json, input))));

        // Fluid's own take a Numeral for text.
        filters.AddFilter("sum", (input, field, context) =>
            NumberValue.Create(input.Enumerate(context).Sum(item => Data.ToNumber(Pick(item, field)) ?? 0)));
        filters.AddFilter("sort", (input, field, context) => new ArrayValue([.. input.Enumerate(context)
            .OrderBy(item => Data.ToNumber(Pick(item, field)) ?? decimal.MaxValue)
            .ThenBy(item => Pick(item, field).ToStringValue(), StringComparer.Ordinal)]));
        foreach (var (name, filter) in filters.ToList())
        {
            filters.Remove(name);
            if (!Dropped.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
            {
                filters.AddFilter(name, Guarded(name, filter));
            }
        }

        void Add(string name, Func<decimal, decimal, FluidValue> filter) =>
            filters.AddFilter(name, (input, arguments, _) => filter(input.ToNumberValue(), arguments.At(0).ToNumberValue()));
    }

    public static ArrayValue Lines(FluidValue input) => Split(input, ['\n']);

    /// <summary>Refuses a value that has grown past what any source may give.</summary>
    public static FluidValue Bounded(FluidValue value)
    {
        CheckSize(value is ArrayValue array ? array.Values.Count : value is StringValue ? value.ToStringValue().Length : 0);
        return value;
    }

    private static FilterDelegate Guarded(string name, FilterDelegate filter)
    {
        var arithmetic = Arithmetic.Contains(name);
        return async (input, arguments, context) =>
        {
            context.IncrementSteps();

            // Fluid's filters know only its own number and text types.
            input = arithmetic ? Data.Number(Data.ToNumber(input))
                : input is Numeral && name is not ("date" or "default") ? new StringValue(input.ToStringValue())
                : input;
            CheckSize(name switch
            {
                "replace" =>
                    (input.ToStringValue().AsSpan().Count(arguments.At(0).ToStringValue()) + 1L) * arguments.At(1).ToStringValue().Length,
                "join" when input is ArrayValue array => (long)array.Values.Count * arguments.At(0).ToStringValue().Length,
                _ => 0,
            });
            return arithmetic && (input.IsNil() || (arguments.Count > 0 && arguments.At(0).IsNil()))
                ? NilValue.Instance
                : Bounded(await filter(input, arguments, context));
        };
    }

    private static FluidValue Pick(FluidValue item, FilterArguments field) =>
        field.Count == 0 ? item : (item as Fields)?.Find(field.At(0).ToStringValue()) ?? NilValue.Instance;

    private static void CheckSize(long size)
    {
        if (size > Limits.ValueBytes)
        {
            throw new PanelException("a value in the template grew past the limit of 1 MB");
        }
    }

    private static int Places(decimal places) => (int)Math.Clamp(places, 0, 12);

    // Adding zero turns -0 into 0.
    private static decimal Round(decimal number, decimal places) => Math.Round(number, Places(places), MidpointRounding.AwayFromZero) + 0;

    // At most three digits, so that it keeps to a narrow column: 512B, 1.5K, 20M.
    private static string Scaled(decimal number, int step, params ReadOnlySpan<string> units)
    {
        var unit = 0;
        for (; Math.Abs(number) >= 999.5m && unit < units.Length - 1; unit++)
        {
            number /= step;
        }

        var places = unit > 0 && Math.Abs(number) < 9.95m ? 1 : 0;
        return Round(number, places).ToString($"F{places}", CultureInfo.InvariantCulture) + units[unit];
    }

    private static string[] UnitsOf(TemplateContext context) => ((Scope)context.Model).Values.Language.TimeUnits;

    private static string Duration(decimal time, string[] units) => (time < 0 ? "-" : "") + ((long)Math.Abs(time)) switch
    {
        < 60 and var seconds => $"{seconds}{units[3]}",
        < 3600 and var seconds => $"{seconds / 60}{units[2]} {seconds % 60}{units[3]}",
        < 86400 and var seconds => $"{seconds / 3600}{units[1]} {seconds / 60 % 60}{units[2]}",
        var seconds => $"{seconds / 86400}{units[0]} {seconds / 3600 % 24}{units[1]}",
    };

    // It keeps the decimals that it is given. Where thousands are parted by a dot, decimals are by a comma.
    private static string Grouped(decimal number, FilterArguments signs)
    {
        var between = signs.Count > 0 ? signs.At(0).ToStringValue() : ",";
        var point = signs.At(1).ToStringValue() is { Length: > 0 } given ? given : between == "." ? "," : ".";
        return number.ToString($"N{number.Scale}", new NumberFormatInfo { NumberGroupSeparator = between, NumberDecimalSeparator = point });
    }

    private static string Clock(long seconds) =>
        seconds < 3600 ? $"{seconds / 60}:{seconds % 60:00}" : $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}";

    private static string Padding(FluidValue input, FilterArguments arguments)
    {
        var missing = arguments.At(0).ToNumberValue() - Canvas.Measure(input.ToStringValue());
        return new(arguments.At(1).ToStringValue() is [var fill] ? fill : ' ', (int)Math.Clamp(missing, 0, Limits.TemplateOutput + 1));
    }

    private static ArrayValue Split(FluidValue input, char[]? separators) =>
        new([.. input.ToStringValue().Split(separators, Data.Trimmed).Select(Data.Scalar)]);
}
