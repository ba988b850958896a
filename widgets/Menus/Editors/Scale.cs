using System.Globalization;

namespace CharConsole.Widgets;

/// <summary>A number's range and step. Decimal arithmetic keeps steps of 0.1 exact.</summary>
internal readonly record struct Scale(decimal Min, decimal Max, decimal Step)
{
    // Sums within this cannot overflow.
    private const decimal Limit = 1e24m;
    private const int MostDecimals = 4;

    /// <summary>Why no number could be edited on it; null if one can.</summary>
    public string? Fault => Step == 0 ? "its step is 0" : Min > Max ? "min is over max" : null;

    public decimal Steps => (Bound(Max) - Bound(Min)) / Size;

    private decimal Size => Math.Clamp(Math.Abs(Step), 1e-4m, Limit);

    public decimal Move(decimal value, int steps) => Math.Max(Bound(Min), Math.Min(Bound(Max), Bound(value) + steps * Size));

    public string Format(decimal value)
    {
        var decimals = new string('0', Math.Min(MostDecimals, (int)Step.Scale)).PadRight(MostDecimals, '#');
        return value.ToString($"0.{decimals}", CultureInfo.InvariantCulture);
    }

    private static decimal Bound(decimal value) => Math.Clamp(value, -Limit, Limit);
}
