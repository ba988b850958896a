using System.Net.Sockets;
using System.Text.Json;
using CharConsole.Config;

namespace CharConsole.Cli;

/// <summary>The viewer's end of the socket: asks to attach, and reads the pictures.</summary>
internal sealed class ViewStream(Socket socket) : IDisposable
{
    private readonly NetworkStream _stream = new(socket, ownsSocket: true);
    private readonly byte[] _buffer = new byte[Limits.MessageBytes + 1];
    private int _filled;

    /// <summary>The first picture, which alone has a time limit.</summary>
    public async Task<(string Panel, PanelSnapshot PanelSnapshot)> Open()
    {
        using var limit = new CancellationTokenSource(ControlClient.ReplyTimeout);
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
            return await ReadView(stop) is { } view ? ViewReader.Read(view).PanelSnapshot : null;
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
            var reply = JsonSerializer.Deserialize(line, Messages.Wire.Reply);
            return reply is { Ok: false, Error: { } error }
                ? throw new CommandException(Exit.Failed, Explain(error))
                : reply?.View ?? throw ViewReader.Malformed("it has no \"view\"");
        }
        catch (JsonException error)
        {
            throw ViewReader.Malformed($"its JSON fails at {error.Path ?? "$"}");
        }
    }

    private static string Explain(string refusal) => refusal.StartsWith("\"attach\" is not a command", StringComparison.Ordinal)
        ? "the panel is run by an older charconsole, which has no attach; restart it with this one"
        : refusal;

    // Null at the end. A panel that stops while its viewer is behind may leave half a line, which is no fault.
    private async Task<View?> ReadView(CancellationToken stop)
    {
        int end;
        while ((end = Array.IndexOf(_buffer, (byte)'\n', 0, _filled)) < 0)
        {
            if (_filled == _buffer.Length)
            {
                throw ViewReader.Malformed(ControlClient.TooLong);
            }

            var count = await _stream.ReadAsync(_buffer.AsMemory(_filled), stop);
            if (count == 0)
            {
                return null;
            }

            _filled += count;
        }

        var view = Parse(_buffer.AsSpan(0, end));
        _filled -= end + 1;
        Array.Copy(_buffer, end + 1, _buffer, 0, _filled);
        return view;
    }
}
