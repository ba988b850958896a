using System.Diagnostics;
using CharConsole.Devices.Support;
using CharConsole.Preview.Logs;
using Terminal.Gui.App;
using Terminal.Gui.Drivers;
using TerminalKey = Terminal.Gui.Input.Key;

namespace CharConsole.Preview.Window;

/// <summary>Runs Terminal.Gui, from taking over the terminal to giving it back.</summary>
internal sealed class PreviewWindow(Panes panes, WakeSignal frames, LogLines log)
{
    /// <summary>Once the terminal has hung up, Terminal.Gui 2.5.0 reads from it for ever and its Dispose never returns.</summary>
    public static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(2);

    private const int ScrollStep = 3;

    // Terminal.Gui can only be polled for keys. Once one is pressed, others are likely, so it is polled faster for a while.
    private static readonly TimeSpan IdlePoll = TimeSpan.FromMilliseconds(80);
    private static readonly TimeSpan BusyPoll = TimeSpan.FromMilliseconds(15);
    private static readonly TimeSpan BusyTime = TimeSpan.FromSeconds(2);

    // However fast frames come, about thirty a second are drawn.
    private static readonly TimeSpan RestAfterDrawing = TimeSpan.FromMilliseconds(30);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _busyUntil;
    private bool _drew;
    private bool _isHolding;
    private volatile bool _closing;
    private int _scroll;

    /// <summary>Makes <see cref="Run"/> return soon. Any thread may call it, at any time.</summary>
    public void Close() => _closing = true;

    public void Run()
    {
        // This turns off Terminal.Gui's own wait between turns, which goes through the thread pool and which no frame can end.
        Application.MaximumIterationsPerSecond = ushort.MaxValue;

        // The size comes from the kernel: asked for theirs, some terminals do not answer and some answer wrongly.
        Driver.SizeDetection = SizeDetectionMode.Polling;
        var app = Application.Create();
        try
        {
            // The ANSI driver writes to the terminal's descriptor, and so past the redirected Console.Out.
            app.Init(DriverRegistry.Names.ANSI);

            // The mouse is left to the terminal, for copying from the log.
            app.Driver!.WriteRaw(EscSeqUtils.CSI_DisableMouseEvents);

            // On a serial line the kernel may know no size.
            if (app.Driver.Screen.Width == 0)
            {
                app.Driver.SetScreenSize(80, 24);
            }

            using var view = new SceneView();
            app.Driver.ClearedContents += (_, _) => view.Invalidate();
            app.Keyboard.KeyDown += (_, key) => OnKey(key);
            app.Iteration += (_, _) => OnIteration(view);
            app.Run(view);
        }
        finally
        {
            Task.Factory.StartNew(app.Dispose, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .Wait(CloseTimeout, CancellationToken.None);
        }
    }

    private void OnIteration(SceneView view)
    {
        if (_closing)
        {
            view.RequestStop();
            return;
        }

        if (_drew)
        {
            Thread.Sleep(RestAfterDrawing);
        }
        else
        {
            frames.Wait(_clock.Elapsed < _busyUntil ? BusyPoll : IdlePoll, TimeProvider.System);
        }

        // A new line brings the log back to its end, where it can be seen.
        var lines = log.Snapshot;
        _scroll = lines == view.Scene?.Log ? Math.Clamp(_scroll, 0, Math.Max(0, lines.Count - 1)) : 0;
        var scene = panes.SceneAt(_clock.Elapsed, lines) with { Scroll = _scroll, IsHolding = _isHolding };
        _drew = scene != view.Scene;
        view.Scene = scene;
    }

    // Every key is taken, so that none of Terminal.Gui's own bindings apply.
    private void OnKey(TerminalKey key)
    {
        key.Handled = true;
        _busyUntil = _clock.Elapsed + BusyTime;
        _scroll += ScrollStep * Keyboard.Scroll(key);
        if (panes.Focused.TakesText && Keyboard.Typed(key) is { } typed)
        {
            panes.Press(typed);
        }
        else if (Keyboard.Quits(key))
        {
            Close();
        }
        else if (key == TerminalKey.Tab)
        {
            panes.FocusNext();
        }
        else if (Keyboard.Holds(key))
        {
            _isHolding = !_isHolding;
        }
        else if (Keyboard.Press(key, panes.Focused.NamedKeys) is { } press)
        {
            panes.Press(press with { IsLong = _isHolding });
            _isHolding = false;
        }
    }
}
