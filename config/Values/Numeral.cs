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

    private readonly decimal _number;
    private readonly decimal _measurement;
    private string? _text;

    private Numeral(string text, decimal number, bool isText)
    {
        IsText = isText;
        _text = text;
        _number = number;
    }

    private Numeral(decimal measurement)
    {
        _measurement = measurement;
        _number = measurement.Scale == 0 ? measurement + 0.0m : measurement;
    }

    public override FluidValues Type => FluidValues.Number;

    /// <summary>Whether it came as text, such as a JSON string, and so must leave as text.</summary>
    public bool IsText { get; }

    /// <summary>The number to write for it in JSON; null if that would change its type or its spelling.</summary>
    public decimal? AsWritten
    {
        get
        {
            var number = decimal.Parse(Text, Style, CultureInfo.InvariantCulture);
            return !IsText && number.ToString(CultureInfo.InvariantCulture) == Text ? number : null;
        }
    }

    // Most measurements go to a bar or a filter, and are never printed as they are.
    private string Text => _text ??= _measurement.ToString(CultureInfo.InvariantCulture);

    public static Numeral? Parse(ReadOnlySpan<char> text, bool isText = false) =>
        text.Length <= MaxLength && decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number)
            ? new(text.ToString(), number, isText)
            : null;

    /// <summary>A measurement, which computes as a decimal even when it is whole, and then prints with no decimals.</summary>
    public static Numeral FromMeasurement(decimal number) => new(number);

    public override bool Equals(FluidValue other) => other.Type switch
    {
        FluidValues.Number => _number == other.ToNumberValue(),
        FluidValues.String => Text == other.ToStringValue(),
        _ => false,
    };

    public override bool Contains(FluidValue value) => Text.Contains(value.ToStringValue(), StringComparison.Ordinal);

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        new StringValue(Text).GetValueAsync(name, context);

    public override bool ToBooleanValue() => true;

    public override decimal ToNumberValue() => _number;

    public override object ToObjectValue() => _number;

    public override string ToStringValue() => Text;

    public override ValueTask WriteToAsync(TextWriter writer, TextEncoder encoder, CultureInfo cultureInfo) =>
        new(writer.WriteAsync(Text));

    public override bool Equals(object? obj) => obj is FluidValue other && Equals(other);

    public override int GetHashCode() => _number.GetHashCode();
}
