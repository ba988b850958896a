namespace CharConsole.Service.Sources;

internal enum StreamEventKind
{
    Value,
    Failure,
    Report,
    Revision,
}

/// <summary>One call of a <see cref="SourceWriter{T}"/>.</summary>
internal readonly record struct StreamEvent(StreamEventKind Kind, object? Value, string? Error);

/// <summary>Holds what one run of a stream has written until the loop takes it.</summary>
/// <param name="wake">Wakes the loop.</param>
internal sealed class StreamBuffer(Action wake)
{
    // Only a stream that goes from good to bad and back, faster than the loop runs, fills this.
    private const int Capacity = 16;

    private readonly List<StreamEvent> _events = [];

    public bool IsSingleReading { get; init; }

    public void Add(StreamEvent next)
    {
        lock (_events)
        {
            if (_events.Count > 0 && _events[^1].Kind == next.Kind)
            {
                _events.RemoveAt(_events.Count - 1);
            }
            else if (_events.Count == Capacity)
            {
                _events.RemoveAt(0);
            }

            _events.Add(next);
        }

        wake();
    }

    public bool TryTake(out StreamEvent oldest)
    {
        lock (_events)
        {
            if (_events.Count == 0)
            {
                oldest = default;
                return false;
            }

            oldest = _events[0];
            _events.RemoveAt(0);
            return true;
        }
    }
}
