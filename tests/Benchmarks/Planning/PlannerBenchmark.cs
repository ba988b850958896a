using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace CharConsole.Benchmarks;

/// <summary>Times <see cref="FramePlanning"/> with BenchmarkDotNet.</summary>
internal static class PlannerBenchmark
{
    private const int CountedFrames = 10_000;

    public static void Run(Targets targets)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(6).WithIterationCount(12).WithUnrollFactor(1);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "BenchmarkDotNet.Artifacts"))
            .WithOptions(ConfigOptions.DisableLogFile);
        var summary = BenchmarkRunner.Run<FramePlanning>(config);
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
        {
            var cause = summary.ValidationErrors.FirstOrDefault()?.Message ?? "is this a Release build?";
            targets.Check("The planner's benchmark runs", cause, met: false);
            return;
        }

        var table = new Table(
            "Glyph slots and plan, per 20x4 frame", "Frame", "Bus", "Mean µs", "Deviation µs", "Bytes, process", "Bytes, thread");
        var (slowest, allocated) = (0.0, 0L);
        foreach (var report in summary.Reports)
        {
            var (parameters, time) = (report.BenchmarkCase.Parameters, report.ResultStatistics!);
            var (frames, bus) = ($"{parameters[nameof(FramePlanning.Frames)]}", $"{parameters[nameof(FramePlanning.Bus)]}");
            var bytes = Allocated(new() { Frames = frames, Bus = bus });
            table.Add(
                frames, bus, $"{time.Mean / 1000:F1}", $"{time.StandardDeviation / 1000:F1}",
                $"{report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)}", $"{(double)bytes / CountedFrames:0.###}");
            (slowest, allocated) = (Math.Max(slowest, time.Mean / 1000), allocated + bytes);
        }

        table.Print();
        targets.Check("Slots and plan in under 20 µs", $"{slowest:F1} µs", slowest < 20);
        targets.Check("Slots and plan allocate nothing", $"{allocated} bytes", allocated == 0);
    }

    // MemoryDiagnoser counts every thread of the process and rounds, so it can show a stray byte or hide a rare one.
    private static long Allocated(FramePlanning planning)
    {
        // The first pass fills the character map.
        planning.SetUp();
        Pass();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Pass();
        return GC.GetAllocatedBytesForCurrentThread() - before;

        void Pass()
        {
            for (var frame = 0; frame < CountedFrames; frame++)
            {
                planning.NextFrame();
            }
        }
    }
}
