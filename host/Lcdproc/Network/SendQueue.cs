using System.Net.Sockets;
using System.Text;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Network;

/// <summary>
/// The lines that wait for one client. Adding one never blocks. Scripts often read none, so past a limit they are dropped and the
/// client stays.
/// </summary>
internal sealed class SendQueue(Socket socket)
{
    private readonly StringBuilder _waiting = new();
    private bool _isBatching;
    private bool _isSending;

    /// <summary>Ends when what has been added has been sent, or cannot be.</summary>
    public Task Sent { get; private set; } = Task.CompletedTask;

    /// <param name="line">A character for each byte.</param>
    public void Add(string line)
    {
        lock (_waiting)
        {
            if (_waiting.Length + line.Length < Limits.UnreadBytes)
            {
                _waiting.Append(line.Replace('\n', ' ').Replace('\r', ' ')).Append('\n');
            }

            Start();
        }
    }

    /// <summary>Holds lines back until the result is disposed, so that they go in one write.</summary>
    public Batch BeginBatch()
    {
        lock (_waiting)
        {
            _isBatching = true;
            return new(this);
        }
    }

    private void Start()
    {
        if (!_isBatching && !_isSending && _waiting.Length > 0)
        {
            _isSending = true;
            Sent = Send();
        }
    }

    private async Task Send()
    {
        try
        {
            while (Take() is { } bytes)
            {
                await socket.SendAsync(bytes.AsMemory()).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // The reading side finds that too. Nothing more is sent.
        }
    }

    private byte[]? Take()
    {
        lock (_waiting)
        {
            _isSending = _waiting.Length > 0;
            var bytes = _isSending ? Encoding.Latin1.GetBytes($"{_waiting}") : null;
            _waiting.Clear();
            return bytes;
        }
    }

    public readonly ref struct Batch(SendQueue queue)
    {
        public void Dispose()
        {
            lock (queue._waiting)
            {
                queue._isBatching = false;
                queue.Start();
            }
        }
    }
}
