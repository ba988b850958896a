namespace CharConsole.Widgets.Menus;

internal static class Positions
{
    /// <summary>A place among some, moved either way; past an end it goes round, or stops.</summary>
    public static int Move(int place, long steps, int count, bool wraps) =>
        (int)(wraps ? ((place + steps) % count + count) % count : Math.Clamp(place + steps, 0, count - 1));
}
