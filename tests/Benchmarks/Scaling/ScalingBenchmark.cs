using System.Diagnostics;
using CharConsole.Config;

namespace CharConsole.Benchmarks;

/// <summary>A TOML panel of the usual size, and of ten and a hundred times that.</summary>
internal static class ScalingBenchmark
{
    // Timing noise.
    private const double Allowance = 1.2;

    public static void Run(Targets targets)
    {
        var table = new Table("Scaling", "Screens, items and values", "Load ms", "Load kB", "Frame µs", "Frame kB");
        var figures = new[] { 1000, 10, 100, 1000 }.Select(count => (Count: count, Figures: Measure(count))).ToList()[1..];
        figures.ForEach(row => table.Add([$"{row.Count} of each", .. row.Figures.Select(figure => $"{figure:0.0}")]));
        table.Print();
        var growth = figures[1].Figures.Zip(figures[0].Figures, (large, usual) => large / usual).Max();
        targets.Check(
            "Ten times the panel takes ten times the time and memory, within 20%", $"{growth:0.0} times", growth <= 10 * Allowance);
    }

    private static double[] Measure(int count)
    {
        var numbers = Enumerable.Range(0, count).ToList();
        var text = "[display]\nmodel = 'lcd2004'\n[values]\n" + string.Concat(numbers.Select(n => $"v{n} = {n % 100}\n"))
            + string.Concat(
                numbers.Select(n => $"[[screen]]\nwhen = 'v{n} >= 0'\nrows = ['Value {{{{ v{n} | fixed: 1 }}}}', {{ bar = 'v{n}' }}]\n"))
            + "[menu]\nitems = [" + string.Concat(numbers.Select(n => $"{{ label = 'Item {n}', number = 'v{n}', when = 'v{n} >= 0' }},\n"))
                + "]";
        var (loadTime, loadBytes) = Least(20, () => PanelDefinition.Parse(text, "scaling.toml"));
        var file = PanelDefinition.Parse(text, "scaling.toml");
        var panel = new TestPanel((options, test) => file.Describe(options, new(test.Time)));
        panel.Press(Key.Enter);
        var (frameTime, frameBytes) = Least(500, () => panel.Engine.Step());
        return [loadTime.TotalMilliseconds, loadBytes / 1000.0, frameTime.TotalMicroseconds, frameBytes / 1000.0];
    }

    private static (TimeSpan Time, long Bytes) Least(int runs, Action work) => Enumerable.Range(0, runs).Min(_ =>
    {
        var (start, bytes) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());
        work();
        return (Stopwatch.GetElapsedTime(start), GC.GetAllocatedBytesForCurrentThread() - bytes);
    });
}
