using System.Diagnostics;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Tests;

namespace CharConsole.Benchmarks;

/// <summary>The worst of many templates that try to do too much.</summary>
internal static class TemplateBenchmark
{
    private const int Count = 2000;
    private const int Repeats = 3;

    public static void Run(Targets targets)
    {
        var random = new Random(1);
        var runs = Enumerable.Range(0, Count).Select(_ => Measure(GreedyTemplates.Next(random))).ToList();
        var slowest = runs.MaxBy(run => run.Time);
        var table = new Table("Greedy templates", "Templates", "Slowest ms", "Most allocated MB");
        table.Add($"{Count}", $"{slowest.Time.TotalMilliseconds:0}", $"{runs.Max(run => run.Bytes) / 1e6:0}");
        table.Print();
        Console.WriteLine($"The slowest: {slowest.Template}\n\nThe greediest: {runs.MaxBy(run => run.Bytes).Template}\n");
        var isQuick = slowest.Time < TimeSpan.FromMilliseconds(100);
        targets.Check("Any template ends or is refused within 100 ms", $"{slowest.Time.TotalMilliseconds:0} ms", isQuick);
    }

    // The least of a few, since the first may have to be compiled.
    private static (TimeSpan Time, long Bytes, string Template) Measure(string template)
    {
        var scope = GreedyTemplates.EmptyScope();
        var (read, _) = new Liquid(new(), new("greedy.toml")).Text(new(template, Position.Start));
        return Enumerable.Range(0, Repeats).Min(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            var bytes = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read(scope);
            }
            catch (PanelException)
            {
                // A refusal is an end like any other.
            }

            return (Stopwatch.GetElapsedTime(start), GC.GetAllocatedBytesForCurrentThread() - bytes, template);
        });
    }
}
