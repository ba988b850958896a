using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace CharConsole.Service.Machine;

/// <summary>Where the system's values come from: /proc and /sys, or a test's copy of them.</summary>
internal sealed class SystemFiles(string root = "")
{
    /// <summary>Each interface's address: IPv4 if it has one, else IPv6 other than link-local.</summary>
    public Func<Dictionary<string, string?>> Addresses { get; init; } = ReadAddresses;

    /// <summary>The bytes in all, used, and free to a user, of the file system at a path. It may hang on a network mount.</summary>
    public Func<string, (long Total, long Used, long Free)> Space { get; init; } = ReadSpace;

    public string Text(string path) => File.ReadAllText(root + path).Trim();

    /// <summary>A file's lines, each cut into words.</summary>
    public List<string[]> Words(string path) =>
        [.. File.ReadLines(root + path).Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];

    public IEnumerable<string> Entries(string folder, string pattern) => Directory.Exists(root + folder)
        ? Directory.GetFileSystemEntries(root + folder, pattern).Order(StringComparer.Ordinal).Select(entry => entry[root.Length..])
        : [];

    public ProcFile Open(string path) => new(root + path);

    private static Dictionary<string, string?> ReadAddresses() => NetworkInterface.GetAllNetworkInterfaces().ToDictionary(
        card => card.Name,
        card => card.GetIPProperties().UnicastAddresses.Select(entry => entry.Address).Where(address => !address.IsIPv6LinkLocal)
            .OrderBy(address => address.AddressFamily != AddressFamily.InterNetwork).FirstOrDefault()?.ToString());

    private static (long, long, long) ReadSpace(string path)
    {
        var drive = new DriveInfo(path);
        return (drive.TotalSize, drive.TotalSize - drive.TotalFreeSpace, drive.AvailableFreeSpace);
    }
}
