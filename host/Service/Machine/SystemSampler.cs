using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>The samples of one panel. They last through reloads, so that a rate is never taken from nothing again.</summary>
internal sealed class SystemSampler(ValueContext context, SystemFiles files)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    public HostSampler Host { get; } = new(context, files);

    public CpuSampler Cpu { get; } = new(context, files);

    public DiskSampler Disks { get; } = new(context, files);

    public NetworkSampler Network { get; } = new(context, files);

    /// <summary>The local time. Asking on the loop also asks for a frame at the next second.</summary>
    public DateTimeOffset Now
    {
        get
        {
            context.WakeAt(context.Elapsed + ClockAlignment.UntilNext(context.Now, Second));
            return context.Now;
        }
    }
}
