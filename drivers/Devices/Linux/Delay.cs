using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CharConsole.Devices.Linux;

/// <summary>Waits that are real below a millisecond, where <see cref="Thread.Sleep(TimeSpan)"/> does not wait at all.</summary>
internal static partial class Delay
{
    private const int MonotonicClock = 1;

    // A sleep overshoots by about 70 us, so anything shorter than this is spun.
    private static readonly TimeSpan SpinLimit = TimeSpan.FromMicroseconds(100);

    public static void AtLeast(TimeSpan time)
    {
        var start = Stopwatch.GetTimestamp();

        // A signal can end a sleep early.
        for (var left = time; left > TimeSpan.Zero; left = time - Stopwatch.GetElapsedTime(start))
        {
            if (left < SpinLimit)
            {
                Thread.SpinWait(1);
                continue;
            }

            var (seconds, ticks) = Math.DivRem(left.Ticks, TimeSpan.TicksPerSecond);
            _ = Sleep(MonotonicClock, 0, [(nint)seconds, (nint)(ticks * TimeSpan.NanosecondsPerTick)], 0);
        }
    }

    [LibraryImport("libc", EntryPoint = "clock_nanosleep")]
    private static partial int Sleep(int clock, int flags, ReadOnlySpan<nint> timespec, nint remaining);
}
