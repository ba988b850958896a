using System.Runtime.InteropServices;
using CharConsole.Devices;
using CharConsole.Service;

namespace CharConsole.Preview;

/// <summary>The preview: it opens the window, and sees that the terminal and the log are given back however the program ends.</summary>
/// <param name="diversion">The console's; null when there is no terminal.</param>
internal sealed class TerminalPreview(Diversion? diversion) : IPreview
{
    private readonly Feed _feed = new();

    public static bool HasTerminal =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public bool IsAvailable => diversion is not null;

    public void Show(Glass glass, Traffic traffic) => _feed.Put(glass, traffic);

    public void Run(string title, Action<KeyPress> press, CancellationToken stop)
    {
        if (diversion is null || stop.IsCancellationRequested)
        {
            return;
        }

        var window = new PreviewWindow(title, _feed, diversion.Log, press);
        var closed = new TaskCompletionSource();
        using var stopping = stop.Register(window.Close);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            window.Close();
        });

        // A crash or Environment.Exit on another thread would leave the terminal raw, and the crash's report out of sight.
        AppDomain.CurrentDomain.UnhandledException += CloseFirst;
        AppDomain.CurrentDomain.ProcessExit += CloseFirst;
        diversion.Begin();
        try
        {
            window.Run();
        }
        finally
        {
            diversion.End();
            AppDomain.CurrentDomain.UnhandledException -= CloseFirst;
            AppDomain.CurrentDomain.ProcessExit -= CloseFirst;
            closed.SetResult();
        }

        void CloseFirst(object? sender, EventArgs args)
        {
            window.Close();
            closed.Task.Wait(PreviewWindow.LongestClose, CancellationToken.None);
        }
    }
}
