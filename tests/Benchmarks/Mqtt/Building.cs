using System.Collections.Concurrent;
using System.Diagnostics;
using CharConsole.Mqtt.Connection;

namespace CharConsole.Benchmarks;

/// <summary>A hundred panels, each a process that prints its frames.</summary>
internal static class Building
{
    private const int Panels = 100;
    private const string Notice = "Fire drill";
    private const string Panel = "group = 'all'\nshare = ['volume']\naccept = ['notify']\n[values]\nvolume = 1\n[[screen]]\nrows = ['x']";

    // Long enough for each to be at its longest wait.
    private static readonly TimeSpan Outage = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    public static void Run(Workbench bench, Mosquitto broker, Targets targets)
    {
        var showing = Enumerable.Range(0, Panels).Select(number => Shows(Start(bench, broker, number))).ToArray();
        AwaitAll(broker);
        var clock = Stopwatch.StartNew();
        using (var house = broker.Connect())
        {
            clock.Restart();
            house.Send(new("all/notify", Notice, isRetained: false)).Wait();
            Task.WaitAll(showing, Patience);
        }

        var shown = clock.Elapsed.TotalSeconds;
        broker.Kill();
        Thread.Sleep(Outage);
        clock.Restart();
        broker.Start();
        AwaitAll(broker);
        var back = clock.Elapsed.TotalSeconds;
        targets.Check("100 panels all show a group's notification within 1 s", $"{shown:0.00} s", shown <= 1);
        targets.Check("All are back within 30 s of a restart, after a minute's outage", $"{back:0.0} s", back <= 30);
    }

    private static Process Start(Workbench bench, Mosquitto broker, int number)
    {
        File.WriteAllText(bench[$"p{number}.toml"], $"[display]\nmodel = 'lcd2004'\n{broker.Table($"panel/{number}")}{Panel}");
        return bench.Start($"p{number}", Workbench.Binary, "run", $"p{number}.toml", "--preview");
    }

    // On a thread of its own, since reading a pipe blocks one.
    private static Task Shows(Process panel) => Task.Factory.StartNew(
        () =>
        {
            var line = "";
            while (!line.Contains(Notice, StringComparison.Ordinal))
            {
                line = panel.StandardOutput.ReadLine() ?? throw new IOException("A panel has stopped.");
            }
        },
        TaskCreationOptions.LongRunning);

    private static void AwaitAll(Mosquitto broker)
    {
        var states = new ConcurrentDictionary<string, string>();
        using var watcher = broker.Connect(new Subscriber("panel/+/status", message => states[message.Topic] = message.Text));
        var clock = Stopwatch.StartNew();
        while (states.Values.Count(state => state == "online") < Panels && clock.Elapsed < Patience)
        {
            Thread.Sleep(10);
        }
    }
}
