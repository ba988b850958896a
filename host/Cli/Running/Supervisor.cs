using System.Net.Sockets;
using Microsoft.Extensions.Hosting.Systemd;

namespace CharConsole.Cli;

/// <summary>Tells systemd that the panel is up, and feeds its watchdog from the panel's loop, so that a stuck loop is restarted.</summary>
internal sealed class Supervisor : IDisposable
{
    private readonly SystemdNotifier _systemd = new();
    private readonly Timer? _feeding;

    public Supervisor(Shell shell, Panel panel)
    {
        Tell(ServiceState.Ready);
        if (uint.TryParse(shell.Variable("WATCHDOG_USEC"), out var microseconds) && microseconds >= 10_000)
        {
            _feeding = new(
                _ => panel.InvokeAsync(() => Tell(new("WATCHDOG=1"))), null, TimeSpan.Zero, TimeSpan.FromMicroseconds(microseconds / 3));
        }
    }

    public void Dispose()
    {
        _feeding?.Dispose();
        Tell(ServiceState.Stopping);
    }

    private void Tell(ServiceState state)
    {
        try
        {
            _systemd.Notify(state);
        }
        catch (SocketException)
        {
            // NOTIFY_SOCKET was inherited from something that is no longer listening.
        }
    }
}
