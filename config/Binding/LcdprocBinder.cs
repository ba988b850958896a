namespace CharConsole.Config;

/// <summary>[lcdproc].</summary>
internal static class LcdprocBinder
{
    // One of the protocol's ticks.
    private static readonly TimeSpan MinDuration = TimeSpan.FromMilliseconds(125);

    /// <summary>Null if the file has no such table.</summary>
    public static LcdprocOptions? Bind(Node? node, Diagnostics faults)
    {
        if (Section.Open(node, Grammar.Lcdproc, faults) is not { } table)
        {
            return null;
        }

        var options = new LcdprocOptions
        {
            Heartbeat = faults.Flag(table["heartbeat"]) ?? true,
            Backlight = faults.Flag(table["backlight"]) ?? true,
        };
        if (faults.DurationOrNever(table["show"], MinDuration) is { } show)
        {
            options.Duration = show == Timeout.InfiniteTimeSpan ? null : show;
        }

        if (faults.Text(table["listen"]) is { } place)
        {
            faults.Attempt(table["listen"]!, () => options.Listen = place);
        }

        return options;
    }
}
