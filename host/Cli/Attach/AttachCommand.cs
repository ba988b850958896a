using System.Runtime.InteropServices;
using CharConsole.Cli.Client;
using CharConsole.Cli.Support;
using CharConsole.Preview;
using CharConsole.Preview.Logs;
using CharConsole.Preview.Window;
using CharConsole.Service.Io;

namespace CharConsole.Cli.Attach;

/// <summary>`attach`: a running panel's glass in the preview window, or as text where there is no terminal.</summary>
internal sealed class AttachCommand(Shell shell, ControlClient client)
{
    // For text or keys to reach a reader that may never take them.
    private static readonly TimeSpan FlushTimeout = TimeSpan.FromSeconds(1);

    // Longer than the window itself gives a terminal that has hung up.
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(3);

    public async Task<int> Run()
    {
        using var views = new ViewStream(client.Connect());
        var (panel, first) = await views.Open();

        // Not disposed, since a signal or the output's reader may still cancel it.
        var leaving = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Leave);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Leave);
        var showing = TerminalPreview.HasTerminal ? ShowInWindow(panel, first, views, leaving) : ShowAsText(first, views, leaving);
        var hasStopped = await showing;
        Shell.WriteBestEffort(shell.Error, hasStopped ? $"charconsole: the panel named {panel} has stopped\n" : "");
        return Exit.Done;

        void Leave(PosixSignalContext signal)
        {
            signal.Cancel = true;
            leaving.Cancel();
        }
    }

    // When the work ends, so does the viewer.
    private static Task RunOnThread(Action work, CancellationTokenSource leaving) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                work();
            }
            finally
            {
                leaving.Cancel();
            }
        },
        TaskCreationOptions.LongRunning);

    private async Task<bool> ShowAsText(PanelSnapshot first, ViewStream views, CancellationTokenSource leaving)
    {
        var text = new TextMirror(shell.Out, "");
        _ = RunOnThread(Posix.AwaitBrokenOutput, leaving);
        try
        {
            return await ShowEach(first, views, snapshot => text.Show(snapshot.Glass, snapshot.Traffic), leaving.Token);
        }
        finally
        {
            await BoundedWait.AtMost(text.Printed, FlushTimeout);
        }
    }

    private async Task<bool> ShowInWindow(string panel, PanelSnapshot first, ViewStream views, CancellationTokenSource leaving)
    {
        var window = new SharedWindow(ConsoleRedirection.OfConsole);
        var mailbox = new FrameMailbox { FrameSignal = window.FrameSignal };
        var keys = new KeySender(shell, client);
        shell.Error.WriteLine($"Attached to {panel}. Quitting leaves it running.");
        var open = RunOnThread(() => window.Run(new(panel, mailbox, keys.Press), leaving.Token), leaving);
        try
        {
            return await ShowEach(first, views, Show, leaving.Token);
        }
        finally
        {
            await leaving.CancelAsync();
            await BoundedWait.AtMost(open, CloseTimeout);
            await BoundedWait.AtMost(keys.Sent, FlushTimeout);
            if (open.IsFaulted)
            {
                await open;
            }
        }

        void Show(PanelSnapshot snapshot)
        {
            mailbox.IsLost = snapshot.DisplayFault is not null;
            mailbox.Expect(snapshot.TakesText, snapshot.NamedKeys);
            mailbox.Put(snapshot.Glass, snapshot.Traffic);
        }
    }

    // Returns true if the panel stopped, and false if the user left.
    private async Task<bool> ShowEach(PanelSnapshot first, ViewStream views, Action<PanelSnapshot> show, CancellationToken leaving)
    {
        string? fault = null;
        try
        {
            for (var snapshot = first; snapshot is not null; snapshot = await views.Next(leaving))
            {
                show(snapshot);
                if (snapshot.DisplayFault != fault)
                {
                    fault = snapshot.DisplayFault;
                    Shell.WriteBestEffort(shell.Error, fault is null ? "The display is back.\n" : $"The display is lost: {fault}\n");
                }
            }

            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
