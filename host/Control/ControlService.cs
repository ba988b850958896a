using CharConsole.Control.Network;
using CharConsole.Control.Protocol;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Control;

/// <summary>
/// One panel's control socket in a host. It opens after every service has started and closes after every one has stopped, so its place
/// among them does not matter, and it can tell its clients how the panel's stop went.
/// </summary>
/// <param name="panel">The panel.</param>
/// <param name="path">Null for the default, by the panel's name.</param>
/// <param name="time">The panel's clock.</param>
/// <param name="isTest">Whether the panel is a <see cref="TestPanel"/>.</param>
internal sealed class ControlService(Panel panel, string? path, TimeProvider time, bool isTest) : IHostedLifecycleService, IDisposable
{
    private readonly Lock _gate = new();
    private volatile PanelOptions? _options;
    private ControlServer? _server;
    private bool _hasOpened;

    /// <summary>Tells it from the host's other control sockets.</summary>
    public required (string PanelKey, string? Path) Key { get; init; }

    /// <summary>Takes note of a description of the panel, for its name.</summary>
    public void AddTo(PanelOptions options)
    {
        _options = options;

        // A test panel needs no host, and must not take the place of the user's real panel.
        if (isTest && path is not null)
        {
            options.Loaded += _ => Open();
        }
    }

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken)
    {
        if (!isTest)
        {
            Open();
        }

        return Task.CompletedTask;
    }

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    // The host's own limit is ignored, since a change that used all of it is the one whose caller is still waiting.
    public Task StoppedAsync(CancellationToken cancellationToken) => Server()?.Stop() ?? Task.CompletedTask;

    public void Dispose() => Server()?.Dispose();

    private ControlServer? Server()
    {
        lock (_gate)
        {
            return _server;
        }
    }

    // The socket keeps the name that the panel started with.
    private void Open()
    {
        lock (_gate)
        {
            if (_hasOpened || _options is not { Name: var name })
            {
                return;
            }

            _hasOpened = true;
            if (SocketFile.Listen(path ?? new SocketPaths(Environment.GetEnvironmentVariable).PathOf(name), panel.Log) is { } listener)
            {
                _server = new(listener, new(panel, time), new(panel, name));
            }
        }
    }
}
