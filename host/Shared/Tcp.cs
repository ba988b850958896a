using System.Net;
using System.Net.Sockets;

namespace CharConsole.Shared;

internal static class Tcp
{
    /// <summary>The runtime would look the name up on a thread of the pool, for as long as a dead name server takes.</summary>
    public static async ValueTask<Stream> Connect(DnsEndPoint server, CancellationToken stop)
    {
        var addresses = IPAddress.TryParse(server.Host, out var address)
            ? [address]
            : await DedicatedThread.Run(() => Dns.GetHostAddresses(server.Host)).WaitAsync(stop);
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, server.Port, stop);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
