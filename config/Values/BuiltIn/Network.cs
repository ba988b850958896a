using Fluid.Values;

namespace CharConsole.Config;

/// <summary>`net`: the interface with the default route, any other by its name, and a list of them.</summary>
internal sealed class Network(Machine machine)
{
    private const int SentBytesColumn = 8;

    private Dictionary<string, (decimal Rx, decimal Tx)> _totals = [];
    private TimeSpan _sampledAt;

    public BuiltIn Value
    {
        get
        {
            // Asking for the addresses is the dear part. They and a card's state wait for a lock that any driver may be holding.
            var addresses = machine.FromDriver(TimeSpan.FromSeconds(5), _ => SampleAddresses);
            var route = machine.Sampled(TimeSpan.FromSeconds(5), _ => DefaultRoute());
            var all = machine.FromDriver(TimeSpan.FromSeconds(1), clock =>
            {
                var now = clock.Elapsed;
                var known = addresses(clock) as Record ?? new();
                return () => Sample(now, known);
            });
            var fields = BuiltIns.FieldsOf(Main, "name", "up", "address", "mac", "rx", "tx", "rx_rate", "tx_rate");
            fields["interfaces"] = clock => new ArrayValue([.. Cards(clock)]);
            return BuiltIn.Of(fields, (name, clock) => (all(clock) as Record)?.Find(name));

            IEnumerable<Record> Cards(Clock clock) =>
                all(clock) is Record cards ? cards.Names.Where(name => name != "lo").Select(name => (Record)cards[name]) : [];

            FluidValue Main(Clock clock) => (all(clock) as Record)?.Find(route(clock).ToStringValue())
                ?? Cards(clock).OrderBy(card => card["address"].IsNil()).FirstOrDefault() ?? (FluidValue)NilValue.Instance;
        }
    }

    private Record SampleAddresses()
    {
        var addresses = new Record();
        foreach (var (name, address) in machine.Addresses())
        {
            addresses[name] = address is null ? NilValue.Instance : new StringValue(address);
        }

        return addresses;
    }

    // The columns are interface, destination, gateway, flags, references, use and metric.
    private StringValue DefaultRoute() => new(
        machine.Words("/proc/net/route").Where(route => route[1] == "00000000").MinBy(route => BuiltIns.Number(route[6]))?[0] ?? "");

    private Record Sample(TimeSpan now, Record addresses)
    {
        var cards = new Record();
        var before = _totals;
        var seconds = (decimal)(now - _sampledAt).TotalSeconds;
        _totals = [];
        _sampledAt = now;
        foreach (var line in machine.Text("/proc/net/dev").Split('\n').Skip(2).Select(line => line.Trim()).Order(StringComparer.Ordinal))
        {
            var colon = line.LastIndexOf(':');
            var name = line[..colon];
            var counts = line[(colon + 1)..].Split(' ', Data.Trimmed);
            var (rx, tx) = _totals[name] = (BuiltIns.Number(counts[0]), BuiltIns.Number(counts[SentBytesColumn]));
            var last = before.GetValueOrDefault(name, (Rx: rx, Tx: tx));

            // Tunnels and some drivers report "unknown" while they work.
            var state = Attribute(name, "operstate");
            cards[name] = new Record
            {
                ["name"] = Data.Text(name),
                ["up"] = BooleanValue.Create(state == "up" || (state == "unknown" && Attribute(name, "carrier") == "1")),
                ["address"] = addresses[name],
                ["mac"] = Data.Text(Attribute(name, "address")),
                ["rx"] = Data.Number(rx),
                ["tx"] = Data.Number(tx),
                ["rx_rate"] = Rate(rx - last.Rx),
                ["tx_rate"] = Rate(tx - last.Tx),
            };
        }

        return cards;

        // A counter that was reset or has wrapped goes backwards.
        FluidValue Rate(decimal bytes) => Data.Number(bytes > 0 && seconds > 0 ? Math.Round(bytes / seconds) : 0);
    }

    // An interface can go away between the two files.
    private string Attribute(string card, string name)
    {
        try
        {
            return machine.Text($"/sys/class/net/{card}/{name}");
        }
        catch (IOException)
        {
            return "";
        }
    }
}
