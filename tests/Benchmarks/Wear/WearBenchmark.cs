using CharConsole.Cli.Commands;
using CharConsole.Widgets.PowerSaving;

namespace CharConsole.Benchmarks;

/// <summary>Thirty days of an OLED that is used for an hour a day, with no screensaver and with each mode.</summary>
internal static class WearBenchmark
{
    private const int Days = 30;

    public static void Run(Targets targets)
    {
        var table = new Table("Wear after 30 days, in hours", "Display", "Screensaver", "Most-worn dot", "Least-worn", "Spread", "Mean");
        var pictures = Directory.CreateDirectory(Path.Combine("artifacts", "wear"));
        foreach (var model in new[] { DisplayModel.Smr1602A, DisplayModel.Nhd0420Dzw })
        {
            var size = $"{model.Columns}x{model.Rows}";
            var wears = new ScreensaverMode?[] { null, ScreensaverMode.Off, ScreensaverMode.Drift, ScreensaverMode.Even }
                .ToDictionary(mode => mode?.ToString().ToLowerInvariant() ?? "none", mode => Simulate(model, mode));
            foreach (var (name, wear) in wears)
            {
                table.Add(size, name, Hours(wear.Max), Hours(wear.Min), Hours(wear.Max - wear.Min), Hours(
                    (long)wear.Ticks.ToArray().Average()));
                File.WriteAllText(Path.Combine(pictures.FullName, $"wear-{size}-{name}.svg"), new HeatMap(wear, model.RatedHours).Svg());
            }

            var (off, even) = (wears["off"], wears["even"]);
            var (spread, added, duty) =
                ((double)(even.Max - even.Min) / (off.Max - off.Min), (double)even.Max / off.Max - 1, DriftDuty(model));
            targets.Check($"{size}: even leaves at most 10% of off's spread", $"{spread:0.000%}", spread <= 0.1);
            targets.Check($"{size}: even adds at most 5% to the most-worn dot", $"{added:0.0%}", added <= 0.05);
            targets.Check($"{size}: drift lights no dot more than 10% of the time", $"{duty:0.0%}", duty <= 0.1);
        }

        table.Print();
    }

    private static string Hours(long ticks) => $"{TimeSpan.FromTicks(ticks).TotalHours:0.0}";

    private static Wear Simulate(DisplayModel model, ScreensaverMode? mode)
    {
        var panel = Panel(model, mode is null ? new() { After = Timeout.InfiniteTimeSpan } : new() { Mode = mode });
        for (var day = 0; day < Days; day++)
        {
            for (var minute = 0; minute < 60; minute++)
            {
                panel.Press(Key.Back);
                panel.Advance(TimeSpan.FromMinutes(1));
            }

            panel.Advance(TimeSpan.FromHours(23));
        }

        return Settled(panel);
    }

    private static double DriftDuty(DisplayModel model)
    {
        var panel = Panel(model, new() { After = TimeSpan.Zero, Mode = ScreensaverMode.Drift });
        panel.Advance(TimeSpan.FromDays(1));
        return (double)Settled(panel).Max / TimeSpan.TicksPerDay;
    }

    private static Wear Settled(TestPanel panel)
    {
        panel.Engine.WearTracker.Wear.Flush(panel.Time.GetUtcNow() - panel.FakeTime.Start);
        return panel.Engine.WearTracker.Wear;
    }

    // Fixed labels, a clock and bars that wander: the usual picture, and the kind that burns in.
    private static TestPanel Panel(DisplayModel model, Screensaver saver) => new((options, test) =>
    {
        (options.Display, options.Bus, options.Screensaver, options.RefreshInterval) =
            (model, new SpiBus(), saver, TimeSpan.FromMinutes(1));
        options.Inputs = [new Button(Key.Back, 5)];
        options.Screens = [new(
            new Row("Studio", new Text(() => $"{test.Time.GetUtcNow():HH:mm}") { Align = Align.Right }), Gauge("Vol ", 7),
            Gauge("CPU ", 11), Gauge("Net ", 13))];

        Row Gauge(string label, int period) =>
            new(label, new Bar(() => 45 + 35 * Math.Sin(test.Time.GetUtcNow().ToUnixTimeSeconds() / 60.0 / period)));
    });
}
