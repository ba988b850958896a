using System.Runtime.InteropServices;
using CharConsole.Devices.Support;
using CharConsole.Preview.Logs;

namespace CharConsole.Preview.Window;

/// <summary>
/// The one window that a host's panels share. The first to come runs it, and it sees that the terminal and the log are given back
/// however the program ends.
/// </summary>
internal sealed class SharedWindow
{
    private readonly ConsoleRedirection _redirection;
    private readonly Panes _panes = new();
    private readonly PreviewWindow _window;
    private readonly TaskCompletionSource _closed = new();
    private readonly Lazy<Task> _overdue = new(() => Task.Delay(PreviewWindow.CloseTimeout));
    private TerminalModes? _modes;

    public SharedWindow(ConsoleRedirection redirection)
    {
        _redirection = redirection;
        _window = new(_panes, FrameSignal, redirection.Log);
    }

    /// <summary>Set for each frame of any panel.</summary>
    public WakeSignal FrameSignal { get; } = new();

    /// <summary>Returns when the window has closed. Any panel's stop closes it, since the host is then stopping them all.</summary>
    public void Run(Pane pane, CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
        {
            return;
        }

        using var stopping = stop.Register(Close);
        if (_panes.Add(pane) == 1)
        {
            Open();
        }

        _closed.Task.Wait(CancellationToken.None);
    }

    private void Open()
    {
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            Close();
        });

        // A crash or Environment.Exit on another thread would leave the terminal raw, and the crash's report out of sight.
        _modes = new();
        AppDomain.CurrentDomain.UnhandledException += CloseFirst;
        AppDomain.CurrentDomain.ProcessExit += CloseFirst;
        _redirection.Begin();
        try
        {
            _window.Run();
        }
        finally
        {
            _modes.Restore();
            _redirection.End();
            AppDomain.CurrentDomain.UnhandledException -= CloseFirst;
            AppDomain.CurrentDomain.ProcessExit -= CloseFirst;
            _closed.SetResult();
        }
    }

    private void Close()
    {
        _window.Close();
        _ = _overdue.Value;
    }

    // A terminal that is stopped keeps the window's picture, but its shell must not be left in raw mode.
    private void CloseFirst(object? sender, EventArgs args)
    {
        Close();
        Task.WaitAny([_closed.Task, _overdue.Value], PreviewWindow.CloseTimeout);
        _modes?.Restore();
    }
}
