using System.Diagnostics;
using CharConsole.Mqtt.Connection;

namespace CharConsole.Benchmarks;

/// <summary>A topic that is on the glass changes 1,000 times a second, while keys are pressed.</summary>
internal static class Flood
{
    private const int Presses = 200;

    private const string Panel = """
        [values]
        count = { default = 0, max = 1000 }
        meter = { mqtt = 'meter' }
        [keys]
        more = { number = 'count' }
        [[screen]]
        rows = ['Count {{ count }}', 'Power {{ meter.power }}']
        """;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);

    public static void Run(Workbench bench, Mosquitto broker, Targets targets)
    {
        File.WriteAllBytes(bench["flooded.wire"], []);
        var panel = bench.Run("flooded", $"{MqttBenchmark.Display}address = 0x25\n{broker.Table("flooded")}{Panel}");
        using var stop = new CancellationTokenSource();
        using var meter = broker.Connect();
        var flooding = Task.Run(() => Publish(meter, stop.Token));
        Thread.Sleep(WarmUp);
        var began = Stopwatch.GetTimestamp();
        var before = Usage.Of(panel.Id);
        var pressed = Press(bench);
        var after = Usage.Of(panel.Id).PerSecondSince(before, Stopwatch.GetElapsedTime(began));
        stop.Cancel();
        var last = flooding.Result;
        Thread.Sleep(500);
        var isCurrent = bench.Ask("flooded", "status").Contains($"Power {last} ", StringComparison.Ordinal);
        panel.Kill();

        var shown = new Wire(bench["flooded.wire"]).FirstRows();
        var delays = pressed.Select((time, press) => Stopwatch.GetElapsedTime(time, shown[$"Count {press + 1}"]).TotalMilliseconds);
        var slowest = delays.Order().ElementAt(Presses * 99 / 100);
        var growth = after.Megabytes - before.Megabytes;
        targets.Check("1,000 messages a second: 99% of keys on the glass within 50 ms", $"{slowest:0.0} ms", slowest < 50);
        targets.Check("The same: under 1 MB of growth in a minute", $"{before.Megabytes:0.0} to {after.Megabytes:0.0} MB", growth < 1);
        targets.Check("The same: it ends on the last message", $"{after.CpuMilliseconds / 10:0.0}% of a core", isCurrent);
    }

    private static List<long> Press(Workbench bench)
    {
        var random = new Random(1);
        var times = new List<long>();
        while (times.Count < Presses)
        {
            times.Add(Stopwatch.GetTimestamp());
            bench.Ask("flooded", "key", ",\"key\":\"more\"");
            Thread.Sleep(random.Next(250, 350));
        }

        return times;
    }

    // One for each millisecond. Returns the last.
    private static async Task<int> Publish(Session meter, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var sent = 0;
        while (!stop.IsCancellationRequested)
        {
            while (sent < clock.ElapsedMilliseconds)
            {
                await meter.Send(new("meter", $$"""{"power":{{++sent}},"voltage":233,"today":0.026}""", isRetained: false));
            }

            Thread.Sleep(1);
        }

        return sent;
    }
}
