using System.Globalization;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>
/// Arithmetic, and numbers as text. Liquid counts nil and text as 0, which would show a dead sensor as 0°C. Here either gives nil,
/// for `default` to catch.
/// </summary>
internal static class NumberFilters
{
    private const int MaxPlaces = 12;
    private const int MaxGroups = 10;

    private static readonly string[] ByteUnits = ["B", "K", "M", "G", "T", "P", "E"];
    private static readonly string[] BitUnits = ["b", "kb", "Mb", "Gb", "Tb", "Pb", "Eb"];

    public static void AddTo(FilterCollection filters)
    {
        Add("plus", (input, other) => WithPrecisionOf(input + other, input, other));
        Add("minus", (input, other) => WithPrecisionOf(input - other, input, other));
        Add("times", (input, other) => WithPrecisionOf(input * other, input, other));
        Add("divided_by", (input, by) => by == 0 ? NilValue.Instance : WithPrecisionOf(Divide(input, by), input, by));
        Add("modulo", (input, by) => by == 0 ? NilValue.Instance : WithPrecisionOf(input - by * Math.Floor(input / by), input, by));
        Add("at_least", (input, least) => Bounded(input, Math.Max(input, least)));
        Add("at_most", (input, most) => Bounded(input, Math.Min(input, most)));
        Add("abs", (input, _) => WithPrecisionOf(Math.Abs(input), input));
        Add("ceil", (input, _) => NumberValue.Create(Math.Ceiling(input) + 0));
        Add("floor", (input, _) => NumberValue.Create(Math.Floor(input)));
        Add("round", (input, places) => NumberValue.Create(Round(input, places)));
        AddText("fixed", (input, places) => Round(input, places).ToString($"F{Places(places)}", CultureInfo.InvariantCulture));
        AddText("bytes", (input, _) => Scaled(input, 1024, ByteUnits));
        AddText("rate", (input, _) => Scaled(input, 1024, ByteUnits) + "/s");
        AddText("bitrate", (input, _) => Scaled(input * 8, 1000, BitUnits));
        AddText("clock", (input, _) => (input < 0 ? "-" : "") + Clock((long)Math.Abs(input)));
        filters.AddFilter("duration", (input, _, context) => Text(input, time => Duration(time, UnitsOf(context))));
        filters.AddFilter("thousands", (input, signs, _) => Text(input, number => Grouped(number, signs)));

        void Add(string name, Func<decimal, decimal, FluidValue> filter) => filters.AddFilter(name, (input, arguments, _) =>
            (Data.ToNumber(input), arguments.Count == 0 ? 0 : Data.ToNumber(arguments.At(0))) is ({ } number, { } other)
                ? filter(number, other)
                : NilValue.Instance);

        void AddText(string name, Func<decimal, decimal, string> filter) =>
            Add(name, (input, other) => new StringValue(filter(input, other)));
    }

    private static FluidValue Text(FluidValue input, Func<decimal, string> format) =>
        Data.ToNumber(input) is { } number ? new StringValue(format(number)) : NilValue.Instance;

    // A decimal if either of the numbers that it was made from is one.
    private static NumberValue WithPrecisionOf(decimal result, decimal one, decimal other = 0) =>
        one.Scale + other.Scale > 0 ? Data.Decimal(result) : NumberValue.Create(result);

    // As in Liquid, whole numbers divide to a whole number.
    private static decimal Divide(decimal input, decimal by) => input.Scale + by.Scale == 0 ? Math.Floor(input / by) : input / by;

    private static FluidValue Bounded(decimal input, decimal result) =>
        input.Scale > 0 && result.Scale == 0 ? Numeral.FromMeasurement(result) : NumberValue.Create(result);

    private static int Places(decimal places) => (int)Math.Clamp(places, 0, MaxPlaces);

    // Adding zero turns -0 into 0. Negative places round to tens, hundreds and so on.
    private static decimal Round(decimal number, decimal places)
    {
        if (places >= 0)
        {
            return Math.Round(number, Places(places), MidpointRounding.AwayFromZero) + 0;
        }

        var unit = (decimal)Math.Pow(10, Places(-places));
        return Math.Round(number / unit, MidpointRounding.AwayFromZero) * unit + 0;
    }

    // At most three digits, so that it keeps to a narrow column: 512B, 1.5K, 20M.
    private static string Scaled(decimal number, int step, string[] units)
    {
        var unit = 0;
        for (; Math.Abs(number) >= 999.5m && unit < units.Length - 1; unit++)
        {
            number /= step;
        }

        var places = unit > 0 && Math.Abs(number) < 9.95m ? 1 : 0;
        return Round(number, places).ToString($"F{places}", CultureInfo.InvariantCulture) + units[unit];
    }

    private static string[] UnitsOf(TemplateContext context) => ((Scope)context.Model).Values.Instance.Language.TimeUnits;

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
        WorkBudget.CheckLength((long)between.Length * MaxGroups);
        return number.ToString($"N{number.Scale}", new NumberFormatInfo { NumberGroupSeparator = between, NumberDecimalSeparator = point });
    }

    private static string Clock(long seconds) =>
        seconds < 3600 ? $"{seconds / 60}:{seconds % 60:00}" : $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}";
}
