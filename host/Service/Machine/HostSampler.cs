using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>The computer's name, uptime and memory.</summary>
internal sealed class HostSampler(ValueContext context, SystemFiles files)
{
    private const int BytesPerKilobyte = 1024;

    private readonly ProcFile _uptime = files.Open("/proc/uptime");
    private readonly ProcFile _memory = files.Open("/proc/meminfo");

    public Sample<string> Name { get; } = new(context, TimeSpan.FromMinutes(1), () => files.Text("/proc/sys/kernel/hostname"));

    public Sample<string> Kernel { get; } = new(context, TimeSpan.FromHours(1), () => files.Text("/proc/sys/kernel/osrelease"));

    /// <summary>In whole seconds.</summary>
    public Sample<long?> Uptime => field ??= new(context, TimeSpan.FromSeconds(1), () => ReadUptime());

    public Sample<SpaceUsage> Memory => field ??= new(context, TimeSpan.FromSeconds(1), ReadMemory);

    private long ReadUptime()
    {
        Span<decimal> seconds = stackalloc decimal[1];
        _uptime.ReadExactly(seconds);
        return (long)seconds[0];
    }

    // The first three lines are MemTotal, MemFree and MemAvailable.
    private SpaceUsage ReadMemory()
    {
        Span<decimal> kilobytes = stackalloc decimal[3];
        _memory.ReadExactly(kilobytes, lines: 3);
        var total = (long)kilobytes[0] * BytesPerKilobyte;
        var free = (long)kilobytes[2] * BytesPerKilobyte;
        return new(total, total - free, free);
    }
}
