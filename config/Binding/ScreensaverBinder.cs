using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Binding;

/// <summary>Binds [screensaver].</summary>
internal static class ScreensaverBinder
{
    private static readonly TimeSpan MinDuration = TimeSpan.FromMilliseconds(100);

    private static readonly KeyDescriptor After =
        new("after", KeyType.DurationOrNever(MinDuration), "10m unless set, false for never.") { Default = "10m" };

    private static readonly KeyDescriptor Mode =
        new("mode", KeyType.OneOf<ScreensaverMode>(), "drift on an OLED and off on an LCD, unless set.");
    private static readonly KeyDescriptor Unless = new("unless", KeyType.Expression, "Counts as activity while true.");
    private static readonly KeyDescriptor Text = new("text", KeyType.Template, "What drifts; the time unless set.");
    private static readonly KeyDescriptor WakeEvery =
        new("wake_every", KeyType.DurationOrNever(MinDuration), "5m if the panel has no keys.");
    private static readonly KeyDescriptor WakeFor = new("wake_for", KeyType.Duration(MinDuration), "30s unless set.") { Default = "30s" };

    public static readonly TableDescriptor Descriptor = new("screensaver", "[screensaver]", After, Mode, Unless, Text, WakeEvery, WakeFor);

    /// <summary>Null if the file has no such table.</summary>
    public static Func<Scope, Screensaver>? Bind(Node? node, int? columns, Liquid liquid)
    {
        if (Section.Open(node, Descriptor, liquid.Faults) is not { } table)
        {
            return null;
        }

        var after = table.Duration(After)!.Value;
        var mode = table.Choice<ScreensaverMode>(Mode) ?? (table.Has(Text) ? ScreensaverMode.Drift : null);
        var unless = liquid.Condition(table[Unless]);
        var text = table[Text] is { } given ? BindText(given, columns, liquid) : null;
        var wakeEvery = table.Duration(WakeEvery);
        var wakeFor = table.Duration(WakeFor)!.Value;
        return scope =>
        {
            var screensaver =
                new Screensaver { After = after, Mode = mode, Unless = unless(scope), WakeEvery = wakeEvery, WakeFor = wakeFor };
            screensaver.Text = text is null ? screensaver.Text : () => text(scope);
            return screensaver;
        };
    }

    private static Func<Scope, string> BindText(Node node, int? columns, Liquid liquid)
    {
        var (read, always) = liquid.Text(node);
        if (Canvas.Measure(always) > columns)
        {
            liquid.Faults.Add(node.At, $"this cannot fit the display's {columns} columns; shorten it", fatal: false);
        }

        return read;
    }
}
