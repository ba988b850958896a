namespace CharConsole.Benchmarks;

/// <summary>The native binary on Debian's mosquitto: idle, flooded, and a hundred at once.</summary>
internal static class MqttBenchmark
{
    public const string Display = $"[display]\nmodel = 'lcd2004'\nbus = 'pcf8574'\n{Workbench.OnAdapter}";

    private const string Rows = "[[screen]]\nrows = ['Nothing here', 'ever changes,', 'but repair', 'goes on. {{ garden }}']\n";

    // The thread pool retires an idle thread after 20 s. The window holds three pings.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(90);

    public static void Run(Targets targets)
    {
        if (!File.Exists(Mosquitto.Program))
        {
            targets.Check("MQTT", "first run: sudo apt install mosquitto", false);
            return;
        }

        using var bench = Workbench.Open("MQTT", targets);
        if (bench is null)
        {
            return;
        }

        var broker = new Mosquitto(bench);
        broker.Start();
        Idle(bench, broker, targets);
        Flood.Run(bench, broker, targets);
        Building.Run(bench, broker, targets);
    }

    private static void Idle(Workbench bench, Mosquitto broker, Targets targets)
    {
        const string Joined = "share = ['volume']\naccept = ['notify', 'keys']\n[values]\nvolume = 1\ngarden = { mqtt = 'garden' }\n";
        var alone = bench.Run("alone", $"{Display}address = 0x27\n[values]\nvolume = 1\ngarden = ''\n{Rows}").Id;
        var joined = bench.Run("joined", $"{Display}address = 0x26\n{broker.Table("idle")}{Joined}{Rows}").Id;
        Thread.Sleep(WarmUp);
        Usage[] before = [Usage.Of(alone), Usage.Of(joined)];
        Thread.Sleep(Window);
        var without = Usage.Of(alone).PerSecondSince(before[0], Window);
        var with = Usage.Of(joined).PerSecondSince(before[1], Window);
        if (!bench.Ask("joined", "status").Contains("\"topic\":\"idle\",\"ok\":true", StringComparison.Ordinal))
        {
            throw new IOException("The idle panel is not connected.");
        }

        var wakeUps = with.WakeUps - without.WakeUps;
        var memory = with.Megabytes - without.Megabytes;
        targets.Check("An idle connection: at most 1 more wake-up a second", $"{wakeUps:0.00}", wakeUps <= 1);
        targets.Check("The same: at most 3 MB more", $"{memory:0.0} MB", memory <= 3);
    }
}
