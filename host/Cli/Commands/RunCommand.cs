using System.Runtime.InteropServices;
using CharConsole.Cli.Running;
using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Control.Protocol;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Cli.Commands;

/// <summary>`run`: a panel's file in a host, with its sources, its control socket, reloading and systemd.</summary>
internal sealed class RunCommand(Shell shell, PanelOutput output)
{
    public async Task<int> Run(string? path)
    {
        StartupGarbage.Hold();
        var file = shell.Load(path);
        TomlPanel? panel = null;
        var socket = new SocketPaths(shell.Variable).PathOf(file.Name);
        using var runner = new PanelRunner(shell, file, output, preview: true, builder => builder.FromFile(Open).WithControlSocket(socket));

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
                _ = panel?.Reload(always: true);
            }
        });
        await runner.Start();
        using var notifier = new SystemdNotifier(shell, runner.Panel);
        using var collection = StartupGarbage.CollectSoon();
        await runner.Host.WaitForShutdownAsync();
        return Exit.Done;

        TomlPanel Open(IServiceProvider services) =>
            panel = new(file, watches: path is not null, TimeProvider.System, services.GetRequiredService<Panel>().Log);
    }
}
