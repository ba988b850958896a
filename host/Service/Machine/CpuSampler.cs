using System.Globalization;
using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>The processor's use, load and temperature.</summary>
internal sealed class CpuSampler
{
    // The columns of /proc/stat are user, nice, system, idle, iowait, irq, softirq and steal.
    private const int TickColumns = 8;
    private const int IdleColumn = 3;
    private const int IoWaitColumn = 4;
    private const decimal MillidegreesPerDegree = 1000;

    // The names that processors' sensors go by, best first: a Pi's, Intel's, AMD's, and most other boards'.
    private static readonly string[] SensorNames = ["cpu", "x86_pkg_temp", "coretemp", "k10temp", "soc"];

    private readonly SystemFiles _files;
    private readonly ProcFile _stat;
    private readonly ProcFile _loadAverage;
    private readonly Lazy<string?> _sensor;
    private decimal _lastBusy;
    private decimal _lastAll;

    public CpuSampler(ValueContext context, SystemFiles files)
    {
        _files = files;
        _stat = files.Open("/proc/stat");
        _loadAverage = files.Open("/proc/loadavg");
        _sensor = new(FindSensor);
        Percent = new(context, TimeSpan.FromSeconds(1), ReadPercent);

        // The kernel works these out every five seconds.
        Loads = new(context, TimeSpan.FromSeconds(5), ReadLoads);
        Temperature = new(context, TimeSpan.FromSeconds(2), () => ReadTemperature);
    }

    /// <summary>Since the last reading. The first is the average since boot.</summary>
    public Sample<decimal?> Percent { get; }

    /// <summary>Over 1, 5 and 15 minutes.</summary>
    public Sample<decimal[]> Loads { get; }

    /// <summary>In °C.</summary>
    public SlowSample<decimal?> Temperature { get; }

    private decimal? ReadPercent()
    {
        Span<decimal> ticks = stackalloc decimal[TickColumns];
        _stat.ReadExactly(ticks);
        var all = 0m;
        foreach (var column in ticks)
        {
            all += column;
        }

        var busy = all - ticks[IdleColumn] - ticks[IoWaitColumn];
        var percent = SpaceUsage.PercentOf(busy - _lastBusy, Math.Max(1, all - _lastAll));
        _lastBusy = busy;
        _lastAll = all;
        return percent;
    }

    private decimal[] ReadLoads()
    {
        var loads = new decimal[3];
        _loadAverage.ReadExactly(loads);
        return loads;
    }

    private decimal? ReadTemperature() => _sensor.Value is { } file
        ? Math.Round(decimal.Parse(_files.Text(file), CultureInfo.InvariantCulture) / MillidegreesPerDegree, 1)
        : null;

    private string? FindSensor()
    {
        var zones = _files.Entries("/sys/class/thermal", "thermal_zone*").Select(zone => (Name: $"{zone}/type", File: $"{zone}/temp"));
        var chips = _files.Entries("/sys/class/hwmon", "hwmon*").Select(chip => (Name: $"{chip}/name", File: $"{chip}/temp1_input"));
        var sensors = zones.Concat(chips).ToList();
        var named = SensorNames.SelectMany(
            name => sensors.Where(sensor => _files.Text(sensor.Name).Contains(name, StringComparison.OrdinalIgnoreCase)));
        return named.Concat(zones).Select(sensor => sensor.File).FirstOrDefault();
    }
}
