using System.Diagnostics;
using CharConsole.Cli;

namespace CharConsole.Benchmarks;

/// <summary>What the native binary costs while it runs. It needs out/charconsole, a C compiler and tmux.</summary>
internal static class FootprintBenchmark
{
    private const string Wiring = "model = 'lcd2004'\nbus = 'pcf8574'\ndevice = '/dev/i2c-99'\n";
    private const string Still = "[[screen]]\nrows = ['Nothing here', 'ever changes,', 'but repair', 'goes on.']";

    // The thread pool retires an idle thread after 20 s.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(60);
    private static readonly string Binary = Path.GetFullPath("out/charconsole");

    public static void Run(Targets targets)
    {
        if (!File.Exists(Binary))
        {
            targets.Check("Footprint", "first run: dotnet publish host/Cli -c Release -r linux-x64 -p:PublishAot=true -o out", false);
            return;
        }

        var work = Directory.CreateTempSubdirectory().FullName;
        Execute(work, "cc", "-O2", "-shared", "-fPIC", "-o", "fake-i2c.so", Path.GetFullPath("tests/Benchmarks/Footprint/fake-i2c.c"));
        Execute(work, "mkfifo", "knob");
        var monitor = Shell.Resource("monitor.toml").Replace("model = \"lcd2004\"", $"{Wiring}address = 0x26\n[input]\nevdev = ['knob']");
        var (still, firstFrame) = Start(work, "still", $"[display]\n{Wiring}{Still}");
        var (dashboard, _) = Start(work, "dashboard", monitor);
        var preview = int.Parse(
            Execute(work, "tmux", "-S", "tmux", "new-session", "-dPF#{pane_pid}", "-x80", "-y24", "-e",
                $"CHARCONSOLE_SOCKET={work}/preview.sock", Binary, "run", "still.toml", "--preview"), null);

        int[] processes = [still.Id, dashboard.Id, preview];
        Thread.Sleep(WarmUp);
        var before = processes.Select(Usage.Of).ToList();
        Thread.Sleep(Window);
        var used = processes.Zip(before, (process, earlier) => Usage.Of(process).PerSecondSince(earlier, Window)).ToList();
        Execute(work, "kill", [.. processes.Select(process => $"{process}")]);
        Array.ForEach([still, dashboard], process => process.WaitForExit());
        Directory.Delete(work, recursive: true);

        var table = new Table("Footprint of the native binary", "Panel", "Resident MB", "CPU ms a second", "Wake-ups a second", "Threads");
        foreach (var (name, usage) in ((string[])["Still screen", "System monitor, with an evdev knob", "Still screen, in the preview"])
            .Zip(used))
        {
            table.Add(name, $"{usage.Megabytes:0.0}", $"{usage.CpuMilliseconds:0.00}", $"{usage.WakeUps:0.0}", $"{usage.Threads}");
        }

        table.Print();
        targets.Check(
            "At most 30 MB resident",
            $"{used[0].Megabytes:0.0} and {used[1].Megabytes:0.0} MB",
            used[..2].All(usage => usage.Megabytes <= 30));
        targets.Check("The first frame on an LCD within 0.3 s", $"{firstFrame.TotalSeconds:0.00} s", firstFrame.TotalSeconds <= 0.3);
        targets.Check(
            "A still screen takes at most 0.5 ms of CPU a second", $"{used[0].CpuMilliseconds:0.00} ms", used[0].CpuMilliseconds <= 0.5);
        targets.Check("A still screen takes at most 4 wake-ups a second", $"{used[0].WakeUps:0.0}", used[0].WakeUps <= 4);
        targets.Check("The idle preview stays under 3% of a core", $"{used[2].CpuMilliseconds / 10:0.0}%", used[2].CpuMilliseconds < 30);
    }

    private static (Process Process, TimeSpan FirstFrame) Start(string work, string name, string toml)
    {
        File.WriteAllText(Path.Combine(work, $"{name}.toml"), toml);
        var start = new ProcessStartInfo(Binary, ["run", $"{name}.toml"])
        {
            WorkingDirectory = work,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        (start.Environment["LD_PRELOAD"], start.Environment["CHARCONSOLE_SOCKET"]) = ($"{work}/fake-i2c.so", $"{work}/{name}.sock");
        var watch = Stopwatch.StartNew();
        var process = Process.Start(start)!;
        return process.StandardOutput.ReadLine() == "frame"
            ? (process, watch.Elapsed)
            : throw new IOException($"{name} did not use the fake adapter.");
    }

    private static string Execute(string work, string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = work, RedirectStandardOutput = true })!;
        var line = process.StandardOutput.ReadLine();
        process.WaitForExit();
        return process.ExitCode == 0 ? line ?? "" : throw new IOException($"{program} failed.");
    }
}
