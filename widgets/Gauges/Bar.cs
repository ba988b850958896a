using CharConsole.Widgets.Gauges;

namespace CharConsole;

/// <summary>The way that a bar grows.</summary>
public enum Direction
{
    /// <summary>From the left edge.</summary>
    Right,

    /// <summary>From the right edge.</summary>
    Left,

    /// <summary>From the bottom.</summary>
    Up,

    /// <summary>From the top.</summary>
    Down,
}

/// <summary>A solid bar, to the nearest dot: five steps a cell across, and eight a row up or down.</summary>
/// <param name="value">Read for each frame. It is clamped to the range, and NaN is empty.</param>
public sealed class Bar(Func<double> value) : Widget
{
    /// <summary>The value of an empty bar; 0 unless set.</summary>
    public double Min { get; set; }

    /// <summary>The value of a full bar; 100 unless set.</summary>
    public double Max { get; set; } = 100;

    /// <summary>Right unless set.</summary>
    public Direction Direction { get; set; }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas) => BarRenderer.Draw(canvas, BarRenderer.Fraction(value(), Min, Max), Direction);
}
