using CharConsole.Service.Io;
using CharConsole.Service.Logging;

namespace CharConsole.Service.Hosting;

/// <summary>Where an engine's frames go: its hardware, the preview window, or standard output.</summary>
internal sealed class Outputs(PanelEngine engine, Panel panel, PanelHost host, CancellationToken stop)
{
    // For text to reach a reader that may never take it.
    private static readonly TimeSpan PrintTimeout = TimeSpan.FromSeconds(1);

    // Longer than the window itself gives a terminal that has hung up.
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(3);

    // For a device to finish opening once the host has been told to stop. A sound one takes milliseconds.
    private static readonly TimeSpan OpenTimeout = TimeSpan.FromSeconds(2);

    private Task _window = Task.CompletedTask;
    private TextMirror? _text;

    /// <summary>Connects the engine before its loop starts. It waits for a slow device until the host gives up.</summary>
    public async Task Start(CancellationToken givenUp)
    {
        var finding = Find(engine.Options);
        await BoundedWait.Until(finding, givenUp).ConfigureAwait(false);
        var hasAnswered = await BoundedWait.AtMost(finding, OpenTimeout, CancellationToken.None).ConfigureAwait(false);
        if (!hasAnswered)
        {
            throw new IOException($"{engine.Options.Wiring} does not answer, so the panel stops without having started.");
        }

        var bus = await finding.ConfigureAwait(false);
        Connect(engine.Options, bus);
    }

    /// <summary>
    /// Begins on the loop, which goes on without a display while the old hardware is let go of and the new is found, since either
    /// may hang. The old goes first, as they may be one device.
    /// </summary>
    public async Task ReplaceHardware(PanelOptions next)
    {
        var previous = engine.Options;
        var old = engine.Hardware;
        engine.Detach();
        Bus? bus;
        try
        {
            await DedicatedThread.Run(() => old?.Dispose()).ConfigureAwait(false);
            stop.ThrowIfCancellationRequested();
            bus = await Find(next).WaitAsync(panel.WorkQueue.Closed).ConfigureAwait(false);
        }
        catch (Exception) when (!stop.IsCancellationRequested)
        {
            await panel.InvokeAsync(() => Connect(previous, old is null ? null : previous.Wiring)).ConfigureAwait(false);
            throw;
        }

        await panel.InvokeAsync(() =>
        {
            Connect(next, bus);
            engine.Load(next);
        }).ConfigureAwait(false);
    }

    /// <summary>Ends when the window has given the terminal back and the last frame is printed, unless the terminal is stopped.</summary>
    public async Task Finish()
    {
        var printed = _text?.Printed ?? Task.CompletedTask;
        await BoundedWait.AtMost(printed, PrintTimeout).ConfigureAwait(false);
        await BoundedWait.AtMost(_window, CloseTimeout).ConfigureAwait(false);
        if (_window.IsFaulted)
        {
            await _window.ConfigureAwait(false);
        }
    }

    private Task<Bus?> Find(PanelOptions options) => DedicatedThread.Run(() => Hardware.Find(options.Hardware, host.Computer, host.Log));

    private void Connect(PanelOptions options, Bus? bus)
    {
        engine.Hardware = bus is null ? null : OpenHardware(options, bus);
        engine.Attach(engine.Hardware?.Display, options);
        if (engine.Mirror is null && (engine.Hardware is null || options.Output == PanelOutput.Mirror))
        {
            engine.Mirror = OpenMirror(options.Name);
        }
    }

    private Hardware OpenHardware(PanelOptions options, Bus bus) =>
        new(options.Hardware, bus, host.Computer.Board, panel.Take, RecordWear, host.Time, host.Log);

    private void RecordWear() => panel.WorkQueue.Post(_ => engine.RecordWear());

    private IMirror OpenMirror(string title)
    {
        if (host.Preview is { IsAvailable: true } preview)
        {
            _window = host.RunThread("CharConsole preview", () => preview.Run(title, key => panel.Press(key), stop));
            return preview;
        }

        Log.PrintingFrames(host.Log, host.Preview is null ? "preview window" : "terminal");
        _text = new(Console.Out, host.Name);
        return _text;
    }
}
