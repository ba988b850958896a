namespace CharConsole.Service;

/// <summary>Where an engine's frames go: its hardware, the preview window, or standard output.</summary>
internal sealed class Outputs(PanelEngine engine, Panel panel, PanelHost host, CancellationToken stop)
{
    // For text to reach a reader that may never take it.
    private static readonly TimeSpan LongestPrint = TimeSpan.FromSeconds(1);

    // Longer than the window itself gives a terminal that has hung up.
    private static readonly TimeSpan LongestClose = TimeSpan.FromSeconds(3);

    private Task _window = Task.CompletedTask;
    private TextMirror? _text;

    public void Connect(PanelOptions options)
    {
        engine.Hardware = Hardware.Open(options, host.Computer, panel, host.Time, host.Log);
        engine.Attach(engine.Hardware?.Display, options);
        if (engine.Mirror is null && (engine.Hardware is null || options.Output == PanelOutput.Mirror))
        {
            engine.Mirror = OpenMirror(options.Name);
        }
    }

    public void Reconnect(PanelOptions next)
    {
        engine.Darken();
        engine.SettleWear();
        engine.Hardware?.Dispose();
        try
        {
            Connect(next);
        }
        catch (IOException)
        {
            Connect(engine.Options);
            throw;
        }
    }

    /// <summary>Ends when the window has given the terminal back and the last frame is printed, unless the terminal is stopped.</summary>
    public async Task Finish()
    {
        var printed = _text?.Printed ?? Task.CompletedTask;
        await printed.WaitAsync(LongestPrint).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _window.WaitAsync(LongestClose).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (_window.IsFaulted)
        {
            await _window.ConfigureAwait(false);
        }
    }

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
