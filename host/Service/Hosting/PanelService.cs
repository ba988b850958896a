using CharConsole.Service.Logging;
using CharConsole.Service.Time;
using CharConsole.Widgets.Menus;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Service.Hosting;

/// <summary>Runs a panel: its loop on one thread, which sleeps until a key, a value or a widget's next change.</summary>
internal sealed class PanelService(Func<PanelOptions> describe, Panel panel, PanelHost host) : IHostedService, IDisposable
{
    // Two steps take a few milliseconds, so a loop that has not drawn its last frame by now is in a user's code.
    private static readonly TimeSpan LastFrameTimeout = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan SaveTimeout = TimeSpan.FromSeconds(4);

    // For sources' commands to be killed, and for a last write of the settings.
    private static readonly TimeSpan ValuesTimeout = TimeSpan.FromSeconds(5);

    // For a host that is disposed without being stopped, and so gives no time of its own.
    private static readonly TimeSpan DisposeTimeout = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _stop = new();
    private readonly TaskCompletionSource _lastFrame = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock _gate = new();
    private Func<CancellationToken, Task>? _finish;
    private Task? _finishing;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        var options = describe();
        var engine = new PanelEngine(options, panel, host.Time, host.Log, SpareThread.Run);
        var outputs = new Outputs(engine, panel, host, _stop.Token);
        await outputs.Start(cancellationToken).ConfigureAwait(false);
        engine.ReplaceHardware = outputs.ReplaceHardware;
        panel.Describe = describe;
        var loop = host.RunThread("CharConsole loop", () => Loop(engine));
        _finish = limit => Finish(engine, outputs, loop, limit);
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            _stop.Cancel();
            panel.Refresh();
            if (_finish is null)
            {
                panel.WorkQueue.Close();
            }

            _finishing ??= _finish?.Invoke(cancellationToken) ?? host.Log.Flush();
            return _finishing;
        }
    }

    // A host whose start fails is disposed without being stopped, and the terminal must still be restored.
    public void Dispose()
    {
        using var limit = new CancellationTokenSource(DisposeTimeout);
        Task.WaitAny([StopAsync(limit.Token)], DisposeTimeout);
    }

    private void Loop(PanelEngine engine)
    {
        using var watch = new StallMonitor(panel.Moment.LoopPosition, host.Time, host.Log);
        try
        {
            while (!_stop.IsCancellationRequested)
            {
                watch.BeginStep();
                var wait = engine.Step();
                watch.EndStep();
                engine.RunReplies();
                panel.WorkQueue.Signal.Wait(wait, host.Time);
            }

            // What was asked for just before the stop is still shown.
            engine.Step();
            engine.RunReplies();
            engine.Mirror = engine.Options.Farewell is null ? null : engine.Mirror;
            engine.Stop();
        }
        finally
        {
            _lastFrame.SetResult();
            engine.Hardware?.Dispose();
        }

        engine.StopRecordingWear();
        if (!engine.WearTrackers.Close().Wait(SaveTimeout))
        {
            Log.WearUnsaved(host.Log);
        }

        panel.LastStatus = new(engine);
    }

    private async Task Finish(PanelEngine engine, Outputs outputs, Task loop, CancellationToken limit)
    {
        var isStuck = !await BoundedWait.AtMost(_lastFrame.Task, LastFrameTimeout, CancellationToken.None).ConfigureAwait(false);
        engine.Jobs.CancelAll();
        if (isStuck)
        {
            Log.StoppedStuck(host.Log, panel.Moment.LoopPosition);
            engine.TurnOffDisplay();
            engine.Hardware?.Dispose();
        }

        var ending = Task.WhenAll(isStuck ? Task.CompletedTask : loop, outputs.Finish());
        await BoundedWait.Until(ending, limit).ConfigureAwait(false);
        panel.WorkQueue.Close();
        var actions = engine.Jobs.Unfinished.FindAll(job => job.Kind == JobKind.Action);
        await BoundedWait.Until(Task.WhenAll(actions.Select(job => job.Task)), limit).ConfigureAwait(false);
        foreach (var job in actions.Where(job => !job.Task.IsCompleted))
        {
            Log.CutOff(host.Log, job.Label);
        }

        // A stuck loop still owns the settings, so then only their file is touched.
        var saving = isStuck
            ? BoundedWait.AtMost(engine.Runtime.Storage.Close(), ValuesTimeout, limit)
            : engine.Runtime.EndStop(ValuesTimeout, limit);
        await saving.ConfigureAwait(false);
        if (engine.Runtime.Storage.IsWriting)
        {
            Log.SettingsUnsaved(host.Log);
        }

        await host.Log.Flush().ConfigureAwait(false);

        // A loop or a window that died takes the program with it, and this is where its exception is seen.
        if (ending.IsFaulted)
        {
            await ending.ConfigureAwait(false);
        }
    }
}
