using System.Globalization;

namespace CharConsole.Widgets;

/// <summary>A number's range and step. Decimal arithmetic keeps steps of 0.1 exact.</summary>
internal readonly record struct NumberRange(decimal Min, decimal Max, decimal Step, bool Snaps = false)
{
    // Sums within this cannot overflow.
    private const decimal Limit = 1e24m;
    private const int MaxDecimals = 4;

    /// <summary>Why no number could be edited on it; null if one can.</summary>
    public string? Fault => Step == 0 ? "its step is 0" : Min > Max ? "min is over max" : null;

    public decimal Steps => (Bound(Max) - Bound(Min)) / Size;

    private decimal Size => Math.Clamp(Math.Abs(Step), 1e-4m, Limit);

    public decimal Move(decimal value, int steps) => Within(Start(Bound(value), steps) + steps * Size);

    /// <summary>The other end for a value at the end that it is moving towards; else null.</summary>
    public decimal? Wrap(decimal value, int steps) => steps > 0 && value >= Max ? Min : steps < 0 && value <= Min ? Max : null;

    /// <summary>The nearest number that it has.</summary>
    public decimal Nearest(decimal value) => Within(Snaps && value < Max ? Start(Bound(value) + Size / 2, 1) : value);

    public string Format(decimal value)
    {
        var decimals = new string('0', Math.Min(MaxDecimals, (int)Step.Scale)).PadRight(MaxDecimals, '#');
        return value.ToString($"0.{decimals}", CultureInfo.InvariantCulture);
    }

    private decimal Within(decimal value) => Math.Max(Bound(Min), Math.Min(Bound(Max), value));

    // From between two steps, the first step is to the nearer in that direction.
    private decimal Start(decimal value, int steps)
    {
        var past = Snaps ? ((value - Bound(Min)) % Size + Size) % Size : 0;
        return past == 0 ? value : value - past + (steps < 0 ? Size : 0);
    }

    private static decimal Bound(decimal value) => Math.Clamp(value, -Limit, Limit);
}
