using System.Globalization;
using System.Text.Encodings.Web;
using Fluid.Values;

namespace CharConsole.Config.Values;

/// <summary>A secret setting as the glass and `get` see it: it compares as itself, and prints as a mask.</summary>
internal sealed class Secret(FluidValue plain) : FluidValue
{
    public override FluidValues Type => FluidValues.String;

    private FluidValue Plain => plain;

    public static FluidValue Reveal(FluidValue value) => (value as Secret)?.Plain ?? value;

    /// <summary>A source's value, with a mask for each whole secret that its program has printed back.</summary>
    public static FluidValue MaskedIn(FluidValue value, SecretFilter secrets)
    {
        switch (value)
        {
            case ArrayValue list:
                return new ArrayValue([.. list.Values.Select(item => MaskedIn(item, secrets))]);
            case Record record:
                var masked = new Record();
                foreach (var name in record.Names)
                {
                    masked[secrets.Hide(name, fragments: false)] = MaskedIn(record[name], secrets);
                }

                return masked;
            default:
                var text = value is StringValue or Numeral ? value.ToStringValue() : "";
                var hidden = secrets.Hide(text, fragments: false);
                return hidden == text ? value : new StringValue(hidden);
        }
    }

    public override bool Equals(FluidValue other) => Data.AreEqual(plain, other);

    public override bool ToBooleanValue() => true;

    public override decimal ToNumberValue() => 0;

    public override object ToObjectValue() => ToStringValue();

    public override string ToStringValue() => plain.ToStringValue() == "" ? "" : SecretFilter.Mask;

    public override ValueTask WriteToAsync(TextWriter writer, TextEncoder encoder, CultureInfo cultureInfo) =>
        new(writer.WriteAsync(ToStringValue()));

    public override bool Equals(object? obj) => obj is FluidValue other && Equals(other);

    public override int GetHashCode() => plain.GetHashCode();
}
