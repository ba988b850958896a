using System.Diagnostics;
using CharConsole.Cli;

namespace CharConsole.Benchmarks;

/// <summary>What the native binary costs while it runs. It needs out/charconsole, a C compiler and tmux.</summary>
internal static class FootprintBenchmark
{
    private const string Still = "Still screen";
    private const string WithKnob = "Still screen, with a knob and a button on GPIO";
    private const string Plate = "Still screen, on the MCP23017 plate";
    private const string Monitor = "System monitor, with an evdev knob";
    private const string Preview = "Still screen, in the preview";

    private const string Rows = "[[screen]]\nrows = ['Nothing here', 'ever changes,', 'but repair', 'goes on.']";

    // Half of what polling every 20 ms takes here.
    private const double MostPlateWakeUps = 49;

    // The thread pool retires an idle thread after 20 s.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(60);

    public static void Run(Targets targets)
    {
        using var bench = Workbench.Open("Footprint", targets);
        if (bench is null)
        {
            return;
        }

        var watch = Stopwatch.StartNew();
        var panels = new OrderedDictionary<string, int> { [Still] = bench.Run("still", Display(0x27) + Rows).Id };
        var firstFrame = watch.Elapsed;
        StartOthers(bench, panels);
        var used = Measure(panels);
        bench.Execute("kill", $"{panels[Preview]}");
        var detents = FastKnob.Spin(bench, Display(0x23));

        Print(used);
        targets.Check("The first frame on an LCD within 0.3 s", $"{firstFrame.TotalSeconds:0.00} s", firstFrame.TotalSeconds <= 0.3);
        Check(targets, used);
        targets.Check("1,000 detents at 4 ms each, beside two busy loops", $"{detents} counted", detents == FastKnob.Detents);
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

    private static void Print(Dictionary<string, Usage> used)
    {
        var table = new Table("Footprint of the native binary", "Panel", "Resident MB", "CPU ms a second", "Wake-ups a second", "Threads");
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
