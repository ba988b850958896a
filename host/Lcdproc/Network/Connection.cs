using System.Diagnostics;
using System.Net.Sockets;
using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Commands;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Network;

/// <summary>
/// One client's socket. What it has sent is executed on the panel's thread before more is read, so a flood waits in the client's own
/// buffers.
/// </summary>
internal sealed class Connection : IDisposable
{
    private const int ReadBytes = 4096;

    // For its last replies, to a client that may not be reading.
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(1);

    private readonly Socket _socket;
    private readonly Panel _panel;
    private readonly SendQueue _sendQueue;
    private readonly CommandInterpreter _interpreter;

    // A burst may run one second ahead of the rate.
    private readonly RateLimiter _rate = new(burst: Limits.LinesASecond, TimeSpan.FromSeconds(1) / Limits.LinesASecond);

    public Connection(Socket socket, ServerState server, Panel panel)
    {
        _socket = socket;
        _panel = panel;
        _sendQueue = new(socket);
        _interpreter = new(server, _sendQueue.Add);
    }

    public bool HasGreeted => _interpreter.HasGreeted;

    /// <summary>Ends when it has closed, with the cause if it was dropped.</summary>
    public async Task<string?> Run()
    {
        string? cause = null;
        try
        {
            await ReceiveLoop().ConfigureAwait(false);
        }
        catch (InvalidDataException error)
        {
            cause = error.Message;
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException or OperationCanceledException)
        {
            // It has gone, or the panel has stopped.
        }
        catch (Exception error)
        {
            Log.Failed(_panel.Log, error);
        }

        await _panel.InvokeAsync(_interpreter.Leave).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await BoundedWait.AtMost(_sendQueue.Sent, CloseTimeout, CancellationToken.None).ConfigureAwait(false);
        Dispose();
        return cause;
    }

    public void Dispose() => _socket.Dispose();

    private async Task ReceiveLoop()
    {
        // Keep-alive finds a client whose computer has vanished, and whose screen would otherwise stay for ever.
        _socket.NoDelay = true;
        _socket.SendBufferSize = Limits.UnreadBytes;
        _socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        var reader = new LineReader();
        var buffer = new byte[ReadBytes];
        while (!_interpreter.HasLeft && await _socket.ReceiveAsync(buffer.AsMemory()).ConfigureAwait(false) is > 0 and var count)
        {
            var lines = reader.Take(buffer.AsSpan(0, count));
            if (lines.Count > 0)
            {
                await _panel.InvokeAsync(() => Execute(lines)).ConfigureAwait(false);
            }

            await Throttle(Math.Max(1, lines.Count)).ConfigureAwait(false);
        }
    }

    private void Execute(List<string> lines)
    {
        using var batch = _sendQueue.BeginBatch();
        lines.ForEach(_interpreter.Execute);
    }

    private Task Throttle(int lines) => Task.Delay(_rate.Take(Stopwatch.GetElapsedTime(0), lines));
}
