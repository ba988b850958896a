using System.Net.Sockets;
using System.Text.Json;
using CharConsole.Config;
using Microsoft.Extensions.Logging;

namespace CharConsole.Cli;

/// <summary>
/// A Unix socket for its owner and group. A client sends one line and gets one back, within a time and a size. Only a viewer stays.
/// </summary>
internal sealed partial class ControlServer : IDisposable
{
    private const int MaxClients = 128;
    private const UnixFileMode OwnerAndGroup =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite;

    private static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(10);

    private readonly Socket _listener;
    private readonly Func<byte[], Task<Reply>> _answer;
    private readonly LinkedList<Socket> _clients = [];
    private volatile bool _closed;

    private ControlServer(Socket listener, Func<byte[], Task<Reply>> answer)
    {
        _listener = listener;
        _answer = answer;
        _ = Accept();
    }

    /// <summary>Null, with a warning, if it cannot listen. The panel is worth running without it.</summary>
    public static ControlServer? Open(string path, Func<byte[], Task<Reply>> answer, ILogger log)
    {
        try
        {
            var listener = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            return Opening.Guard(listener, () =>
            {
                MakeRoom(path);
                listener.Bind(new UnixDomainSocketEndPoint(path));

                // Nobody can connect before it listens.
                File.SetUnixFileMode(path, OwnerAndGroup);
                listener.Listen();
                return new ControlServer(listener, answer);
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SocketException or ArgumentException)
        {
            LogCannotListen(log, path, error is ArgumentException ? "the path is too long for a socket" : error.Message.TrimEnd('.'));
            return null;
        }
    }

    public static byte[] Line(Reply reply) => [.. JsonSerializer.SerializeToUtf8Bytes(reply, Messages.Wire.Reply), (byte)'\n'];

    /// <summary>Also removes the socket's file.</summary>
    public void Dispose()
    {
        _closed = true;
        _listener.Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "No control socket at {Path}: {Cause}. set, get, notify, key and status will not reach this panel.")]
    private static partial void LogCannotListen(ILogger log, string path, string cause);

    private static void MakeRoom(string path)
    {
        var directory = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Directory.CreateDirectory(directory, PanelPaths.OwnerOnly);
        if (PanelPaths.IsUnsafe(directory))
        {
            throw new IOException("its directory is open to other users");
        }

        if (!Path.Exists(path))
        {
            return;
        }

        using var rival = ControlClient.Connect(path);
        if (rival is not null || !Posix.IsSocket(path))
        {
            throw new IOException(
                rival is null ? "something that is not a socket is in the way" : "another panel is already listening there");
        }

        File.Delete(path);
    }

    // Null if it is past the limit.
    private static async Task<byte[]?> ReadLine(Socket client, CancellationToken stop)
    {
        using var line = new MemoryStream();
        var buffer = new byte[4096];
        while (line.Length <= Limits.MessageBytes && await client.ReceiveAsync(buffer, stop) is > 0 and var count)
        {
            var end = Array.IndexOf(buffer, (byte)'\n', 0, count);
            line.Write(buffer, 0, end < 0 ? count : end);
            if (end >= 0)
            {
                break;
            }
        }

        return line.Length <= Limits.MessageBytes ? line.ToArray() : null;
    }

    private async Task Accept()
    {
        while (!_closed)
        {
            try
            {
                _ = Serve(await _listener.AcceptAsync());
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // Closed, or out of descriptors for now.
                await Task.Delay(100);
            }
        }
    }

    private async Task Serve(Socket client)
    {
        // Clients that never speak cannot keep out one that does: the oldest gives way.
        lock (_clients)
        {
            _clients.AddLast(client);
            if (_clients.Count > MaxClients)
            {
                _clients.First!.Value.Dispose();
                _clients.RemoveFirst();
            }
        }

        try
        {
            using var limit = new CancellationTokenSource(ReplyTimeout);
            var reply = await ReadLine(client, limit.Token) is { } line
                ? await _answer(line).WaitAsync(limit.Token)
                : new(false) { Error = ControlClient.TooLong };
            if (reply.TakeOver is { } takeOver)
            {
                // A viewer is soon the oldest, and must not give way.
                Forget(client);
                await takeOver(client);
                return;
            }

            await using var stream = new NetworkStream(client);
            await stream.WriteAsync(Line(reply), limit.Token);
        }
        catch (Exception error) when (error is IOException or SocketException or ObjectDisposedException or OperationCanceledException)
        {
            // The client was slow, or has gone.
        }
        finally
        {
            Forget(client);
            client.Dispose();
        }
    }

    private void Forget(Socket client)
    {
        lock (_clients)
        {
            _clients.Remove(client);
        }
    }
}
