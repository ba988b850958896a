using System.Globalization;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Values;

/// <summary>Text that compares and computes as a number, but prints as it came: "007", "1.10".</summary>
internal sealed class Numeral : FluidValue
{
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    // Twice the digits that a decimal holds.
    private const int MaxLength = 60;

    private readonly string _text;
    private readonly decimal _number;

    private Numeral(string text, decimal number, bool isText = false)
    {
        IsText = isText;
        _text = text;
        _number = number;
    }

    public override FluidValues Type => FluidValues.Number;

    /// <summary>Whether it came as text, such as a JSON string, and so must leave as text.</summary>
    public bool IsText { get; }

    /// <summary>The number to write for it in JSON; null if that would change its type or its spelling.</summary>
    public decimal? AsWritten
    {
        get
        {
            var number = decimal.Parse(_text, Style, CultureInfo.InvariantCulture);
            return !IsText && number.ToString(CultureInfo.InvariantCulture) == _text ? number : null;
        }
    }

    public static Numeral? Parse(ReadOnlySpan<char> text, bool isText = false) =>
        text.Length <= MaxLength && decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number)
            ? new(text.ToString(), number, isText)
            : null;

    /// <summary>A measurement, which computes as a decimal even when it is whole, and then prints with no decimals.</summary>
    public static Numeral FromMeasurement(decimal number) =>
        new(number.ToString(CultureInfo.InvariantCulture), number.Scale == 0 ? number + 0.0m : number);

    public override bool Equals(FluidValue other) => other.Type switch
    {
        FluidValues.Number => _number == other.ToNumberValue(),
        FluidValues.String => _text == other.ToStringValue(),
        _ => false,
    };

    public override bool Contains(FluidValue value) => _text.Contains(value.ToStringValue(), StringComparison.Ordinal);

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        new StringValue(_text).GetValueAsync(name, context);

    public override bool ToBooleanValue() => true;

    public override decimal ToNumberValue() => _number;

    public override object ToObjectValue() => _number;

    public override string ToStringValue() => _text;

    public override ValueTask WriteToAsync(TextWriter writer, TextEncoder encoder, CultureInfo cultureInfo) =>
        new(writer.WriteAsync(_text));

    public override bool Equals(object? obj) => obj is FluidValue other && Equals(other);

    public override int GetHashCode() => _number.GetHashCode();
}
