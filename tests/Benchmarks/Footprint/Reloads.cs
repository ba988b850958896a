using System.Runtime.InteropServices;

namespace CharConsole.Benchmarks;

/// <summary>Reloads a panel with settings, sources and a menu many times, each with a new text on its glass.</summary>
internal static class Reloads
{
    public const int Count = 1000;

    // The first reloads bring in code, and fill the collector's first generation, neither of which is growth.
    private const int WarmUpCount = 10;
    private const int HangUp = 1;

    private const string Panel = """
        [values]
        level = { file = 'level', every = '1s' }
        greeting = { command = 'echo hello', every = '1m' }
        volume = { default = 40, min = 0, max = 100, follow = 'level', run = 'true' }
        quiet = { default = false, save = true }
        [[screen]]
        rows = ['Version NUMBER.', '{{ greeting }} {{ volume }}', { bar = 'cpu.percent' }]
        [menu]
        items = [{ label = 'Volume', number = 'volume' }, { label = 'Quiet', toggle = 'quiet' }, { label = 'Sync', run = 'true' }]
        """;

    // The garbage of starting must be gone before the first reading, or its collection would hide growth.
    private static readonly TimeSpan StartupCollection = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan ReloadTimeout = TimeSpan.FromSeconds(10);

    /// <summary>Returns how many resident megabytes they added.</summary>
    public static double Growth(Workbench bench, string display)
    {
        File.WriteAllText(bench["level"], "30");
        var process = bench.Run("reloaded", Version(0)).Id;
        Thread.Sleep(StartupCollection);
        Reload(first: 1, WarmUpCount);
        var before = Usage.MegabytesOf(process);
        Reload(first: 1 + WarmUpCount, Count);
        return Usage.MegabytesOf(process) - before;

        string Version(int number) => display + Panel.Replace("NUMBER", $"{number}");

        // SIGHUP skips the watcher's wait for the editor to finish.
        void Reload(int first, int count)
        {
            foreach (var number in Enumerable.Range(first, count))
            {
                File.WriteAllText(bench["reloaded.new"], Version(number));
                File.Move(bench["reloaded.new"], bench["reloaded.toml"], overwrite: true);
                _ = Signal(process, HangUp);
                if (!SpinWait.SpinUntil(() => bench.Ask("reloaded", "status").Contains($"Version {number}."), ReloadTimeout))
                {
                    throw new IOException($"Reload {number} never reached the glass.");
                }
            }
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);
}
