using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Binding;

/// <summary>[lcdproc].</summary>
internal static class LcdprocBinder
{
    // One of the protocol's ticks.
    private static readonly TimeSpan MinDuration = TimeSpan.FromMilliseconds(125);

    public static readonly TableDescriptor Descriptor = new(
        "lcdproc",
        "[lcdproc]",
        new("listen", KeyType.Text, "An address and a port; 127.0.0.1:13666 unless set.") { Default = "127.0.0.1:13666" },
        new(
            "show",
            KeyType.DurationOrNever(),
            "How long a client's screen stays unless it says; 4s unless set, false for no rotation.")
        { Default = "4s" },
        new("heartbeat", KeyType.Boolean, "False never to show the heart.") { Default = true },
        new("backlight", KeyType.Boolean, "False to ignore what clients ask of the light.") { Default = true });

    /// <summary>Null if the file has no such table.</summary>
    public static LcdprocOptions? Bind(Node? node, Diagnostics faults)
    {
        if (Section.Open(node, Descriptor, faults) is not { } table)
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
