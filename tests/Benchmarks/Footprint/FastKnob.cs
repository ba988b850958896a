using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CharConsole.Benchmarks;

/// <summary>Spins a knob as fast as a hand can flick it, while other programs want the processor.</summary>
internal static class FastKnob
{
    public const int Detents = 1000;

    private const string Panel = """
        encoder = { a = 20, b = 21 }
        [values]
        count = { default = 0, min = 0, max = 100000 }
        [keys]
        knob = { number = 'count' }
        [[screen]]
        rows = ['Detents that the', 'panel has counted:', '{{ count }}']
        """;

    private static readonly TimeSpan Quarter = TimeSpan.FromMilliseconds(1);

    /// <summary>Returns how many the panel counted.</summary>
    public static int Spin(Workbench bench, string display)
    {
        bench.Run("spun", $"{display}[input]\n{bench.OnChip}{Panel}");
        bench.Start("busy", "sh", "-c", "while :; do :; done");
        bench.Start("busy", "sh", "-c", "while :; do :; done");
        using var edges = new FileStream(bench["spun.edges"], FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        Thread.Sleep(TimeSpan.FromSeconds(1));
        var start = Stopwatch.GetTimestamp();
        for (var quarter = 0; quarter < 4 * Detents; quarter++)
        {
            Delay.AtLeast(Quarter * quarter - Stopwatch.GetElapsedTime(start));
            KernelSwitches.LineEvent[] edge =
                [new(Stopwatch.GetTimestamp(), Kind: quarter % 4 < 2 ? 1 : 2, Line: 20 + quarter % 2, (uint)quarter + 1)];
            edges.Write(MemoryMarshal.AsBytes(edge.AsSpan()));
        }

        Thread.Sleep(TimeSpan.FromSeconds(1));
        return int.Parse(bench.Start("spun", Workbench.Binary, "get", "count").StandardOutput.ReadLine()!, null);
    }
}
