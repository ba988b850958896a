using System.Globalization;
using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>The network interfaces.</summary>
internal sealed class NetworkSampler
{
    // In /proc/net/dev, after the interface's name.
    private const int SentBytesColumn = 8;

    // In /proc/net/route.
    private const int DestinationColumn = 1;
    private const int MetricColumn = 6;

    private readonly ValueContext _context;
    private readonly SystemFiles _files;
    private readonly SlowSample<Dictionary<string, string?>> _addresses;
    private readonly SlowSample<List<NetworkUsage>> _interfaces;
    private readonly Sample<string> _defaultRoute;
    private List<NetworkUsage> _last = [];
    private TimeSpan _lastAt;

    public NetworkSampler(ValueContext context, SystemFiles files)
    {
        _context = context;
        _files = files;

        // Asking for the addresses is the dear part. They and a card's state wait for a lock that any driver may be holding.
        _addresses = new(context, TimeSpan.FromSeconds(5), () => files.Addresses);
        _interfaces = new(context, TimeSpan.FromSeconds(1), PrepareReading);
        _defaultRoute = new(context, TimeSpan.FromSeconds(5), ReadDefaultRoute);
    }

    /// <summary>The one with the default route, or else the first that has an address.</summary>
    public NetworkUsage? Main => Find(_defaultRoute.Value ?? "") ?? List().MinBy(card => card.Address is null);

    public NetworkUsage? Find(string name) => _interfaces.Value?.Find(card => card.Name == name);

    /// <summary>All but the loopback.</summary>
    public List<NetworkUsage> List() => _interfaces.Value?.FindAll(card => card.Name != "lo") ?? [];

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private string? ReadDefaultRoute() => _files.Words("/proc/net/route")
        .Where(route => route[DestinationColumn] == "00000000")
        .MinBy(route => Number(route[MetricColumn]))?[0];

    private Func<List<NetworkUsage>> PrepareReading()
    {
        var now = _context.Elapsed;
        var addresses = _addresses.Value ?? [];
        return () => ReadInterfaces(now, addresses);
    }

    private List<NetworkUsage> ReadInterfaces(TimeSpan now, Dictionary<string, string?> addresses)
    {
        var seconds = (decimal)(now - _lastAt).TotalSeconds;
        var lines = _files.Text("/proc/net/dev").Split('\n').Skip(2).Select(line => line.Trim()).Order(StringComparer.Ordinal);
        List<NetworkUsage> cards = [.. lines.Select(line => ReadInterface(line, seconds, addresses))];
        _last = cards;
        _lastAt = now;
        return cards;
    }

    private NetworkUsage ReadInterface(string line, decimal seconds, Dictionary<string, string?> addresses)
    {
        var colon = line.LastIndexOf(':');
        var name = line[..colon];
        var counts = line[(colon + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var received = Number(counts[0]);
        var sent = Number(counts[SentBytesColumn]);
        var last = _last.Find(card => card.Name == name);

        // Tunnels and some drivers report "unknown" while they work.
        var state = Attribute(name, "operstate");
        var isUp = state == "up" || (state == "unknown" && Attribute(name, "carrier") == "1");
        var mac = Attribute(name, "address");
        var receiveRate = Rate(received - last?.Received);
        var sendRate = Rate(sent - last?.Sent);
        return new(name, isUp, addresses.GetValueOrDefault(name), mac, received, sent, receiveRate, sendRate);

        // A counter that was reset or has wrapped goes backwards.
        long Rate(long? bytes) => bytes > 0 && seconds > 0 ? (long)Math.Round(bytes.Value / seconds) : 0;
    }

    // An interface can go away between the two files.
    private string Attribute(string card, string name)
    {
        try
        {
            return _files.Text($"/sys/class/net/{card}/{name}");
        }
        catch (IOException)
        {
            return "";
        }
    }
}
