using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;

namespace CharConsole.Lcdproc;

/// <summary>Listens at one place, as soon as that is free.</summary>
internal sealed class Listener : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly Action<Socket> _take;
    private readonly ILogger _log;

    public Listener(string place, Action<Socket> take, ILogger log)
    {
        Place = place;
        _take = take;
        _log = log;
        _ = Start(Places.Parse(place));
    }

    public string Place { get; }

    public IPEndPoint? EndPoint { get; private set; }

    public string? Fault { get; private set; }

    public void Dispose()
    {
        _stop.Cancel();
        EndPoint = null;
    }

    private static string Explain(SocketException error) => error.SocketErrorCode switch
    {
        SocketError.AddressAlreadyInUse => "that port is in use; LCDd may still be running",
        SocketError.AddressNotAvailable => "this computer has no such address",
        SocketError.AccessDenied => "no permission; use a port from 1024 up",
        _ => error.Message,
    };

    private async Task Start(IPEndPoint[] places)
    {
        while (!_stop.IsCancellationRequested)
        {
            var fault = TryListen(places[0], out var bound);
            if (bound is not null)
            {
                Fault = null;
                Announce(bound);
                Array.ForEach(places[1..], other => TryListen(new(other.Address, bound.Port), out _));
                return;
            }

            if (Fault is null)
            {
                Log.CannotListen(_log, Place, fault!);
            }

            Fault = fault;
            await Task.Delay(RetryInterval, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Announce(IPEndPoint bound)
    {
        EndPoint = bound;
        Log.Listening(_log, bound);
        if (!IPAddress.IsLoopback(bound.Address))
        {
            Log.Exposed(_log, bound);
        }
    }

    // Returns why it cannot.
    private string? TryListen(IPEndPoint place, out IPEndPoint? bound)
    {
        Socket? socket = null;
        bound = null;
        try
        {
            socket = new(place.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            if (place.Address.Equals(IPAddress.IPv6Any))
            {
                socket.DualMode = true;
            }

            socket.Bind(place);
            socket.Listen();
            bound = (IPEndPoint)socket.LocalEndPoint!;
        }
        catch (SocketException error)
        {
            socket?.Dispose();
            return Explain(error);
        }

        _stop.Token.Register(socket.Dispose);
        _ = Accept(socket);
        return null;
    }

    private async Task Accept(Socket socket)
    {
        while (!_stop.IsCancellationRequested)
        {
            try
            {
                _take(await socket.AcceptAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding));
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // Closed, or out of descriptors for now.
                await Task.Delay(RetryInterval, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
