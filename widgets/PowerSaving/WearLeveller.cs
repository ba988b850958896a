namespace CharConsole.Widgets.PowerSaving;

/// <summary>
/// Lights the dots that lag the most-worn one, for a time that takes none of them past it. If glyph slots are too few,
/// the cells that lag most get their own shapes, and the others borrow any that suits.
/// </summary>
internal sealed class WearLeveller(int slots)
{
    // A step lasts a tenth of the greatest lag, within these bounds.
    private static readonly TimeSpan MinDuration = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxDuration = TimeSpan.FromMinutes(1);

    private Dots[] _shapes = [];
    private TimeSpan _until;
    private long _lastFrame = -1;

    /// <summary>Returns false once all have caught up.</summary>
    public bool Draw(Canvas canvas, Wear wear)
    {
        var moment = canvas.Moment;
        if (moment.Frame > _lastFrame + 1 || (_shapes is not [] && moment.Elapsed >= _until))
        {
            Plan(moment, wear);
        }

        _lastFrame = moment.Frame;
        for (var cell = 0; cell < _shapes.Length; cell++)
        {
            canvas.Put(cell % wear.Columns, cell / wear.Columns, Cell.Solid(_shapes[cell]));
        }

        return _shapes is not [] && !moment.Reached(_until);
    }

    private static (Dots Shape, long Lag) Lagging(Span<long> dots, long max, long duration)
    {
        var bits = 0UL;
        var lag = 0L;
        for (var dot = 0; dot < dots.Length; dot++)
        {
            bits = bits | (max - dots[dot] >= duration ? 1UL << dot : 0);
            lag = Math.Max(lag, max - dots[dot]);
        }

        return (new(bits), lag);
    }

    private void Plan(Moment moment, Wear wear)
    {
        wear.Flush(moment.Elapsed);
        var max = wear.Max;
        var spread = wear.Max - wear.Min;
        var duration = Math.Clamp(spread / 10, MinDuration.Ticks, MaxDuration.Ticks);
        var cells = Enumerable.Range(0, wear.Columns * wear.Rows).Select(cell => Lagging(wear.Of(cell), max, duration)).ToList();
        var chosen = cells.OrderByDescending(cell => cell.Lag).Select(cell => cell.Shape).Distinct().Take(slots).Append(Dots.Blank)
            .ToList();
        _shapes = spread < duration
            ? []
            : [.. cells.Select(cell => chosen.Where(shape => (shape | cell.Shape) == cell.Shape).MaxBy(Dots.Blank.DistanceTo))];
        _until = moment.Elapsed + TimeSpan.FromTicks(duration);
    }
}
