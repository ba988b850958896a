using System.Runtime.InteropServices;
using CharConsole.Config;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Cli;

/// <summary>`run`: a panel's file in a host, with its sources, its control socket, reloading and systemd.</summary>
internal sealed class RunCommand(Shell shell, PanelOutput output)
{
    public async Task<int> Run(string? path)
    {
        var file = shell.Load(path);
        using var log = new ErrorLog(shell);
        var live = new LivePanel(file, watches: path is not null, TimeProvider.System, log);
        using var runner = new Runner(shell, file, output, preview: true, builder => builder.FromFile(_ => live));

        // The preview has a handler of its own, which stops it.
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            if (!runner.HasWindow && path is not null)
            {
                _ = live.Reload(always: true);
            }
        });
        await runner.Start();
        using var control = ControlServer.Open(new Places(shell).Socket(file.Name), new ControlHandler(runner.Panel, live).Answer, log);
        using var supervisor = new Supervisor(shell, runner.Panel);

        // Gives back the garbage of starting, once the first frame is out. An idle panel would never collect it.
        using var tidy = new Timer(_ => GC.Collect(2, GCCollectionMode.Aggressive, true, true), null, 500, Timeout.Infinite);
        await runner.Host.WaitForShutdownAsync();
        return Exit.Done;
    }
}
