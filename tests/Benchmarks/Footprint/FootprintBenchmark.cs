using System.Diagnostics;
using CharConsole.Cli.Support;

namespace CharConsole.Benchmarks;

/// <summary>What the native binary costs while it runs. It needs out/charconsole, a C compiler and tmux.</summary>
internal static class FootprintBenchmark
{
    private const string Still = "Still screen";
    private const string WithKnob = "Still screen, with a knob and a button on GPIO";
    private const string Plate = "Still screen, on the MCP23017 plate";
    private const string Monitor = "System monitor, with an evdev knob";
    private const string Preview = "Still screen, in the preview";
    private const string OurDashboard = "Dashboard";
    private const string TheirDashboard = "The same dashboard in LCD4Linux";
    private const string Polled = "A command polled each second";

    private const string Rows = "[[screen]]\nrows = ['Nothing here', 'ever changes,', 'but repair', 'goes on.']";
    private const string PolledRows = "[values]\ntime = { command = 'date +%T', every = '1s' }\n[[screen]]\nrows = ['{{ time }}']";

    // Half of what polling every 20 ms takes here.
    private const double MostPlateWakeUps = 49;

    // The thread pool retires an idle thread after 20 s.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(60);

    public static void Run(Targets targets)
    {
        using (var bench = Workbench.Open("Footprint", targets))
        {
            if (bench is null)
            {
                return;
            }

            MeasureIdle(bench, targets);
        }

        MeasureWorking(targets);
    }

    private static void MeasureIdle(Workbench bench, Targets targets)
    {
        var watch = Stopwatch.StartNew();
        var panels = new OrderedDictionary<string, int> { [Still] = bench.Run("still", Display(0x27) + Rows).Id };
        var firstFrame = watch.Elapsed;
        StartOthers(bench, panels);
        var used = Measure(panels);
        bench.Execute("kill", $"{panels[Preview]}");
        var detents = FastKnob.Spin(bench, Display(0x23));

        Print("Footprint of the native binary", used);
        targets.Check("The first frame on an LCD within 0.3 s", $"{firstFrame.TotalSeconds:0.00} s", firstFrame.TotalSeconds <= 0.3);
        Check(targets, used);
        targets.Check("1,000 detents at 4 ms each, beside two busy loops", $"{detents} counted", detents == FastKnob.Detents);
    }

    // On a bench of its own, since other busy programs raise LCD4Linux's figure more than ours.
    private static void MeasureWorking(Targets targets)
    {
        using var bench = new Workbench();
        var panels = new OrderedDictionary<string, int> { [OurDashboard] = bench.Run("dashboard", Display(0x27) + Dashboard.Screen).Id };
        if (Dashboard.StartLcd4Linux(bench) is { } theirs)
        {
            panels[TheirDashboard] = theirs.Id;
        }

        panels[Polled] = bench.Run("polled", Display(0x26) + PolledRows).Id;
        var used = Measure(panels);
        var growth = Reloads.Growth(bench, Display(0x25));

        Print("Footprint of a panel at work", used);
        CheckDashboard(targets, used[OurDashboard], used.GetValueOrDefault(TheirDashboard));
        targets.Check("A command polled each second: at most 20 wake-ups", $"{used[Polled].WakeUps:0.0}", used[Polled].WakeUps <= 20);
        targets.Check($"{Reloads.Count:N0} reloads add less than 3 MB", $"{growth:0.0} MB", growth < 3);
    }

    private static void CheckDashboard(Targets targets, Usage ours, Usage? theirs)
    {
        targets.Check("The dashboard: at most 23 MB resident", $"{ours.Megabytes:0.0} MB", ours.Megabytes <= 23);
        targets.Check("The same: at most 6 wake-ups a second", $"{ours.WakeUps:0.0}", ours.WakeUps <= 6);
        if (theirs is null)
        {
            Console.WriteLine("The comparison with LCD4Linux is skipped. For it, first run: sudo apt install lcd4linux\n");
            return;
        }

        var ratio = ours.CpuMilliseconds / theirs.CpuMilliseconds;
        targets.Check("The same: at most 0.75 times the CPU of LCD4Linux", $"{ratio:0.00}", ratio <= 0.75);
    }

    private static string Display(int address, string bus = "pcf8574") =>
        $"[display]\nmodel = 'lcd2004'\nbus = '{bus}'\n{Workbench.OnAdapter}address = {address}\n";

    private static void StartOthers(Workbench bench, OrderedDictionary<string, int> panels)
    {
        var knob = $"[input]\n{bench.OnChip}encoder = {{ a = 20, b = 21, press = 16 }}\nbuttons = {{ back = 5 }}\n";
        var monitor = Shell.Resource("monitor.toml")
            .Replace("[display]\nmodel = \"lcd2004\"", $"{Display(0x26)}[input]\nevdev = ['monitor.edges']");
        panels[WithKnob] = bench.Run("knob", Display(0x25) + knob + Rows).Id;
        panels[Plate] = bench.Run("plate", Display(0x20, "mcp23017") + Rows).Id;
        panels[Monitor] = bench.Run("monitor", monitor).Id;
        var socket = $"CHARCONSOLE_SOCKET={bench["preview.sock"]}";
        string[] tmux = ["-S", "tmux", "new-session", "-dPF#{pane_pid}", "-x80", "-y24", "-e", socket];
        panels[Preview] = int.Parse(bench.Execute("tmux", [.. tmux, Workbench.Binary, "run", "still.toml", "--preview"]), null);
    }

    private static Dictionary<string, Usage> Measure(OrderedDictionary<string, int> panels)
    {
        Thread.Sleep(WarmUp);
        var before = panels.ToDictionary(panel => panel.Key, panel => Usage.Of(panel.Value));
        Thread.Sleep(Window);
        return panels.ToDictionary(panel => panel.Key, panel => Usage.Of(panel.Value).PerSecondSince(before[panel.Key], Window));
    }

    private static void Print(string title, Dictionary<string, Usage> used)
    {
        var table = new Table(title, "Panel", "Resident MB", "CPU ms a second", "Wake-ups a second", "Threads");
        foreach (var (name, usage) in used)
        {
            table.Add(name, $"{usage.Megabytes:0.0}", $"{usage.CpuMilliseconds:0.00}", $"{usage.WakeUps:0.0}", $"{usage.Threads}");
        }

        table.Print();
    }

    private static void Check(Targets targets, Dictionary<string, Usage> used)
    {
        var knob = used[WithKnob];
        var plate = used[Plate].WakeUps;
        var preview = used[Preview].CpuMilliseconds;
        targets.Check("A still screen with a knob: at most 22 MB resident", $"{knob.Megabytes:0.0} MB", knob.Megabytes <= 22);
        targets.Check("The same: at most 0.4 ms of CPU a second", $"{knob.CpuMilliseconds:0.00} ms", knob.CpuMilliseconds <= 0.4);
        targets.Check("The same: at most 3 wake-ups a second", $"{knob.WakeUps:0.0}", knob.WakeUps <= 3);
        targets.Check($"The plate: at most {MostPlateWakeUps} wake-ups a second", $"{plate:0.0}", plate <= MostPlateWakeUps);
        targets.Check("The system monitor: at most 30 MB resident", $"{used[Monitor].Megabytes:0.0} MB", used[Monitor].Megabytes <= 30);
        targets.Check("The idle preview stays under 3% of a core", $"{preview / 10:0.0}%", preview < 30);
    }
}
