namespace CharConsole.Lcdproc.Protocol;

/// <summary>The protocol's unit of time, an eighth of a second. A frame is drawn only when some step is due.</summary>
internal static class Ticks
{
    private const long Length = TimeSpan.TicksPerSecond / 8;

    public static long In(TimeSpan time) => time.Ticks / Length;

    public static TimeSpan ToTime(long ticks) => TimeSpan.FromTicks(ticks * Length);

    /// <summary>How many steps something has taken since the panel started. It asks for a frame at the next.</summary>
    /// <param name="canvas">What it is drawn on.</param>
    /// <param name="speed">Ticks for each step; if negative, steps for each tick; 0 to stand still.</param>
    public static long Steps(Canvas canvas, int speed)
    {
        if (speed == 0)
        {
            return 0;
        }

        var pace = Math.Max(1, speed);
        var steps = In(canvas.Elapsed) / pace;
        canvas.RedrawIn(ToTime((steps + 1) * pace) - canvas.Elapsed);
        return speed < 0 ? steps * -speed : steps;
    }

    /// <summary>A place from 0 to the last and back again, with a rest of so many steps at each end.</summary>
    public static int Bounce(long steps, int last, int rest = 0)
    {
        var half = last + rest;
        var phase = steps % (2L * half);
        return (int)(phase < half ? Math.Max(0, phase - rest) : Math.Min(last, 2L * half - phase));
    }
}
