using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>The version of a panel's file that is running, and the way to the next.</summary>
/// <param name="first">The file as it was at the start.</param>
/// <param name="watches">Whether it is on disk, to be read again when it is saved.</param>
/// <param name="time">The clock.</param>
/// <param name="log">For its faults, and its sources'.</param>
internal sealed partial class LivePanel(PanelFile first, bool watches, TimeProvider time, ILogger log) : IHostedService, IDisposable
{
    private const int MaxFaultsLogged = 10;

    // Commands that are being killed, and a last write of the settings.
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(5);

    // How long the first frame waits for the saved settings, before it shows their defaults.
    private static readonly TimeSpan LoadTimeout = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource _stopping = new();
    private readonly Lock _reloading = new();
    private readonly Lock _swapping = new();
    private volatile PanelFile _latest = first;
    private string _lastRead = first.Diagnostics.Source;
    private int _readsBegun;
    private int _latestRead;
    private Panel? _panel;
    private SettingsFile? _settings;
    private FileWatcher? _watch;
    private Bridge? _bridge;
    private LcdprocServer _lcdproc = new();
    private Task? _stopped;

    /// <summary>Belongs to the loop.</summary>
    public PanelFile File { get; private set; } = first;

    /// <summary>Why the file as last saved is not what is running; null if it is.</summary>
    public string? ReloadFault { get; private set; }

    public string? SettingsFault => _settings?.Fault;

    public string? LcdprocFault => _lcdproc.Fault;

    /// <summary>Null if the file has no broker.</summary>
    public Link? Link => _bridge?.Link;

    /// <summary>Logs what is wrong with a file, whether or not it can run.</summary>
    public static void LogFaults(PanelFile file, ILogger log)
    {
        foreach (var fault in file.Diagnostics.All.Take(MaxFaultsLogged).Select(file.Diagnostics.Headline))
        {
            LogFault(log, fault);
        }
    }

    /// <summary>Puts the latest good version into a panel's options. Its sources start when those take effect.</summary>
    public void Describe(PanelOptions options)
    {
        var file = _latest;
        file.Describe(options);
        if (file.Lcdproc is { } lcdproc)
        {
            _lcdproc.AddTo(options, lcdproc);
        }

        options.Pressed += press => _bridge?.Announce(press);
        options.Loaded += panel => Start(file, panel, SettingsFile.PathOf(options.StateDirectory, options.Name));
    }

    /// <summary>Reads the file again, on a thread that holds up nothing if the disk hangs. A bad one leaves the panel as it is.</summary>
    /// <param name="always">Even if its text has not changed.</param>
    public Task Reload(bool always)
    {
        var turn = Interlocked.Increment(ref _readsBegun);
        return DedicatedThread.Run(() => Consider(File.LoadAgain(), turn, always)).Unwrap();
    }

    /// <summary>Runs the actions of a change that was not made on the panel, and shows their failure there.</summary>
    /// <returns>Why they failed; null if they did not.</returns>
    public async Task<string?> Apply(Setting setting, PreparedAction action)
    {
        using var limit = new CancellationTokenSource(setting.TimeLimit, time);
        using var stopping = _stopping.Token.Register(limit.Cancel);
        try
        {
            await action(limit.Token);
            return null;
        }
        catch (Exception error)
        {
            var words = _panel!.Moment.Words;
            var cause = error is OperationCanceledException ? $"{words.TimedOut} {Durations.Format(setting.TimeLimit)}" : error.Message;
            cause = _stopping.IsCancellationRequested ? words.Cancelled : cause;
            LogNotApplied(log, setting.Name, cause);
            _panel.Notify($"{setting.Name} {words.Failed}\n{(error as PanelException)?.Brief ?? cause}", priority: 1);
            return cause;
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (_swapping)
        {
            _stopping.Cancel();
            _watch?.Dispose();
            _lcdproc.Dispose();
            return _stopped ??= Finish(Task.WhenAll(File.Values.Stop(), _bridge?.Stop() ?? Task.CompletedTask), cancellationToken);
        }
    }

    public void Dispose() => StopAsync(CancellationToken.None).Wait();

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private static partial void LogFault(ILogger log, string fault);

    [LoggerMessage(LogLevel.Warning, "{Path} was not applied; the panel goes on as it was.")]
    private static partial void LogRefused(ILogger log, string path);

    [LoggerMessage(LogLevel.Information, "Reloaded {Path}.")]
    private static partial void LogReloaded(ILogger log, string path);

    [LoggerMessage(LogLevel.Warning, "{Setting} failed: {Cause}")]
    private static partial void LogNotApplied(ILogger log, string setting, string cause);

    [LoggerMessage(LogLevel.Warning, "The disk does not answer, so the panel stops without saving its settings.")]
    private static partial void LogUnsaved(ILogger log);

    private async Task Finish(Task stopping, CancellationToken limit)
    {
        await stopping.WaitAsync(StopTimeout, limit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (_settings is { Written.IsCompleted: false })
        {
            LogUnsaved(log);
        }
    }

    private SettingsFile OpenSettings(string path, Panel panel)
    {
        var settings = new SettingsFile(path, time, log);
        if (!settings.Loaded.Wait(LoadTimeout))
        {
            settings.Loaded.ContinueWith(_ => panel.InvokeAsync(() => File.Values.Restore()), TaskScheduler.Default);
        }

        return settings;
    }

    private Task Consider(PanelFile next, int turn, bool always)
    {
        lock (_reloading)
        {
            // A later reading has overtaken this one.
            if (turn < _latestRead)
            {
                return always ? Reload(always) : Task.CompletedTask;
            }

            _latestRead = turn;
            if (_panel is null || (!always && next.Diagnostics.Source == _lastRead))
            {
                return Task.CompletedTask;
            }

            _lastRead = next.Diagnostics.Source;
            LogFaults(next, log);
            if (next.Diagnostics.All.FirstOrDefault(fault => fault.IsFatal) is { } fatal)
            {
                Refuse(next.Diagnostics.Headline(fatal));
                return Task.CompletedTask;
            }

            _latest = next;
            return Swap(next, _panel);
        }
    }

    private async Task Swap(PanelFile next, Panel panel)
    {
        try
        {
            await panel.ReloadAsync().ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            // The panel has stopped.
        }
        catch (Exception error)
        {
            _latest = _latest == next ? File : _latest;
            LogFault(log, error.Message);
            Refuse(error.Message);
        }
    }

    private void Refuse(string fault)
    {
        ReloadFault = fault;
        LogRefused(log, File.Path);
    }

    // On the loop, before the file's first frame, so that that has the saved settings.
    private void Start(PanelFile file, Panel panel, string settingsPath)
    {
        lock (_swapping)
        {
            var old = _panel is null ? null : File;
            if (_stopping.IsCancellationRequested || file == old)
            {
                return;
            }

            _settings ??= file.Values.Settings.Any(setting => setting.IsSaved) ? OpenSettings(settingsPath, panel) : null;
            file.Values.Start(new(time, log, panel.Refresh, _settings), old?.Values);
            if (old?.Lcdproc is not null && file.Lcdproc is null)
            {
                _lcdproc.Dispose();
                _lcdproc = new();
            }

            File = file;
            ReloadFault = null;
            _panel = panel;
            _bridge ??= file.Mqtt is null ? null : new(this, time, log);
            _bridge?.Load(file, panel);
            _watch ??= watches ? new(file.FullPath, () => Reload(always: false), log) : null;
            if (old is not null)
            {
                LogReloaded(log, file.Path);
            }
        }
    }
}
