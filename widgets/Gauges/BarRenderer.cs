namespace CharConsole.Widgets.Gauges;

/// <summary>Lights part of a rectangle from one edge.</summary>
internal static class BarRenderer
{
    /// <summary>From 0 to 1, and 0 where there is no answer.</summary>
    public static double Fraction(double value, double min, double max) =>
        (value - min) / (max - min) is var fraction && min != max && fraction > 0 ? Math.Min(fraction, 1) : 0;

    public static void Draw(Canvas canvas, double fraction, Direction direction)
    {
        var across = direction is Direction.Right or Direction.Left;
        var (cells, steps) = across ? (canvas.Width, Dots.Width) : (canvas.Height, Dots.Height);

        // The margin keeps a value that is exactly half a dot from falling short by a rounding error.
        var dots = (int)(fraction * cells * steps + 0.5 + 1e-9);
        for (var cell = 0; cell * steps < dots; cell++)
        {
            var lit = Math.Min(steps, dots - cell * steps);
            var shape = Cell.Step(direction switch
            {
                Direction.Right => Dots.Block(0, 0, lit, Dots.Height),
                Direction.Left => Dots.Block(Dots.Width - lit, 0, lit, Dots.Height),
                Direction.Up => Dots.Block(0, Dots.Height - lit, Dots.Width, lit),
                _ => Dots.Block(0, 0, Dots.Width, lit),
            });
            var place = direction is Direction.Right or Direction.Down ? cell : cells - 1 - cell;
            for (var lane = 0; lane < (across ? canvas.Height : canvas.Width); lane++)
            {
                canvas.Put(across ? place : lane, across ? lane : place, shape);
            }
        }
    }
}
