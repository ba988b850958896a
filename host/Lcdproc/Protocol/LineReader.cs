using System.Text;

namespace CharConsole.Lcdproc;

/// <summary>Cuts a stream into lines, however it arrives. Each byte is one character of a line; text is decoded later.</summary>
internal sealed class LineReader
{
    private readonly StringBuilder _line = new();
    private bool _hasBegun;

    /// <summary>Returns the lines that these bytes end, but for empty ones.</summary>
    /// <exception cref="InvalidDataException">The connection must be dropped.</exception>
    public List<string> Take(ReadOnlySpan<byte> bytes)
    {
        var lines = new List<string>();
        foreach (var value in bytes)
        {
            if (value is not ((byte)'\n' or (byte)'\r' or 0))
            {
                Append(value);
            }
            else if (_line.Length > 0)
            {
                lines.Add(End());
            }
        }

        return lines;
    }

    private void Append(byte value)
    {
        if (_line.Length == Limits.LineBytes)
        {
            throw new InvalidDataException($"it sent a line of over {Limits.LineBytes} bytes");
        }

        _line.Append((char)value);
    }

    // Any web page can make a browser send a request here, with commands in its body.
    private string End()
    {
        var line = $"{_line}";
        if (!_hasBegun && line.Split(' ') is [_, _, .., ['H', 'T', 'T', 'P', '/', ..]])
        {
            throw new InvalidDataException("it opened with an HTTP request");
        }

        _hasBegun = true;
        _line.Clear();
        return line;
    }
}
