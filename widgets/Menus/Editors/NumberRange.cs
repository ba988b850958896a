using System.Globalization;

namespace CharConsole.Widgets.Menus;

/// <summary>A number's range and step. Decimal arithmetic keeps steps of 0.1 exact.</summary>
internal readonly record struct NumberRange(decimal Min, decimal Max, decimal Step)
{
    // Sums within this cannot overflow.
    private const decimal Limit = 1e24m;
    private const int MaxDecimals = 4;

    /// <summary>Whether it has only the numbers that are a whole number of steps from the origin.</summary>
    public bool Snaps { get; init; }

    /// <summary>What the steps are counted from; the minimum unless set.</summary>
    public decimal? Origin { get; init; }

    /// <summary>
    /// If set, a step drops any decimal places beyond both these and the step's own, such as those of a followed 30.196078.
    /// </summary>
    public int? Decimals { get; init; }

    /// <summary>Why no number could be edited on it; null if one can.</summary>
    public string? Fault => Step == 0 ? "its step is 0" : Min > Max ? "min is over max" : null;

    public decimal Steps => (Bound(Max) - Bound(Min)) / Size;

    private decimal Size => Math.Clamp(Math.Abs(Step), 1e-4m, Limit);

    /// <summary>The number that <see cref="Format"/> shows for a value.</summary>
    public static decimal AsShown(decimal value) => Math.Round(value, MaxDecimals, MidpointRounding.AwayFromZero);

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
        value = Decimals is null ? value : AsShown(value);
        if (Snaps)
        {
            var past = ((value - Bound(Origin ?? Min)) % Size + Size) % Size;
            return past == 0 ? value : value - past + (steps < 0 ? Size : 0);
        }

        if (Decimals is { } decimals && steps != 0)
        {
            var direction = steps < 0 ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity;
            return Math.Round(value, Math.Max(decimals, Size.Scale), direction);
        }

        return value;
    }

    private static decimal Bound(decimal value) => Math.Clamp(value, -Limit, Limit);
}
