using System.Runtime.InteropServices;
using CharConsole.Config;
using CharConsole.Devices;
using CharConsole.Service;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Cli;

/// <summary>`run`: a panel's file in a host, with its sources, its control socket, reloading and systemd.</summary>
internal sealed class RunCommand(Shell shell, PanelOutput output)
{
    public async Task<int> Run(string? path)
    {
        var file = shell.Load(path);
        using var host = Build(file);
        using var log = new ErrorLog(shell);
        var (panel, service) = (host.Services.GetRequiredService<Panel>(), host.Services.GetRequiredService<PanelService>());
        var places = new Places(shell);
        var live = new LivePanel(file, panel, service, places.Settings(file.Options.Name), TimeProvider.System, log);

        // The preview has a handler of its own, which stops it.
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            _ = service.HasWindow || path is null ? null : live.Reload(always: true);
        });
        live.Start();
        try
        {
            await host.StartAsync();
            StopWithReader(host);
            using var control = ControlServer.Open(places.Socket(file.Options.Name), new ControlHandler(live).Answer, log);
            using var watch = path is null ? null : new FileWatch(path, () => live.Reload(always: false), log);
            using var supervisor = new Supervisor(shell, panel);

            // Gives back the garbage of starting, once the first frame is out. An idle panel would never collect it.
            using var tidy = new Timer(_ => GC.Collect(2, GCCollectionMode.Aggressive, true, true), null, 500, Timeout.Infinite);
            await host.WaitForShutdownAsync();
            return Exit.Done;
        }
        finally
        {
            await live.Stop();
        }
    }

    /// <summary>A panel that is only printed has no reason to go on once its reader has gone, as in `run | head`.</summary>
    public static void StopWithReader(IHost host)
    {
        var (service, lifetime) =
            (host.Services.GetRequiredService<PanelService>(), host.Services.GetRequiredService<IHostApplicationLifetime>());
        if (service is { Hardware: null, HasWindow: false })
        {
            _ = Task.Factory.StartNew(Posix.AwaitBrokenOutput, TaskCreationOptions.LongRunning).ContinueWith(
                _ => (service.Hardware is null ? lifetime : null)?.StopApplication(), TaskScheduler.Default);
        }
    }

    /// <summary>A host for the panel, not yet started.</summary>
    public IHost Build(PanelFile file, bool preview = true)
    {
        (file.Options.Output, file.Options.StateDirectory) = (output, new Places(shell).StateDirectory);
        if (file.Options.Bus is null && output is PanelOutput.Hardware or PanelOutput.Mirror)
        {
            throw new CommandException(
                Exit.BadUsage, $"{file.Path} has no bus in [display], so there is no hardware to use; add one, such as bus = \"pcf8574\"");
        }

        // The default builder would watch every directory below the current one.
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = "/" });
        builder.Logging.AddProvider(new ErrorLog(shell)).AddFilter("Microsoft", LogLevel.None);
        var added = builder.Services.AddSingleton(file.Options).AddCharConsole(_ => { });
        _ = preview ? added.WithPreview() : added;
        return builder.Build();
    }
}
