namespace CharConsole.Config;

/// <summary>[screensaver].</summary>
internal sealed class ScreensaverBinder(PanelFile panel, Liquid liquid, int? columns)
{
    private static readonly TimeSpan MinDuration = TimeSpan.FromMilliseconds(100);

    public Screensaver? Bind(Node? node)
    {
        var faults = panel.Diagnostics;
        var scope = new Scope(panel.Values);
        var saver = new Screensaver();
        if (Section.Open(node, Grammar.Screensaver, faults) is not { } section)
        {
            return null;
        }

        saver.After = faults.DurationOrNever(section["after"], MinDuration) ?? saver.After;
        saver.Mode = faults.Choice<ScreensaverMode>(section["mode"]) ?? (section.Has("text") ? ScreensaverMode.Drift : null);
        saver.Unless = liquid.Condition(section["unless"])(scope);
        if (section["text"] is { } text)
        {
            var (read, always) = liquid.Text(text);
            saver.Text = () => read(scope);
            if (Canvas.Measure(always) > columns)
            {
                faults.Add(text.At, $"this cannot fit the display's {columns} columns; shorten it", fatal: false);
            }
        }

        saver.WakeEvery = faults.DurationOrNever(section["wake_every"], MinDuration);
        saver.WakeFor = faults.Duration(section["wake_for"], MinDuration) ?? saver.WakeFor;
        return saver;
    }
}
