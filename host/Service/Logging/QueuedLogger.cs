using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Logging;

/// <summary>Stands before the host's logger, which may block or throw, so that logging holds up nothing.</summary>
internal sealed class QueuedLogger : ILogger
{
    public const int Capacity = 1000;

    // For the last lines to reach a reader that may never take them.
    private static readonly TimeSpan FlushTimeout = TimeSpan.FromSeconds(2);

    private readonly ILogger _target;
    private readonly BackgroundWriter<Line> _lines;

    public QueuedLogger(ILogger target)
    {
        _target = target;
        _lines = new("CharConsole log", Capacity, Write);
    }

    public long Dropped => _lines.Dropped;

    public bool IsEnabled(LogLevel logLevel) => _target.IsEnabled(logLevel);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => _target.BeginScope(state);

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
        {
            return;
        }

        // Copied now, since the state may have changed or been reused by the time that it is written.
        var line = new Line(logLevel, eventId, formatter(state, exception), exception);
        if (state is IEnumerable<KeyValuePair<string, object?>> fields)
        {
            line.AddRange(fields);
        }

        _lines.Add(line);
    }

    /// <summary>Ends when all is written, or when that has taken too long.</summary>
    public Task Flush() => BoundedWait.AtMost(_lines.Written, FlushTimeout);

    private void Write(Line line, long dropped)
    {
        if (dropped > 0)
        {
            Logging.Log.Dropped(_target, dropped);
        }

        if (line.Scopes is { } scopes)
        {
            ExecutionContext.Run(scopes, _ => line.WriteTo(_target), null);
        }
        else
        {
            line.WriteTo(_target);
        }
    }

    /// <summary>A message with its named fields, as structured loggers expect a state to be.</summary>
    private sealed class Line(LogLevel level, EventId id, string message, Exception? error) : List<KeyValuePair<string, object?>>
    {
        public ExecutionContext? Scopes { get; } = ExecutionContext.Capture();

        public void WriteTo(ILogger log) => log.Log(level, id, this, error, (line, _) => line.ToString());

        public override string ToString() => message;
    }
}
