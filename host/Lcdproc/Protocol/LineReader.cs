using System.Text;

namespace CharConsole.Lcdproc.Protocol;

/// <summary>Cuts a stream into lines, however it arrives. Each byte is one character of a line; text is decoded later.</summary>
internal sealed class LineReader
{
    private readonly LineSplitter _splitter = new(Limits.LineBytes) { Separators = [(byte)'\n', (byte)'\r', 0] };
    private bool _hasBegun;

    /// <summary>Returns the lines that these bytes end, but for empty ones.</summary>
    /// <exception cref="InvalidDataException">The connection must be dropped.</exception>
    public List<string> Take(ReadOnlySpan<byte> bytes)
    {
        var lines = new List<string>();
        _splitter.Add(bytes);
        while (_splitter.TryRead(out var line) && !_splitter.IsTooLong)
        {
            if (!line.IsEmpty)
            {
                lines.Add(Decode(line));
            }
        }

        return _splitter.IsTooLong ? throw new InvalidDataException($"it sent a line of over {Limits.LineBytes} bytes") : lines;
    }

    // Any web page can make a browser send a request here, with commands in its body.
    private string Decode(ReadOnlySpan<byte> bytes)
    {
        var line = Encoding.Latin1.GetString(bytes);
        if (!_hasBegun && line.Split(' ') is [_, _, .., ['H', 'T', 'T', 'P', '/', ..]])
        {
            throw new InvalidDataException("it opened with an HTTP request");
        }

        _hasBegun = true;
        return line;
    }
}
