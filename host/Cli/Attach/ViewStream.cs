using System.Net.Sockets;
using System.Text.Json;
using CharConsole.Cli.Support;
using CharConsole.Control.Protocol;

namespace CharConsole.Cli.Attach;

/// <summary>The viewer's end of the socket: asks to attach, and reads the pictures.</summary>
internal sealed class ViewStream : IDisposable
{
    private readonly NetworkStream _stream;
    private readonly MessageReader _reader;

    public ViewStream(Socket socket)
    {
        _stream = new(socket, ownsSocket: true);
        _reader = new(_stream);
    }

    /// <summary>The first picture, which alone has a time limit.</summary>
    public async Task<(string Panel, PanelSnapshot Snapshot)> Open()
    {
        using var limit = new CancellationTokenSource(Messages.Timeout);
        try
        {
            await _stream.WriteAsync("{\"command\":\"attach\"}\n"u8.ToArray(), limit.Token);
            return ViewReader.Read(await ReadView(limit.Token) ?? throw new EndOfStreamException());
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            throw new CommandException(Exit.Failed, "the panel did not answer");
        }
    }

    /// <summary>Null once the panel has stopped.</summary>
    public async Task<PanelSnapshot?> Next(CancellationToken stop)
    {
        try
        {
            return await ReadView(stop) is { } view ? ViewReader.Read(view).Snapshot : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    public void Dispose() => _stream.Dispose();

    private static View Parse(ReadOnlySpan<byte> line)
    {
        try
        {
            var reply = JsonSerializer.Deserialize(line, MessageJson.Wire.Reply);
            return reply is { Ok: false, Error: { } error }
                ? throw new CommandException(Exit.Failed, ExplainRefusal(error))
                : reply?.View ?? throw ViewReader.Malformed("it has no \"view\"");
        }
        catch (JsonException error)
        {
            throw ViewReader.Malformed($"its JSON fails at {error.Path ?? "$"}");
        }
    }

    private static string ExplainRefusal(string refusal) => refusal.StartsWith("\"attach\" is not a command", StringComparison.Ordinal)
        ? "the panel is run by an older charconsole, which has no attach; restart it with this one"
        : refusal;

    // Null at the end. A panel that stops while its viewer is behind may leave half a line, which is no fault.
    private async Task<View?> ReadView(CancellationToken stop)
    {
        try
        {
            return await _reader.ReadLine(stop) is { } line ? Parse(line) : null;
        }
        catch (FormatException error)
        {
            throw ViewReader.Malformed(error.Message);
        }
    }
}
