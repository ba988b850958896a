using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests;

/// <summary>One connection to a control socket, as any program would make it.</summary>
internal sealed class SocketClient : IDisposable
{
    private readonly StreamReader _reader;

    /// <param name="path">The socket's.</param>
    /// <param name="line">Sent at once with a line feed, unless it is null.</param>
    public SocketClient(string path, string line = null)
    {
        Socket.Connect(new UnixDomainSocketEndPoint(path));
        _reader = new(new NetworkStream(Socket, ownsSocket: true) { ReadTimeout = 30_000 });
        if (line is not null)
        {
            Socket.Send(Encoding.UTF8.GetBytes(line + "\n"));
        }
    }

    public Socket Socket { get; } = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);

    /// <summary>Sends one line on a connection of its own, and returns the reply.</summary>
    public static string Ask(string path, string line)
    {
        using var client = new SocketClient(path, line);
        return client.ReadLine();
    }

    /// <summary>Null once the panel has closed the connection.</summary>
    public string ReadLine() => _reader.ReadLine();

    /// <summary>Reads up to and including the first line that has this text.</summary>
    public string ReadUntil(string text)
    {
        while (true)
        {
            var line = ReadLine() ?? throw new EndOfStreamException(text);
            if (line.Contains(text))
            {
                return line;
            }
        }
    }

    public void Dispose() => _reader.Dispose();
}
