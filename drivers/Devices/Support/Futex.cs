using System.Runtime.InteropServices;

namespace CharConsole.Devices.Support;

/// <summary>Linux's call for sleeping on an integer until another thread of the process says that it has changed.</summary>
internal static partial class Futex
{
    private const nint WaitPrivate = 128;
    private const nint WakePrivate = 129;

    // The C library has no function for it, and its number depends on the processor.
    private static readonly nint? CallNumber = RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => 202,
        Architecture.Arm64 => 98,
        Architecture.Arm => 240,
        _ => null,
    };

    public static bool IsSupported { get; } = OperatingSystem.IsLinux() && CallNumber is not null;

    /// <summary>Sleeps if the integer still has the expected value. A signal may end the sleep early.</summary>
    public static void Wait(ref int word, int expected, TimeSpan limit)
    {
        var (seconds, ticks) = Math.DivRem(limit.Ticks, TimeSpan.TicksPerSecond);
        ReadOnlySpan<nint> timespec = [(nint)seconds, (nint)(ticks * TimeSpan.NanosecondsPerTick)];
        _ = SystemCall(CallNumber!.Value, ref word, WaitPrivate, expected, timespec);
    }

    public static void WakeOne(ref int word) => _ = SystemCall(CallNumber!.Value, ref word, WakePrivate, value: 1, timespec: []);

    [LibraryImport("libc", EntryPoint = "syscall")]
    private static partial nint SystemCall(nint number, ref int word, nint operation, nint value, ReadOnlySpan<nint> timespec);
}
