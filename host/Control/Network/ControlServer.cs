using System.Diagnostics.CodeAnalysis;
using System.Net.Sockets;
using CharConsole.Control.Commands;
using CharConsole.Control.Viewing;

namespace CharConsole.Control.Network;

/// <summary>Accepts the clients of one listening socket, and owns their connections.</summary>
internal sealed class ControlServer : IDisposable
{
    private const int MaxClients = 128;

    private static readonly TimeSpan AcceptRetry = TimeSpan.FromMilliseconds(100);

    // For the last replies and pictures to be written. They normally take milliseconds.
    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(2);

    private readonly Socket _listener;
    private readonly RequestHandler _handler;
    private readonly Viewers _viewers;
    private readonly List<Connection> _connections = [];

    [SuppressMessage("Usage", "CA2213", Justification = "Connections use its token as they end, and it has no timer.")]
    private readonly CancellationTokenSource _stopped = new();

    /// <summary>Takes over the socket, and begins to accept on the thread pool.</summary>
    public ControlServer(Socket listener, RequestHandler handler, Viewers viewers)
    {
        _listener = listener;
        _handler = handler;
        _viewers = viewers;
        _ = Task.Run(Accept);
    }

    /// <summary>Once the panel has stopped: sends the replies and the pictures that are still owed, and then closes.</summary>
    public async Task Stop()
    {
        StopListening();
        var owed = Connections().Where(connection => connection.HasAsked).Select(connection => connection.Ended);
        await BoundedWait.AtMost(Task.WhenAll(owed), DrainTimeout).ConfigureAwait(false);
        Dispose();
    }

    /// <summary>Removes the socket's file, and closes every connection at once.</summary>
    public void Dispose()
    {
        StopListening();
        Connections().ForEach(connection => connection.Dispose());
    }

    private void StopListening()
    {
        _stopped.Cancel();
        _listener.Dispose();
    }

    private List<Connection> Connections()
    {
        lock (_connections)
        {
            return [.. _connections];
        }
    }

    private async Task Accept()
    {
        while (!_stopped.IsCancellationRequested)
        {
            try
            {
                var socket = await _listener.AcceptAsync().ConfigureAwait(false);
                _ = Serve(new(socket, _handler, _viewers));
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException or IOException)
            {
                // The socket is closed, or the process is out of descriptors for now.
                await Task.Delay(AcceptRetry).ConfigureAwait(false);
            }
        }
    }

    private async Task Serve(Connection connection)
    {
        Add(connection);
        try
        {
            await connection.Serve(_stopped.Token).ConfigureAwait(false);
        }
        finally
        {
            lock (_connections)
            {
                _connections.Remove(connection);
            }
        }
    }

    // Clients that never speak cannot keep out one that does: the oldest of them is dropped, or failing that the oldest that is
    // waiting for a reply. Viewers have a limit of their own.
    private void Add(Connection connection)
    {
        lock (_connections)
        {
            var clients = _connections.FindAll(other => !other.IsViewer);
            if (clients.Count >= MaxClients)
            {
                var dropped = clients.Find(client => !client.HasAsked) ?? clients[0];
                _connections.Remove(dropped);
                dropped.Dispose();
            }

            _connections.Add(connection);
        }
    }
}
