namespace CharConsole.Shared;

/// <summary>
/// Splits a stream of bytes into lines, in whatever pieces it arrives. After each <see cref="Add"/>, call <see cref="TryRead"/> until
/// it returns false: the splitter then holds no more than one line's limit. The spans that it gives are valid until the next Add.
/// </summary>
/// <param name="maxBytes">The longest line, without its separator. A longer one is cut, and sets <see cref="IsTooLong"/>.</param>
internal sealed class LineSplitter(int maxBytes)
{
    private byte[] _buffer = [];

    // The unread bytes are from _start to _end. There is no separator among those before _searched.
    private int _start;
    private int _searched;
    private int _end;

    /// <summary>Each of these bytes ends a line. The default is a line feed alone.</summary>
    public byte[] Separators { get; init; } = [(byte)'\n'];

    /// <summary>Whether the line that TryRead last gave was cut or, if it gave none, whether <see cref="Unfinished"/> is.</summary>
    public bool IsTooLong { get; private set; }

    /// <summary>The start of a line that has no separator yet, once TryRead has returned false.</summary>
    public ReadOnlySpan<byte> Unfinished => _buffer.AsSpan(_start, Math.Min(_searched - _start, maxBytes));

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (_end + bytes.Length > _buffer.Length)
        {
            MakeRoom(bytes.Length);
        }

        bytes.CopyTo(_buffer.AsSpan(_end));
        _end += bytes.Length;
    }

    /// <summary>Gives the next whole line, without its separator. It may be empty.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        var found = _buffer.AsSpan(_searched.._end).IndexOfAny(Separators);
        var lineEnd = found < 0 ? _end : _searched + found;
        IsTooLong = lineEnd - _start > maxBytes;
        if (found < 0)
        {
            // One byte past the limit is kept, so that the line is still known to be too long when it ends.
            _end = IsTooLong ? _start + maxBytes + 1 : _end;
            _searched = _end;
            line = default;
            return false;
        }

        line = _buffer.AsSpan(_start, Math.Min(lineEnd - _start, maxBytes));
        _start = lineEnd + 1;
        _searched = _start;
        return true;
    }

    private void MakeRoom(int extra)
    {
        var unread = _buffer.AsSpan(_start.._end);
        if (unread.Length + extra > _buffer.Length)
        {
            _buffer = new byte[2 * unread.Length + extra];
        }

        unread.CopyTo(_buffer);
        _searched -= _start;
        _end -= _start;
        _start = 0;
    }
}
