using System.Net.Sockets;
using CharConsole.Cli.Support;

namespace CharConsole.Cli.Running;

/// <summary>
/// Tells systemd that the panel is up, and feeds its watchdog from the panel's loop, so that a stuck loop is restarted. It never
/// waits for room in systemd's socket.
/// </summary>
internal sealed class SystemdNotifier : IDisposable
{
    private static readonly TimeSpan ReadyRetry = TimeSpan.FromMilliseconds(250);

    private readonly string? _address;
    private readonly Timer? _watchdogTimer;
    private volatile bool _isStopping;

    public SystemdNotifier(Shell shell, Panel panel)
    {
        // An @ stands for the zero that begins an abstract address.
        var address = shell.Variable("NOTIFY_SOCKET");
        _address = address is ['@', .. var name] ? $"\0{name}" : address;
        _ = SendReady();
        if (uint.TryParse(shell.Variable("WATCHDOG_USEC"), out var microseconds) && microseconds >= 10_000)
        {
            _watchdogTimer = new(
                _ => panel.InvokeAsync(() => Send("WATCHDOG=1"u8)), null, TimeSpan.Zero, TimeSpan.FromMicroseconds(microseconds / 3));
        }
    }

    public void Dispose()
    {
        _isStopping = true;
        _watchdogTimer?.Dispose();
        Send("STOPPING=1"u8);
    }

    // READY is sent only once, unlike WATCHDOG, so it is tried again until the socket has room.
    private async Task SendReady()
    {
        while (!_isStopping && !Send("READY=1"u8))
        {
            await Task.Delay(ReadyRetry);
        }
    }

    // Returns false if the socket is full.
    private bool Send(ReadOnlySpan<byte> state)
    {
        if (_address is null)
        {
            return true;
        }

        try
        {
            using var socket = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { Blocking = false };
            socket.Connect(new UnixDomainSocketEndPoint(_address));
            socket.Send(state, SocketFlags.None, out var error);
            return error != SocketError.WouldBlock;
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            // NOTIFY_SOCKET was inherited from something that is no longer listening.
            return true;
        }
    }
}
