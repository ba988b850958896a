using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>`disk`: the root file system, any other by its mount point, and a list of them.</summary>
internal sealed partial class Disks(Machine machine)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private readonly Dictionary<string, Reading> _readings = [];
    private Func<Clock, FluidValue>? _table;

    public BuiltIn Value
    {
        get
        {
            var fields = BuiltIns.FieldsOf(clock => At("/", clock) ?? NilValue.Instance, "percent", "used", "free", "total");
            fields["mounts"] = clock => new ArrayValue([.. Stores(clock).Select(mount => At(mount, clock)).OfType<Record>()]);
            return BuiltIn.Of(fields, At);
        }
    }

    [GeneratedRegex(@"\\([0-7]{3})")]
    private static partial Regex Escape();

    private static string Unescape(string field) => Escape().Replace(field, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 8)}");

    // Each mount point's device and type. An unmounted disk must be nil, and not the figures of the folder beneath it.
    private Record Table(Clock clock) => (_table ??= machine.Sampled(Interval, _ =>
    {
        var table = new Record();
        foreach (var words in machine.Words("/proc/mounts"))
        {
            table[Unescape(words[1])] = new Record { ["device"] = Data.Text(Unescape(words[0])), ["type"] = Data.Text(words[2]) };
        }

        _readings.Keys.Except(table.Names).ToList().ForEach(gone => _readings.Remove(gone));
        return table;
    }))(clock) as Record ?? new();

    // Real storage, each device once.
    private IEnumerable<string> Stores(Clock clock)
    {
        var table = Table(clock);
        return table.Names.Select(mount => (Mount: mount, Device: Field(mount, "device"), Type: Field(mount, "type")))
            .Where(entry => entry.Mount == "/" || entry.Type is "zfs" or "nfs" or "nfs4" or "cifs"
                || (entry.Device.StartsWith("/dev/", StringComparison.Ordinal) && entry.Type != "squashfs"))
            .DistinctBy(entry => entry.Device).Select(entry => entry.Mount);

        string Field(string mount, string name) => ((Record)table[mount])[name].ToStringValue();
    }

    private FluidValue? At(string mount, Clock clock)
    {
        mount = mount.Length > 1 ? mount.TrimEnd('/') : mount;
        if (Table(clock)[mount] is not Record entry)
        {
            return null;
        }

        if (!_readings.TryGetValue(mount, out var reading)
            || (!machine.IsFrozen && clock.Elapsed >= reading.Due && reading.Task.IsCompleted))
        {
            var task = DedicatedThread.Run(() => Measure(mount, entry));
            Task.WaitAny([task], machine.Patience(isFirst: false));
            task.ContinueWith(_ => machine.Changed(), TaskScheduler.Default);
            _readings[mount] = reading = new(task, clock.NextSample(Interval), reading?.Task.Result);
        }

        // One that has hung for a whole interval is nil.
        var overdue = !machine.IsFrozen && clock.Elapsed >= reading.Due;
        clock.WakeAt(overdue || machine.IsFrozen ? clock.NextSample(Interval) : reading.Due);
        return reading.Task.IsCompleted ? reading.Task.Result : overdue ? null : reading.Last;
    }

    private Record? Measure(string mount, Record entry)
    {
        try
        {
            var (total, used, free) = machine.Space(mount);
            var record = BuiltIns.Usage(total, used, free);
            record["mount"] = Data.Text(mount);
            record["device"] = entry["device"];
            record["type"] = entry["type"];
            return record;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private sealed record Reading(Task<Record?> Task, TimeSpan Due, Record? Last);
}
