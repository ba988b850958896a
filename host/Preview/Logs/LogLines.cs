namespace CharConsole.Preview.Logs;

/// <summary>The newest lines of any number of streams, for the pane. Any thread may use it.</summary>
internal sealed class LogLines
{
    public const int MaxLines = 200;

    private readonly Lock _gate = new();
    private readonly Queue<string> _lines = new();
    private readonly List<LineCleaner> _streams = [];
    private string[]? _snapshot;

    /// <summary>Oldest first, with unfinished lines last. It is the same list until something is written.</summary>
    public IReadOnlyList<string> Snapshot
    {
        get
        {
            lock (_gate)
            {
                return _snapshot ??= [.. _lines, .. _streams.Select(stream => stream.Unfinished).Where(line => line != "")];
            }
        }
    }

    public void Write(LineCleaner stream, ReadOnlySpan<char> text)
    {
        lock (_gate)
        {
            _snapshot = null;
            if (!_streams.Contains(stream))
            {
                _streams.Add(stream);
            }

            foreach (var character in text)
            {
                // Blank lines would waste a small pane.
                if (stream.Add(character) is { } line && !string.IsNullOrWhiteSpace(line))
                {
                    _lines.Enqueue(line);
                }

                if (_lines.Count > MaxLines)
                {
                    _lines.Dequeue();
                }
            }
        }
    }
}
