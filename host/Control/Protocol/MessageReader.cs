namespace CharConsole.Control.Protocol;

/// <summary>Reads the lines of one connection, at either end of it.</summary>
internal sealed class MessageReader(Stream stream, int maxBytes = Messages.MaxBytes)
{
    private readonly LineSplitter _lines = new(maxBytes);
    private readonly byte[] _buffer = new byte[4096];

    /// <summary>What came after the last line feed, once <see cref="ReadLine"/> has returned null.</summary>
    public byte[] Unfinished => _lines.Unfinished.ToArray();

    /// <summary>The next whole line, without its line feed; null at the end of the stream.</summary>
    /// <exception cref="FormatException">The line is past the limit. That is thrown without waiting for the line's end.</exception>
    public async Task<byte[]?> ReadLine(CancellationToken stop)
    {
        while (true)
        {
            var isWhole = _lines.TryRead(out var line);
            if (_lines.IsTooLong)
            {
                throw new FormatException(Messages.TooLong);
            }

            if (isWhole)
            {
                return line.ToArray();
            }

            var count = await stream.ReadAsync(_buffer, stop).ConfigureAwait(false);
            if (count == 0)
            {
                return null;
            }

            _lines.Add(_buffer.AsSpan(0, count));
        }
    }
}
