using CharConsole.Devices;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>Runs a panel: its loop on one thread, which sleeps until a key, a value or a widget's next change.</summary>
internal sealed class PanelService(
    PanelOptions options, Panel panel, Computer computer, IPreview? preview, IHostApplicationLifetime lifetime, TimeProvider time,
    ILogger log)
    : IHostedService, IDisposable
{
    // Time for cancelled actions to kill their commands, and for text to reach a reader.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestDispose = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _stop = new();
    private Task _loop = Task.CompletedTask;
    private Task _window = Task.CompletedTask;
    private TextMirror? _text;

    /// <summary>Belongs to the loop.</summary>
    public Hardware? Hardware { get; private set; }

    public bool HasWindow { get; private set; }

    /// <summary>What was left up, once it has stopped.</summary>
    public Glass? LastPicture { get; private set; }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        var engine = new PanelEngine(options, panel, time, log, action => Task.Run(action, CancellationToken.None));
        Connect(engine, options);
        _loop = OnThread("CharConsole loop", () => Loop(engine));
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await _stop.CancelAsync();
        panel.Refresh();
        await Task.WhenAll(_loop, _window).WaitAsync(cancellationToken);
    }

    /// <summary>Swaps in another panel, on the loop. The display is restarted only if its description has changed.</summary>
    public void Reload(PanelEngine engine, PanelOptions next)
    {
        next.Validate();
        if (next.HardwareSignature != engine.Options.HardwareSignature)
        {
            engine.Detach();
            Hardware?.Dispose();
            try
            {
                Connect(engine, next);
            }
            catch (IOException)
            {
                Connect(engine, engine.Options);
                throw;
            }
        }

        engine.Load(next);
    }

    // A host whose start fails is disposed without being stopped, and the terminal must still be restored.
    public void Dispose()
    {
        _stop.Cancel();
        panel.Refresh();
        Task.WaitAny([Task.WhenAll(_loop, _window)], LongestDispose);
    }

    private static Task OnThread(string name, Action work) => Task.Factory.StartNew(
        () =>
        {
            Thread.CurrentThread.Name = name;
            work();
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private void Connect(PanelEngine engine, PanelOptions panelOptions)
    {
        Hardware = Hardware.Open(panelOptions, computer, panel, time, log);
        engine.Attach(Hardware?.Display, panelOptions);
        if (engine.Mirror is not null || (Hardware is not null && panelOptions.Output != PanelOutput.Mirror))
        {
            return;
        }

        if (preview is { IsAvailable: true })
        {
            (engine.Mirror, HasWindow) = (preview, true);
            _window = OnThread("CharConsole preview", () => UntilItEnds(() => preview.Run(panelOptions.Name, panel.Press, _stop.Token)));
        }
        else
        {
            Log.PrintingFrames(log, preview is null ? "preview window" : "terminal");
            engine.Mirror = _text = new(Console.Out);
        }
    }

    private void Loop(PanelEngine engine) => UntilItEnds(() =>
    {
        try
        {
            while (!_stop.IsCancellationRequested)
            {
                panel.Inbox.Alarm.Sleep(engine.Step(), time);
            }

            // What was asked for just before the stop is still shown.
            engine.Step();
            engine.Mirror = engine.Options.Farewell is null ? null : engine.Mirror;
            engine.Stop();
            LastPicture = engine.Emulator.Look();
        }
        finally
        {
            Hardware?.Dispose();
        }

        Task.WaitAny([Task.WhenAll([.. engine.Jobs.Running, _text?.Finish() ?? Task.CompletedTask])], Grace);
    });

    // Closing the window ends the program, and so does a loop that has died: a frozen panel would hide it.
    private void UntilItEnds(Action work)
    {
        try
        {
            work();
        }
        finally
        {
            lifetime.StopApplication();
        }
    }
}
