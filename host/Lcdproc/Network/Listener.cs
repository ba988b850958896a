using System.Net;
using System.Net.Sockets;
using CharConsole.Lcdproc.Options;
using Microsoft.Extensions.Logging;

namespace CharConsole.Lcdproc.Network;

/// <summary>Listens at one place, as soon as that is free.</summary>
internal sealed class Listener : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly Action<Socket> _accepted;
    private readonly ILogger _log;

    public Listener(string address, Action<Socket> accepted, ILogger log)
    {
        Address = address;
        _accepted = accepted;
        _log = log;
        _ = Start(EndPointParser.Parse(address));
    }

    public string Address { get; }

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

    private async Task Start(IPEndPoint[] endPoints)
    {
        while (!_stop.IsCancellationRequested)
        {
            var fault = TryListen(endPoints[0], out var bound);
            if (bound is not null)
            {
                Fault = null;
                Announce(bound);
                Array.ForEach(endPoints[1..], other => TryListen(new(other.Address, bound.Port), out _));
                return;
            }

            if (Fault is null)
            {
                Log.CannotListen(_log, Address, fault!);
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
    private string? TryListen(IPEndPoint address, out IPEndPoint? bound)
    {
        Socket? socket = null;
        bound = null;
        try
        {
            socket = new(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            if (address.Address.Equals(IPAddress.IPv6Any))
            {
                socket.DualMode = true;
            }

            socket.Bind(address);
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
                _accepted(await socket.AcceptAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding));
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // Closed, or out of descriptors for now.
                await Task.Delay(RetryInterval, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
