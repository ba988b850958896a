using CharConsole.Config;
using CharConsole.Service;
using Microsoft.Extensions.Logging;

namespace CharConsole.Cli;

/// <summary>The version of a panel's file that is running, and the way to the next.</summary>
internal sealed partial class LivePanel(
    PanelFile first, Panel panel, PanelService service, string settingsPath, TimeProvider time, ILogger log)
{
    private const int MostFaultsLogged = 10;

    // Commands that are being killed, and a last write of the settings.
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(5);

    private readonly Lock _reloading = new();
    private readonly string _path = first.Path;
    private readonly Machine _machine = first.Values.Machine;
    private string _lastRead = first.Faults.Source;
    private SettingsFile? _settings;

    /// <summary>Belongs to the loop.</summary>
    public PanelFile File { get; private set; } = first;

    public Panel Panel => panel;

    public PanelService Service => service;

    /// <summary>Why the file as last saved is not what is running; null if it is.</summary>
    public string? ReloadFault { get; private set; }

    public string? SettingsFault => _settings?.Fault;

    /// <summary>Call before the loop starts, so that the first frame has the saved settings.</summary>
    public void Start() => Start(File, null);

    public Task Stop() => Task.WhenAny(File.Values.Stop(), Task.Delay(LongestStop));

    /// <summary>Reads the file again, on any thread but the loop. A bad one leaves the panel as it is.</summary>
    /// <param name="always">Even if its text has not changed.</param>
    public Task Reload(bool always)
    {
        lock (_reloading)
        {
            var next = PanelFile.Load(_path, _machine);
            if (!always && next.Faults.Source == _lastRead)
            {
                return Task.CompletedTask;
            }

            _lastRead = next.Faults.Source;
            foreach (var fault in next.Faults.All.Take(MostFaultsLogged).Select(next.Faults.Headline))
            {
                LogFault(log, fault);
            }

            return next.Faults.AreFatal
                ? Task.FromResult(Refuse(next.Faults.Headline(next.Faults.All.First(fault => fault.IsFatal))))
                : panel.Inbox.Ask(engine => Apply(engine, next));
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private static partial void LogFault(ILogger log, string fault);

    [LoggerMessage(LogLevel.Warning, "{Path} was not applied; the panel goes on as it was.")]
    private static partial void LogRefused(ILogger log, string path);

    [LoggerMessage(LogLevel.Information, "Reloaded {Path}.")]
    private static partial void LogReloaded(ILogger log, string path);

    private bool Apply(PanelEngine engine, PanelFile next)
    {
        try
        {
            (next.Options.Output, next.Options.StateDirectory) = (File.Options.Output, File.Options.StateDirectory);
            service.Reload(engine, next.Options);
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            LogFault(log, error.Message);
            return Refuse(error.Message);
        }

        Start(next, File);
        (File, ReloadFault) = (next, null);
        LogReloaded(log, next.Path);
        return true;
    }

    private bool Refuse(string fault)
    {
        ReloadFault = fault;
        LogRefused(log, _path);
        return false;
    }

    private void Start(PanelFile file, PanelFile? old)
    {
        _settings ??= file.Values.Settings.Any(setting => setting.IsSaved) ? new(settingsPath, time, log) : null;
        file.Values.Start(new(time, log, panel.Refresh, _settings, panel.Inbox), old?.Values);
    }
}
