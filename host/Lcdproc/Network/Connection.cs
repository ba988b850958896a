using System.Diagnostics;
using System.Net.Sockets;

namespace CharConsole.Lcdproc;

/// <summary>
/// One client's socket. What it has sent is obeyed on the panel's thread before more is read, so a flood waits in the client's own
/// buffers.
/// </summary>
internal sealed class Connection : IDisposable
{
    private const int ReadBytes = 4096;

    private static readonly TimeSpan LineTime = TimeSpan.FromSeconds(1) / Limits.LinesASecond;

    // How far a burst may run ahead of that rate.
    private static readonly TimeSpan Burst = TimeSpan.FromSeconds(1);

    // For its last replies, to a client that may not be reading.
    private static readonly TimeSpan LongestClose = TimeSpan.FromSeconds(1);

    private readonly Socket _socket;
    private readonly Panel _panel;
    private readonly Outbox _outbox;
    private readonly Interpreter _interpreter;
    private TimeSpan _paidUntil;

    public Connection(Socket socket, Stage stage, Panel panel)
    {
        _socket = socket;
        _panel = panel;
        _outbox = new(socket);
        _interpreter = new(stage, _outbox.Add);
    }

    public bool HasGreeted => _interpreter.HasGreeted;

    /// <summary>Ends when it has closed, with the cause if it was dropped.</summary>
    public async Task<string?> Run()
    {
        string? cause = null;
        try
        {
            await Converse().ConfigureAwait(false);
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
        await _outbox.Sent.WaitAsync(LongestClose).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Dispose();
        return cause;
    }

    public void Dispose() => _socket.Dispose();

    private async Task Converse()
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
                await _panel.InvokeAsync(() => Obey(lines)).ConfigureAwait(false);
            }

            await Pace(Math.Max(1, lines.Count)).ConfigureAwait(false);
        }
    }

    private void Obey(List<string> lines)
    {
        using var together = _outbox.Gather();
        lines.ForEach(_interpreter.Obey);
    }

    private Task Pace(int lines)
    {
        var now = Stopwatch.GetElapsedTime(0);
        _paidUntil = (_paidUntil > now ? _paidUntil : now) + LineTime * lines;
        return _paidUntil - now > Burst ? Task.Delay(_paidUntil - now - Burst) : Task.CompletedTask;
    }
}
