using CharConsole.Service.Machine;
using CharConsole.Service.Values;

namespace CharConsole;

/// <summary>
/// The computer's own values. Each is sampled only while something reads it, and a widget that reads one is redrawn when the next
/// sample is due. One that cannot be had is null. Any thread may read them, and a driver that hangs holds up none for long.
/// </summary>
public sealed class SystemValues
{
    private volatile SystemSampler? _sampler;

    internal SystemValues()
    {
    }

    /// <summary>The computer's name.</summary>
    public string? HostName => Sampler.Host.Name.Value;

    /// <summary>The kernel's version.</summary>
    public string? Kernel => Sampler.Host.Kernel.Value;

    /// <summary>The time since it booted, in whole seconds.</summary>
    public TimeSpan? Uptime => Sampler.Host.Uptime.Value is { } seconds ? TimeSpan.FromSeconds(seconds) : null;

    /// <summary>How busy the processor was in the last second, from 0 to 100.</summary>
    public double? CpuPercent => (double?)Sampler.Cpu.Percent.Value;

    /// <summary>The processor's temperature in °C.</summary>
    public double? CpuTemperature => (double?)Sampler.Cpu.Temperature.Value;

    /// <summary>The load averages over 1, 5 and 15 minutes.</summary>
    public (double OneMinute, double FiveMinutes, double FifteenMinutes)? Load =>
        Sampler.Cpu.Loads.Value is [var one, var five, var fifteen] ? ((double)one, (double)five, (double)fifteen) : null;

    /// <summary>The memory.</summary>
    public SpaceUsage? Memory => Sampler.Host.Memory.Value;

    /// <summary>The root file system.</summary>
    public DiskUsage? Disk => GetDisk("/");

    /// <summary>The file systems that are real storage, each device once.</summary>
    public IReadOnlyList<DiskUsage> Disks => Sampler.Disks.List();

    /// <summary>The address of <see cref="Network"/>.</summary>
    public string? Address => Network?.Address;

    /// <summary>The interface with the default route, or else the first that has an address.</summary>
    public NetworkUsage? Network => Sampler.Network.Main;

    /// <summary>All interfaces but the loopback.</summary>
    public IReadOnlyList<NetworkUsage> Networks => Sampler.Network.List();

    /// <summary>
    /// The same values by name, as templates, <c>charconsole get</c> and MQTT have them: now, host, cpu, memory, disk and net. A value of
    /// the panel's own with one of those names hides it.
    /// </summary>
    public IReadOnlyList<PanelValue> Named => field ??= NamedSystemValues.Of(() => Sampler);

    /// <summary>A panel gives it its own. Until then it has one for itself.</summary>
    internal SystemSampler Sampler
    {
        get => _sampler ??= new(ValueContext.Detached(), new());
        set => _sampler = value;
    }

    /// <summary>The file system that is mounted at a path; null if none is mounted just there.</summary>
    public DiskUsage? GetDisk(string mountPoint) => Sampler.Disks.At(mountPoint);

    /// <summary>The interface of a name, such as "eth0"; null if there is none.</summary>
    public NetworkUsage? GetNetwork(string name) => Sampler.Network.Find(name);
}
