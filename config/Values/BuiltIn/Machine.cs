using System.Net.NetworkInformation;
using System.Net.Sockets;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>Where the built-in values come from: /proc and /sys, or a test's copy of them.</summary>
internal sealed class Machine(string root = "")
{
    // Long enough for a healthy driver, and too short to delay a key.
    private static readonly TimeSpan ShortWait = TimeSpan.FromMilliseconds(5);

    // A first reading has no last one to stand in for it, and its nil could raise an alert.
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan FrozenWait = TimeSpan.FromSeconds(2);

    /// <summary>Called on any thread when a reading made off the loop has changed.</summary>
    public Action Changed { get; set; } = () => { };

    /// <summary>Whether each value keeps its first reading.</summary>
    public bool IsFrozen { get; set; }

    /// <summary>Each interface's address: IPv4 if it has one, else IPv6 other than link-local.</summary>
    public Func<Dictionary<string, string?>> Addresses { get; init; } = () => NetworkInterface.GetAllNetworkInterfaces().ToDictionary(
        card => card.Name,
        card => card.GetIPProperties().UnicastAddresses.Select(entry => entry.Address).Where(address => !address.IsIPv6LinkLocal)
            .OrderBy(address => address.AddressFamily != AddressFamily.InterNetwork).FirstOrDefault()?.ToString());

    /// <summary>The bytes in all, used, and free to a user, of the file system at a path. It may hang on a network mount.</summary>
    public Func<string, (long Total, long Used, long Free)> Space { get; init; } = path =>
        new DriveInfo(path) is var drive ? (drive.TotalSize, drive.TotalSize - drive.TotalFreeSpace, drive.AvailableFreeSpace) : default;

    /// <summary>How long the loop waits for a reading that is made off it.</summary>
    public TimeSpan Patience(bool isFirst) => IsFrozen ? FrozenWait : isFirst ? FirstWait : ShortWait;

    /// <inheritdoc cref="DriverReading"/>
    public Func<Clock, FluidValue> FromDriver(TimeSpan interval, Func<Clock, Func<FluidValue>> prepare) =>
        new DriverReading(this, interval, prepare).Read;

    public string Text(string path) => File.ReadAllText(root + path).Trim();

    /// <summary>A file's lines, each cut into words.</summary>
    public List<string[]> Words(string path, int lines = int.MaxValue) =>
        [.. File.ReadLines(root + path).Take(lines).Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];

    public IEnumerable<string> Entries(string folder, string pattern) => Directory.Exists(root + folder)
        ? Directory.GetFileSystemEntries(root + folder, pattern).Order(StringComparer.Ordinal).Select(entry => entry[root.Length..])
        : [];

    /// <summary>A value that is read at most once an interval, and only while something shows it. It is nil if reading fails.</summary>
    public Func<Clock, FluidValue> Sampled(TimeSpan interval, Func<Clock, FluidValue> sample)
    {
        var value = default(FluidValue);
        var due = TimeSpan.Zero;
        return clock =>
        {
            if (value is null || (!IsFrozen && clock.Elapsed >= due))
            {
                try
                {
                    value = sample(clock);
                }
                catch (Exception error) when (error is not OutOfMemoryException)
                {
                    value = NilValue.Instance;
                }

                due = clock.NextSample(interval);
            }

            clock.WakeAt(IsFrozen ? clock.NextSample(interval) : due);
            return value;
        };
    }
}
