using CharConsole.Config.Templates;
using CharConsole.Config.Watching;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>
/// Keeps a panel on the latest good version of its file. The panel's runtime has all the state, so a reload only has the panel
/// described again. This owns what else outlasts a version: the watch on the file, the LCDproc server and the bridge to the broker.
/// </summary>
/// <param name="first">The file as it was at the start.</param>
/// <param name="watches">Whether it is on disk, to be read again when it is saved.</param>
/// <param name="time">The clock.</param>
/// <param name="log">For its faults.</param>
internal sealed partial class TomlPanel(PanelDefinition first, bool watches, TimeProvider time, ILogger log) : IHostedService, IDisposable
{
    private const int MaxFaultsLogged = 10;

    private readonly Lock _reloading = new();
    private readonly Lock _swapping = new();
    private readonly MqttBridge _bridge = new(time);
    private readonly PanelServices _services = new(time);
    private volatile PanelDefinition _latest = first;
    private string _lastRead = first.Diagnostics.Source;
    private int _readsBegun;
    private int _latestRead;
    private Panel? _panel;
    private FileWatcher? _watcher;
    private LcdprocServer _lcdproc = new();
    private bool _isStopped;

    /// <summary>The version that is running.</summary>
    public PanelDefinition Definition { get; private set; } = first;

    /// <summary>Why the file as last saved is not what is running; null if it is.</summary>
    public string? ReloadFault { get; private set; }

    /// <summary>Logs what is wrong with a file, whether or not it can run.</summary>
    public static void LogFaults(PanelDefinition definition, ILogger log)
    {
        foreach (var fault in definition.Diagnostics.All.Take(MaxFaultsLogged).Select(definition.Diagnostics.Headline))
        {
            LogFault(log, fault);
        }
    }

    /// <summary>Puts the latest good version into a panel's options.</summary>
    public void Describe(PanelOptions options)
    {
        var definition = _latest;
        var mqtt = definition.Describe(options, _services with { Broker = _bridge });
        if (definition.Lcdproc is { } lcdproc)
        {
            _lcdproc.AddTo(options, lcdproc);
        }

        // A program may have a broker of its own, which a file without one must leave alone.
        if (definition.HasBroker || Definition.HasBroker)
        {
            _bridge.AddTo(options, mqtt);
        }

        options.Warnings["reload"] = () => ReloadFault;
        options.Warnings["lcdproc"] = () => _lcdproc.Fault is { } fault ? $"LCDproc clients cannot connect: {fault}" : null;
        options.Loaded += panel => NoteLoaded(definition, panel);
    }

    /// <summary>Reads the file again, on a thread that holds up nothing if the disk hangs. A bad one leaves the panel as it is.</summary>
    /// <param name="always">Even if its text has not changed.</param>
    public Task Reload(bool always)
    {
        var sequence = Interlocked.Increment(ref _readsBegun);
        return DedicatedThread.Run(() => ApplyIfNewer(Definition.LoadAgain(), sequence, always)).Unwrap();
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (_swapping)
        {
            _isStopped = true;
            _watcher?.Dispose();
            _lcdproc.Dispose();
            return BoundedWait.Until(_bridge.StopAsync(), cancellationToken);
        }
    }

    public void Dispose()
    {
        StopAsync(CancellationToken.None).Wait();
        _bridge.Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private static partial void LogFault(ILogger log, string fault);

    [LoggerMessage(LogLevel.Warning, "{Path} was not applied; the panel goes on as it was.")]
    private static partial void LogRefused(ILogger log, string path);

    [LoggerMessage(LogLevel.Information, "Reloaded {Path}.")]
    private static partial void LogReloaded(ILogger log, string path);

    private Task ApplyIfNewer(PanelDefinition next, int sequence, bool always)
    {
        lock (_reloading)
        {
            // A later reading has overtaken this one.
            if (sequence < _latestRead)
            {
                return always ? Reload(always) : Task.CompletedTask;
            }

            _latestRead = sequence;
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
            return ReloadPanel(next, _panel);
        }
    }

    private async Task ReloadPanel(PanelDefinition next, Panel panel)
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
            _latest = _latest == next ? Definition : _latest;
            LogFault(log, error.Message);
            Refuse(error.Message);
        }
    }

    private void Refuse(string fault)
    {
        ReloadFault = fault;
        LogRefused(log, Definition.Path);
    }

    // On the loop, before the version's first frame.
    private void NoteLoaded(PanelDefinition definition, Panel panel)
    {
        lock (_swapping)
        {
            var old = _panel is null ? null : Definition;
            if (_isStopped || definition == old)
            {
                return;
            }

            if (old?.Lcdproc is not null && definition.Lcdproc is null)
            {
                _lcdproc.Dispose();
                _lcdproc = new();
            }

            Definition = definition;
            ReloadFault = null;
            _panel = panel;
            _watcher ??= watches ? new(definition.FullPath, () => Reload(always: false), log) : null;
            if (old is not null)
            {
                LogReloaded(log, definition.Path);
            }
        }
    }
}
