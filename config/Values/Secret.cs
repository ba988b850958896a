using System.Globalization;
using System.Text.Encodings.Web;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A secret setting as the glass and `get` see it: it compares as itself, and prints as a mask.</summary>
internal sealed class Secret(FluidValue plain) : FluidValue
{
    /// <summary>Of one length, so that it tells nothing of the secret's.</summary>
    public const string Mask = "****";

    public override FluidValues Type => FluidValues.String;

    private FluidValue Plain => plain;

    public static FluidValue Reveal(FluidValue value) => (value as Secret)?.Plain ?? value;

    public override bool Equals(FluidValue other) => Comparison.AreEqual(plain, other);

    public override bool ToBooleanValue() => true;

    public override decimal ToNumberValue() => 0;

    public override object ToObjectValue() => ToStringValue();

    public override string ToStringValue() => plain.ToStringValue() == "" ? "" : Mask;

    public override ValueTask WriteToAsync(TextWriter writer, TextEncoder encoder, CultureInfo cultureInfo) =>
        new(writer.WriteAsync(ToStringValue()));

    public override bool Equals(object? obj) => obj is FluidValue other && Equals(other);

    public override int GetHashCode() => plain.GetHashCode();
}
