using System.Diagnostics;
using System.Net.Sockets;
using System.Text;

namespace CharConsole.Benchmarks;

/// <summary>Debian's LCDd and the native binary side by side. It needs the packages lcdproc and lcdproc-extra-drivers.</summary>
internal static class LcdprocBenchmark
{
    private const string Lcdd = "/usr/sbin/LCDd";
    private const int Changes = 100;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(30);

    // Debian keeps the hd44780 driver in a package apart from LCDd, which exits without it.
    private static readonly string? Drivers = Directory.GetDirectories("/usr/lib")
        .Select(folder => $"{folder}/lcdproc/")
        .FirstOrDefault(folder => File.Exists($"{folder}hd44780.so"));

    public static void Run(Targets targets)
    {
        if (!File.Exists(Lcdd) || Drivers is null)
        {
            targets.Check("LCDproc", "first run: sudo apt install lcdproc lcdproc-extra-drivers", false);
            return;
        }

        using var bench = Workbench.Open("LCDproc", targets);
        if (bench is null)
        {
            return;
        }

        Server[] servers = [Start(bench, "LCDd", StartLcdd), Start(bench, "CharConsole", StartOurs)];
        var loads = UnderTheTimeScreen(bench, servers);
        var delays = servers.Select(server => Delays(bench, server)).ToList();
        var table = new Table(
            "Serving LCDproc", "Server", "Bus ms a second", "CPU ms a second", "Median ms to the glass", "99th percentile");
        foreach (var (server, (bus, cpu), delay) in servers.Zip(loads, delays))
        {
            table.Add(server.Name, $"{bus:0.0}", $"{cpu:0.00}", $"{delay[Changes / 2]:0.0}", $"{delay[^2]:0.0}");
        }

        table.Print();
        targets.Check("At most half of LCDd's bus time", $"{loads[1].Bus / loads[0].Bus:0%}", loads[1].Bus <= loads[0].Bus / 2);
        targets.Check("Less CPU than LCDd", $"{loads[1].Cpu / loads[0].Cpu:0%}", loads[1].Cpu < loads[0].Cpu);
        targets.Check("Under 20 ms from a widget_set to the glass", $"{delays[1][^2]:0.0} ms", delays[1][^2] < 20);
    }

    private static Server Start(Workbench bench, string name, Func<Workbench, string, int, Process> start)
    {
        var port = Workbench.FreePort();
        File.WriteAllBytes(bench[$"{name}.wire"], []);
        return new(name, start(bench, name, port).Id, port);
    }

    private static Process StartLcdd(Workbench bench, string name, int port)
    {
        var pins = "RS RW EN BL D4 D5 D6 D7".Split(' ').Select((pin, bit) => $"i2c_line_{pin}={1 << bit}\n");
        File.WriteAllText(bench["LCDd.conf"], $"""
            [server]
            DriverPath={Drivers}
            Driver=hd44780
            Bind=127.0.0.1
            Port={port}
            User={Environment.UserName}
            ServerScreen=no
            [hd44780]
            ConnectionType=i2c
            Device=/dev/i2c-99
            Port=0x27
            Size=20x4
            DelayBus=no
            {string.Concat(pins)}
            """);
        return bench.Start(name, Lcdd, "-f", "-r", "0", "-c", "LCDd.conf");
    }

    private static Process StartOurs(Workbench bench, string name, int port) =>
        bench.Run(name, $"[display]\nmodel = 'lcd2004'\nbus = 'pcf8574'\n{Workbench.OnAdapter}[lcdproc]\nlisten = '127.0.0.1:{port}'");

    private static List<(double Bus, double Cpu)> UnderTheTimeScreen(Workbench bench, Server[] servers)
    {
        Thread.Sleep(TimeSpan.FromSeconds(2));
        File.WriteAllBytes(bench["empty.conf"], []);
        var clients = servers
            .Select(server => bench.Start("client", "lcdproc", "-f", "-c", "empty.conf", "-s", "127.0.0.1", "-p", $"{server.Port}", "T"))
            .ToList();
        Thread.Sleep(WarmUp);
        var began = Stopwatch.GetTimestamp();
        var before = servers.Select(server => Usage.Of(server.Process)).ToList();
        Thread.Sleep(Window);
        var ended = Stopwatch.GetTimestamp();
        var used = servers.Zip(before, (server, earlier) => Usage.Of(server.Process).PerSecondSince(earlier, Window)).ToList();
        if (clients.Exists(client => client.HasExited))
        {
            throw new IOException("lcdproc did not stay connected.");
        }

        clients.ForEach(client => client.Kill());
        var busy = servers.Select(server => new Wire(bench[$"{server.Name}.wire"]).BusyBetween(began, ended));
        return [.. busy.Zip(used, (time, usage) => (time.TotalMilliseconds / Window.TotalSeconds, usage.CpuMilliseconds))];
    }

    // In milliseconds, the least first. The changes come at seeded times, so as not to keep step with LCDd's frames.
    private static List<double> Delays(Workbench bench, Server server)
    {
        using var client = new TcpClient("127.0.0.1", server.Port) { NoDelay = true };
        client.Client.Send("hello\nscreen_add s\nscreen_set s -priority alert -heartbeat off\nwidget_add s w string\n"u8);
        Thread.Sleep(TimeSpan.FromSeconds(1));
        var random = new Random(1);
        var sent = new long[Changes];
        for (var change = 0; change < Changes; change++)
        {
            sent[change] = Stopwatch.GetTimestamp();
            client.Client.Send(Encoding.ASCII.GetBytes($"widget_set s w 1 1 {Text(change)}\n"));
            Thread.Sleep(random.Next(250, 375));
        }

        var shown = new Wire(bench[$"{server.Name}.wire"]).FirstRows();
        return [.. sent.Select((time, change) => Stopwatch.GetElapsedTime(time, shown[Text(change)]).TotalMilliseconds).Order()];

        // Each differs from the last at its very end, so that it is whole only when all of it has been sent.
        static string Text(int change) => $"Change-{change % 10}-{change:000}";
    }

    private sealed record Server(string Name, int Process, int Port);
}
