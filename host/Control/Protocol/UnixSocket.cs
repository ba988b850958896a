using System.Net.Sockets;

namespace CharConsole.Control.Protocol;

/// <summary>Connects to a control socket. A panel does that too, to tell a stale socket from one that is in use.</summary>
internal static class UnixSocket
{
    public static Socket Create() => new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);

    /// <summary>Returns null if nothing listens there.</summary>
    /// <exception cref="IOException">This user may not open it.</exception>
    public static Socket? Connect(string path)
    {
        var socket = Create();
        socket.SendTimeout = (int)Messages.Timeout.TotalMilliseconds;
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(path));
            return socket;
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            socket.Dispose();
            if (error is SocketException { SocketErrorCode: SocketError.AccessDenied })
            {
                throw new IOException($"no permission to open {path}; join its group (sudo usermod -aG charconsole $USER), or use sudo");
            }

            return null;
        }
    }
}
