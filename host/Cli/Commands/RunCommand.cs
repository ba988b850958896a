using System.Runtime.InteropServices;
using CharConsole.Config;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Cli;

/// <summary>`run`: a panel's file in a host, with its sources, its control socket, reloading and systemd.</summary>
internal sealed class RunCommand(Shell shell, PanelOutput output)
{
    public async Task<int> Run(string? path)
    {
        var file = shell.Load(path);
        TomlPanel? live = null;
        using var runner = new PanelRunner(shell, file, output, preview: true, builder => builder.FromFile(Open));

        // The preview has a handler of its own, but its window cannot close while the terminal is stopped.
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            if (runner.HasWindow)
            {
                runner.Lifetime.StopApplication();
            }
            else if (path is not null)
            {
                _ = live?.Reload(always: true);
            }
        });
        await runner.Start();
        var handler = new ControlHandler(runner.Panel, file.Name);
        using var control = ControlServer.Open(new PanelPaths(shell).Socket(file.Name), handler.Answer, runner.Panel.Log);
        using var supervisor = new SystemdNotifier(shell, runner.Panel);

        // Gives back the garbage of starting, once the first frame is out. An idle panel would never collect it.
        using var tidy = new Timer(_ => GC.Collect(2, GCCollectionMode.Aggressive, true, true), null, 500, Timeout.Infinite);
        await runner.Host.WaitForShutdownAsync();
        await handler.Viewers.Dismissed();
        return Exit.Done;

        TomlPanel Open(IServiceProvider services) =>
            live = new(file, watches: path is not null, TimeProvider.System, services.GetRequiredService<Panel>().Log);
    }
}
