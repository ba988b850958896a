using System.Globalization;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>now, host, cpu and memory; disk and net have files of their own.</summary>
internal static class BuiltIns
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    // Names that CPUs' sensors go by, best first: a Pi's, Intel's, AMD's, and most other boards'.
    private static readonly string[] Sensors = ["cpu", "x86_pkg_temp", "coretemp", "k10temp", "soc"];

    public static Dictionary<string, IValue> Of(Machine machine) => new()
    {
        ["now"] = new BuiltIn(clock => new DateTimeValue(Now(clock)), []),
        ["host"] = Host(machine),
        ["cpu"] = Cpu(machine),
        ["memory"] = Memory(machine),
        ["disk"] = new Disks(machine).Value.Listing("mounts", ["percent", "used", "free", "total", "mount", "device", "type"]),
        ["net"] = new Network(machine).Value.Listing("interfaces", ["name", "up", "address", "mac", "rx", "tx", "rx_rate", "tx_rate"]),
    };

    public static DateTimeOffset Now(Clock clock)
    {
        clock.WakeEvery(Second);
        return clock.Now;
    }

    public static FluidValue Percent(decimal part, decimal whole) =>
        whole > 0 ? Numeral.Measured(Math.Round(Math.Clamp(100 * part / whole, 0, 100), 1)) : NilValue.Instance;

    /// <summary>Fields that are sampled together.</summary>
    public static OrderedDictionary<string, Func<Clock, FluidValue>> FieldsOf(Func<Clock, FluidValue> record, params string[] names) =>
        new(names.ToDictionary(name => name, name => FieldOf(record, name)));

    private static Func<Clock, FluidValue> FieldOf(Func<Clock, FluidValue> record, string name) =>
        clock => (record(clock) as Fields)?.Find(name) ?? NilValue.Instance;

    private static BuiltIn Host(Machine machine) => BuiltIn.Of(new()
    {
        ["name"] = machine.Sampled(60 * Second, _ => Data.Text(machine.Text("/proc/sys/kernel/hostname"))),
        ["kernel"] = machine.Sampled(3600 * Second, _ => Data.Text(machine.Text("/proc/sys/kernel/osrelease"))),
        ["uptime"] = machine.Sampled(Second, _ => Data.Number(Math.Floor(Number(machine.Words("/proc/uptime")[0][0])))),
    });

    private static BuiltIn Cpu(Machine machine)
    {
        // The first reading is the average since boot.
        var lastBusy = 0m;
        var lastAll = 0m;
        var sensor = new Lazy<string?>(() => FindSensor(machine));
        return BuiltIn.Of(new()
        {
            ["percent"] = machine.Sampled(Second, _ =>
            {
                // user, nice, system, idle, iowait, irq, softirq, steal
                var ticks = machine.Words("/proc/stat", lines: 1)[0].Skip(1).Take(8).Select(Number).ToList();
                var busy = ticks.Sum() - ticks[3] - ticks[4];
                var all = ticks.Sum();
                var percent = Percent(busy - lastBusy, Math.Max(1, all - lastAll));
                lastBusy = busy;
                lastAll = all;
                return percent;
            }),
            ["load"] = Load(0),
            ["load5"] = Load(1),
            ["load15"] = Load(2),
            ["temperature"] = machine.FromDriver(2 * Second, _ => Temperature),
            ["cores"] = _ => Data.Number(Environment.ProcessorCount),
        });

        FluidValue Temperature() =>
            sensor.Value is { } file ? Numeral.Measured(Math.Round(Number(machine.Text(file)) / 1000, 1)) : NilValue.Instance;

        // The kernel works these out every five seconds.
        Func<Clock, FluidValue> Load(int index) => machine.Sampled(5 * Second, _ => Data.Scalar(machine.Words("/proc/loadavg")[0][index]));
    }

    private static string? FindSensor(Machine machine)
    {
        var zones = machine.Entries("/sys/class/thermal", "thermal_zone*").Select(zone => (Name: $"{zone}/type", File: $"{zone}/temp"))
            .ToList();
        var all = zones.Concat(
            machine.Entries("/sys/class/hwmon", "hwmon*").Select(chip => (Name: $"{chip}/name", File: $"{chip}/temp1_input"))).ToList();
        return Sensors.SelectMany(name => all.Where(sensor => machine.Text(sensor.Name).Contains(name, StringComparison.OrdinalIgnoreCase)))
            .Concat(zones).Select(sensor => sensor.File).FirstOrDefault();
    }

    private static BuiltIn Memory(Machine machine) => BuiltIn.Of(FieldsOf(
        machine.Sampled(Second, _ =>
        {
            var lines = machine.Words("/proc/meminfo", lines: 3);
            var total = Bytes("MemTotal:");
            var free = Bytes("MemAvailable:");
            return Usage(total, total - free, free);

            decimal Bytes(string name) => Number(lines.First(line => line[0] == name)[1]) * 1024;
        }),
        "percent", "used", "free", "total"));

    /// <summary>As df has it, the percentage leaves out what is reserved for root.</summary>
    public static Record Usage(decimal total, decimal used, decimal free) => new()
    {
        ["percent"] = Percent(used, used + free),
        ["used"] = Data.Number(used),
        ["free"] = Data.Number(free),
        ["total"] = Data.Number(total),
    };

    public static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
