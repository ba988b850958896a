namespace CharConsole.Service.Machine;

/// <summary>
/// The system's values under the names that templates, the control socket and MQTT use. Sizes are bytes, and times seconds.
/// </summary>
internal static class NamedSystemValues
{
    private static readonly FieldTable<SpaceUsage> Space = new FieldTable<SpaceUsage>()
        .WithNumber("percent", "%", space => space.ExactPercent)
        .WithNumber("used", "B", space => space.Used)
        .WithNumber("free", "B", space => space.Free)
        .WithNumber("total", "B", space => space.Total);

    private static readonly FieldTable<DiskUsage> Mount = new FieldTable<DiskUsage>()
        .WithFieldsOf(Space, disk => disk)
        .With("mount", disk => disk.Mount)
        .With("device", disk => disk.Device)
        .With("type", disk => disk.Type);

    private static readonly FieldTable<NetworkUsage> Interface = new FieldTable<NetworkUsage>()
        .With("name", card => card.Name)
        .With("up", card => card.IsUp)
        .With("address", card => card.Address)
        .With("mac", card => card.Mac)
        .WithNumber("rx", "B", card => card.Received)
        .WithNumber("tx", "B", card => card.Sent)
        .WithNumber("rx_rate", "B/s", card => card.ReceiveRate)
        .WithNumber("tx_rate", "B/s", card => card.SendRate);

    private static readonly FieldTable<SystemSampler> Host = new FieldTable<SystemSampler>()
        .With("name", system => system.Host.Name.Value)
        .With("kernel", system => system.Host.Kernel.Value)
        .WithNumber("uptime", "s", system => system.Host.Uptime.Value);

    private static readonly FieldTable<SystemSampler> Cpu = new FieldTable<SystemSampler>()
        .WithNumber("percent", "%", system => system.Cpu.Percent.Value)
        .WithNumber("load", null, system => system.Cpu.Loads.Value?[0])
        .WithNumber("load5", null, system => system.Cpu.Loads.Value?[1])
        .WithNumber("load15", null, system => system.Cpu.Loads.Value?[2])
        .WithNumber("temperature", "°C", system => system.Cpu.Temperature.Value)
        .With("cores", _ => (long)Environment.ProcessorCount);

    private static readonly FieldTable<SystemSampler> Memory = new FieldTable<SystemSampler>()
        .WithFieldsOf(Space, system => system.Host.Memory.Value);

    private static readonly FieldTable<SystemSampler> Disk = new FieldTable<SystemSampler>()
        .WithFieldsOf(Space, system => system.Disks.At("/"))
        .With("mounts", system => system.Disks.List().ConvertAll<object?>(disk => Mount.Read(disk)), new() { Items = Mount.Shape });

    private static readonly FieldTable<SystemSampler> Net = new FieldTable<SystemSampler>()
        .WithFieldsOf(Interface, system => system.Network.Main)
        .With(
            "interfaces",
            system => system.Network.List().ConvertAll<object?>(usage => Interface.Read(usage)),
            new() { Items = Interface.Shape });

    public static PanelValue[] Of(Func<SystemSampler> sampler) =>
    [
        new ComputedValue("now", () => sampler().Now),
        new ComputedValue("host", () => Host.Read(sampler())) { Shape = Host.Shape },
        new ComputedValue("cpu", () => Cpu.Read(sampler())) { Shape = Cpu.Shape },
        new ComputedValue("memory", () => Memory.Read(sampler())) { Shape = Memory.Shape },
        new ComputedValue("disk", () => Disk.Read(sampler(), FindDisk)) { Shape = Disk.Shape with { OtherFields = Mount.Shape } },
        new ComputedValue("net", () => Net.Read(sampler(), FindInterface)) { Shape = Net.Shape with { OtherFields = Interface.Shape } },
    ];

    private static LazyRecord? FindDisk(SystemSampler system, string mount) => Mount.Read(system.Disks.At(mount));

    private static LazyRecord? FindInterface(SystemSampler system, string name) => Interface.Read(system.Network.Find(name));
}
