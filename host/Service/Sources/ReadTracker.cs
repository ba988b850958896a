using CharConsole.Service.Values;

namespace CharConsole.Service.Sources;

/// <summary>Finds out which sources a user's function reads, by noting each read while it runs on the loop.</summary>
internal sealed class ReadTracker(ValueContext context)
{
    private List<SourceReader>? _reads;

    /// <summary>Calls a function, and fills a list with the sources that it read. If it throws, that is logged and it gives null.</summary>
    public object? Evaluate(Func<object?> function, List<SourceReader> reads)
    {
        reads.Clear();
        _reads = reads;
        var value = context.Moment.Read<object?>(function, null);
        _reads = null;
        return value;
    }

    public void NoteRead(SourceReader source)
    {
        if (context.IsOnLoop && _reads is { } reads && !reads.Contains(source))
        {
            reads.Add(source);
        }
    }
}
