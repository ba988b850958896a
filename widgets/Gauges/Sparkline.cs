using CharConsole.Widgets.Gauges;

namespace CharConsole;

/// <summary>A value's history as upright bars, one a cell, the newest at the right. It keeps sampling while out of sight.</summary>
/// <param name="value">Read once an interval. NaN leaves a gap.</param>
public sealed class Sparkline(Func<double> value) : Widget
{
    // The widest display.
    private const int Capacity = 80;

    private readonly double[] _history = [.. Enumerable.Repeat(double.NaN, Capacity)];
    private TimeSpan _due;

    /// <summary>The value of an empty bar; 0 unless set.</summary>
    public double Min { get; set; }

    /// <summary>The value of a full bar. Unless set, the greatest on show.</summary>
    public double? Max { get; set; }

    /// <summary>The time between samples; 1 s unless set.</summary>
    public TimeSpan Every { get; set; } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    protected override void Sample(Moment moment)
    {
        if (moment.Reached(_due))
        {
            _history.AsSpan(1).CopyTo(_history);
            _history[^1] = moment.Read(value, double.NaN);
            _due = moment.NextSample(Every);
            moment.WakeAt(_due);
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var shown = _history.AsSpan(Capacity - Math.Min(Capacity, canvas.Width));
        var greatest = Min;
        foreach (var sample in shown)
        {
            greatest = double.IsFinite(sample) ? Math.Max(greatest, sample) : greatest;
        }

        for (var column = 0; column < shown.Length; column++)
        {
            var fraction = BarRenderer.Fraction(shown[column], Min, Max ?? greatest);
            BarRenderer.Draw(canvas.Slice(column, 0, 1, canvas.Height), fraction, Direction.Up);
        }
    }
}
