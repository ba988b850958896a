using System.Net;
using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Network;

namespace CharConsole;

/// <summary>
/// Stands in for LCDd. It starts to listen when the options that it was added to take effect, and keeps its clients through reloads.
/// <see cref="CharConsoleLcdproc.WithLcdproc"/> is the usual way to have one.
/// </summary>
public sealed class LcdprocServer : IDisposable
{
    private readonly Lock _gate = new();
    private readonly ServerState _server = new();
    private readonly ConnectionSet _connections;
    private Listener? _listener;
    private bool _isDisposed;

    /// <summary>A server for one panel.</summary>
    public LcdprocServer() => _connections = new(_server);

    /// <summary>Where it listens; null while it does not.</summary>
    public IPEndPoint? EndPoint => _listener?.EndPoint;

    /// <summary>Why it cannot listen, such as that LCDd is running; null if it can. It tries again every second.</summary>
    public string? Fault => _listener?.Fault;

    /// <summary>Puts its clients' screens and menus beside a panel's own. Call it last, each time that the panel is described.</summary>
    public void AddTo(PanelOptions panel, LcdprocOptions options)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(options);
        _server.AddTo(panel, options);
        panel.Loaded += running =>
        {
            _server.Load(running, panel, options);
            Listen(options.Listen, running);
        };
    }

    /// <summary>Stops listening, and drops its clients.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            _listener?.Dispose();
            _connections.Dispose();
        }
    }

    private void Listen(string address, Panel panel)
    {
        lock (_gate)
        {
            if (!_isDisposed && address != _listener?.Address)
            {
                _listener?.Dispose();
                _listener = new(address, socket => _connections.Add(socket, panel), panel.Log);
            }
        }
    }
}
