using System.Text.RegularExpressions;
using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>The mounted file systems.</summary>
internal sealed partial class DiskSampler(ValueContext context, SystemFiles files)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private OrderedDictionary<string, Mount> _known = [];

    private Sample<OrderedDictionary<string, Mount>> Mounts => field ??= new(context, Interval, ReadMounts);

    /// <summary>
    /// Null unless something is mounted just there. An unmounted disk must not show the figures of the folder beneath it.
    /// </summary>
    public DiskUsage? At(string path) => Mounts.Value?.GetValueOrDefault(path.Length > 1 ? path.TrimEnd('/') : path)?.Usage.Value;

    /// <summary>Real storage, each device once.</summary>
    public List<DiskUsage> List()
    {
        IEnumerable<Mount> mounts = Mounts.Value?.Values ?? Enumerable.Empty<Mount>();
        return [.. mounts.Where(IsStorage).DistinctBy(mount => mount.Device).Select(mount => mount.Usage.Value).OfType<DiskUsage>()];
    }

    private static bool IsStorage(Mount mount) =>
        mount.Path == "/"
        || mount.Type is "zfs" or "nfs" or "nfs4" or "cifs"
        || (mount.Device.StartsWith("/dev/", StringComparison.Ordinal) && mount.Type != "squashfs");

    [GeneratedRegex(@"\\([0-7]{3})")]
    private static partial Regex OctalEscape();

    private static string Unescape(string field) =>
        OctalEscape().Replace(field, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, fromBase: 8)}");

    // A mount that is still there keeps its sample, so that one which hangs is not asked again.
    private OrderedDictionary<string, Mount> ReadMounts()
    {
        var mounts = new OrderedDictionary<string, Mount>();
        foreach (var words in files.Words("/proc/mounts"))
        {
            var device = Unescape(words[0]);
            var path = Unescape(words[1]);
            var type = words[2];
            var known = _known.GetValueOrDefault(path);
            mounts[path] = known?.Device == device && known.Type == type ? known : Create(path, device, type);
        }

        _known = mounts;
        return mounts;
    }

    private Mount Create(string path, string device, string type)
    {
        return new(path, device, type, new(context, Interval, () => Measure) { WaitsForFirst = false });

        DiskUsage Measure()
        {
            var (total, used, free) = files.Space(path);
            return new(path, device, type, total, used, free);
        }
    }

    private sealed record Mount(string Path, string Device, string Type, SlowSample<DiskUsage> Usage);
}
