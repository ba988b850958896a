using System.Net.Sockets;
using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Network;

/// <summary>The open connections, within their limit. Any thread may use it.</summary>
internal sealed class ConnectionSet(ServerState server) : IDisposable
{
    private readonly List<Connection> _open = [];
    private readonly HashSet<string> _logged = [];
    private bool _isDisposed;

    public void Add(Socket socket, Panel panel)
    {
        var connection = new Connection(socket, server, panel);
        lock (_open)
        {
            _open.Add(connection);
            if (_isDisposed || _open.Count > Limits.Clients)
            {
                // Those that never say hello cannot keep out one that does.
                var spare = _open.Find(other => !other.HasGreeted)!;
                _open.Remove(spare);
                spare.Dispose();
                Report(panel, _isDisposed ? null : $"there are {Limits.Clients} already");
            }
        }

        _ = Serve(connection, panel);
    }

    public void Dispose()
    {
        lock (_open)
        {
            _isDisposed = true;
            _open.ToList().ForEach(connection => connection.Dispose());
            _open.Clear();
        }
    }

    private async Task Serve(Connection connection, Panel panel)
    {
        var cause = await connection.Run().ConfigureAwait(false);
        lock (_open)
        {
            _open.Remove(connection);
            Report(panel, cause);
        }
    }

    // Once for each cause, or a client could fill the log.
    private void Report(Panel panel, string? cause)
    {
        if (cause is not null && _logged.Add(cause))
        {
            Log.Dropped(panel.Log, cause);
        }
    }
}
