using System.Runtime.CompilerServices;

namespace CharConsole.Cli.Running;

/// <summary>Has the garbage of starting collected once, after the first frame.</summary>
internal static class StartupGarbage
{
    // Several times what a small file's start allocates. Past this, the collector goes back to its usual ways.
    private const long SmallObjectBytes = 8 << 20;
    private const long LargeObjectBytes = 1 << 20;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Puts off collections until <see cref="CollectSoon"/>. Each would walk a deep stack, and so make the native binary's tables for
    /// all of the start-up code resident.
    /// </summary>
    public static void Hold()
    {
        var isNative = !RuntimeFeature.IsDynamicCodeSupported;
        if (isNative)
        {
            GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes);
        }
    }

    /// <summary>Ends the hold, and gives the memory back to the system. An idle panel would never collect it.</summary>
    public static Timer CollectSoon() => new(_ => Collect(), state: null, Delay, Timeout.InfiniteTimeSpan);

    private static void Collect() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
