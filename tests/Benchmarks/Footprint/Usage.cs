using System.Runtime.InteropServices;

namespace CharConsole.Benchmarks;

/// <summary>A process's use so far. A wake-up is any one of its threads being put on a core.</summary>
internal sealed record Usage(double Megabytes, double CpuMilliseconds, double WakeUps, int Threads)
{
    private Dictionary<string, double> Slices { get; init; } = [];

    public static Usage Of(int process)
    {
        var slices = Directory.GetDirectories($"/proc/{process}/task")
            .ToDictionary(thread => thread, thread => Field($"{thread}/schedstat", 2));

        // The process's own clock, unlike /proc, has nanoseconds and counts the threads that have ended.
        var time = new long[2];
        _ = GetTime(~process << 3 | 2, time);
        return new(MegabytesOf(process), time[0] * 1e3 + time[1] / 1e6, WakeUps: 0, slices.Count) { Slices = slices };
    }

    public static double MegabytesOf(int process) => Field($"/proc/{process}/statm", 1) * Environment.SystemPageSize / (1 << 20);

    public Usage PerSecondSince(Usage earlier, TimeSpan time) => this with
    {
        CpuMilliseconds = (CpuMilliseconds - earlier.CpuMilliseconds) / time.TotalSeconds,
        WakeUps = Slices.Sum(thread => thread.Value - earlier.Slices.GetValueOrDefault(thread.Key)) / time.TotalSeconds,
    };

    private static double Field(string file, int index) => double.Parse(File.ReadAllText(file).Split(' ')[index], null);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, [Out] long[] time);
}
