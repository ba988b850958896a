namespace CharConsole.Benchmarks;

/// <summary>Typical panels, made of the real widgets.</summary>
internal static class Workloads
{
    private const string News = "Rain clears from the west by noon, with sunny spells and a light breeze to follow. Trains are on time.";

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    public static Workload Dashboard { get; } = Live("Dashboard", readings => [Overview(readings)]);

    public static Workload MenuBrowsing { get; } = Browse();

    public static Workload TickerAlone { get; } = Scroll("Ticker alone", DisplayModel.Lcd1602);

    public static Workload TickerAndClock { get; } =
        Scroll("Ticker and clock", DisplayModel.Lcd1602, new Clock("HH:mm") { Align = Align.Center });

    /// <summary>For timing the planner, which has most to do on the largest module.</summary>
    public static Workload LargeTicker { get; } = Scroll("Large ticker", DisplayModel.Lcd2004);

    /// <summary>Seven sparkline shapes and four bar shapes compete for the eight slots.</summary>
    public static Workload Gauges { get; } = Live("Gauges", readings =>
    [
        new(
            Meter("CPU ", () => readings.Cpu),
            Meter("Mem ", () => readings.Memory),
            Meter("Tmp ", () => readings.Temperature),
            new Row("I/O ", new Sparkline(() => readings.Disk) { Max = 100 })),
    ]);

    /// <summary>For timing the planner: only the frames in which the slots run out.</summary>
    public static Workload CrowdedGauges { get; } = new("Crowded gauges", [.. Gauges.Frames.Where(frame => Shapes(frame) > 8)]);

    public static Workload PageFlips { get; } = Live("Page flips", Pages, Key.Down);

    public static IReadOnlyList<Workload> OnTheBus => [Dashboard, MenuBrowsing, TickerAlone, TickerAndClock, Gauges, PageFlips];

    // The default ROMs have the blank and the full block.
    private static int Shapes(Frame frame) =>
        frame.Cells.ToArray().Where(cell => cell.IsPicture).Select(cell => cell.Dots).Except([Dots.Blank, Dots.Full]).Count();

    private static Screen Overview(Readings readings) => new(
        new Row("raspberry", new Clock("HH:mm:ss") { Align = Align.Right }),
        Meter("CPU ", () => readings.Cpu),
        Meter("Mem ", () => readings.Memory),
        new Text(() => $"{readings.Temperature:F1}°C {readings.Network,8:F0} kB/s"));

    private static Screen[] Pages(Readings readings) =>
    [
        Overview(readings),
        new("eth0   192.168.1.20", "wlan0  10.0.0.114", new Text(() => $"Down {readings.Network,5:F0} kB/s"), "Gateway reachable"),
        new("Disks", Meter("root ", () => 41), Meter("data ", () => 78), "Backup at 03:00 ok"),
        new("Now playing", "Clair de lune", "Claude Debussy", Meter("Vol ", () => 40)),
    ];

    private static Row Meter(string label, Func<double> percent) =>
        new(label, new Bar(percent), new Text(() => $"{percent():F0}%") { Width = 4, Align = Align.Right });

    // One frame a second, or one a press if there is a key.
    private static Workload Live(string name, Func<Readings, Screen[]> screens, Key? key = null)
    {
        var readings = new Readings();
        return Workload.Record(name, options => (options.Display, options.Screens) = (DisplayModel.Lcd2004, screens(readings)), panel =>
        {
            readings.Step();
            panel.FakeTime.Advance(Second);
            if (key is { } pressed)
            {
                panel.Panel.Press(pressed);
            }

            panel.Engine.Step();
        });
    }

    private static Workload Scroll(string name, DisplayModel model, params Widget[] below) => Workload.Record(
        name,
        options => (options.Display, options.Screens) = (model, [new([new Ticker(News), .. below])]),
        panel => panel.Advance(Second));

    private static Workload Browse()
    {
        var (random, volume, shuffle, source, name) = (new Random(1), 40, false, "Radio", "kitchen");
        Key[] keys = [Key.Down, Key.Down, Key.Down, Key.Down, Key.Up, Key.Up, Key.Up, Key.Enter, Key.Enter, Key.Back];
        var menu = new Menu(
            new NumberItem<int>("Volume", () => volume, value => volume = value) { Min = 0, Max = 100, Step = 5 },
            new ToggleItem("Shuffle", () => shuffle, value => shuffle = value),
            new ChoiceItem<string>("Source", () => source, value => source = value, "Radio", "Library", "Line in"),
            new Menu(
                "Network",
                new TextItem("Name", () => name, value => name = value),
                new ValueItem("IP", () => "192.168.1.20"),
                new ValueItem("Signal", () => "-58 dBm")),
            new Menu("System", new ValueItem("Up", () => "3d 4h"), new ValueItem("Version", () => "1.4.2")),
            new ValueItem("Tracks", () => "1824"));
        return Workload.Record(
            "Menu browsing",
            options => (options.Display, options.Menu) = (DisplayModel.Lcd2004, menu),
            panel => panel.Press(keys[random.Next(keys.Length)]));
    }

    private sealed class Clock(string format) : Widget
    {
        protected override void Draw(Canvas canvas) =>
            canvas.Write(canvas.Indent(format.Length, Align), 0, canvas.Now.ToString(format, null));
    }
}
