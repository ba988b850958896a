using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests;

/// <summary>A program that speaks LCDproc's protocol, over a real socket.</summary>
internal sealed class LcdprocClient : IDisposable
{
    private readonly TcpClient _link = new() { ReceiveTimeout = 30_000, NoDelay = true };
    private readonly StreamReader _reader;

    public LcdprocClient(IPEndPoint server)
    {
        _link.Connect(server);
        _reader = new(_link.GetStream(), Encoding.Latin1);
    }

    public Socket Socket => _link.Client;

    /// <summary>Sends a character for each byte.</summary>
    public void Write(string text) => Socket.Send(Encoding.Latin1.GetBytes(text));

    /// <summary>Sends lines, and returns all that has come by the time that they have been obeyed and drawn.</summary>
    public string[] Say(params string[] lines)
    {
        Write(string.Concat(lines.Select(line => line + "\n")));
        return [.. Drain(), .. Drain()];
    }

    /// <summary>The same, with only what was not asked for or was refused.</summary>
    public string[] Hears(params string[] lines) =>
        [.. Say(lines).Where(line => line != "success" && !line.StartsWith("connect", StringComparison.Ordinal))];

    /// <summary>Reads until the server has closed the connection.</summary>
    public string Rest()
    {
        try
        {
            return _reader.ReadToEnd();
        }
        catch (IOException error) when (error.InnerException is SocketException { SocketErrorCode: SocketError.ConnectionReset })
        {
            return "";
        }
    }

    public void Dispose() => _link.Dispose();

    private List<string> Drain()
    {
        Write("test_func\n");
        var lines = new List<string>();
        while (_reader.ReadLine() is var line && !line.StartsWith("test_func", StringComparison.Ordinal))
        {
            lines.Add(line);
        }

        return lines;
    }
}
