using CharConsole.Service.Sources;

namespace CharConsole;

/// <summary>Takes a stream's values, on any thread. Of values that come faster than frames, the latest is shown.</summary>
public sealed class SourceWriter<T>
{
    private readonly StreamBuffer _buffer;

    internal SourceWriter(StreamBuffer buffer) => _buffer = buffer;

    /// <summary>Whether the panel wants only one value, as <c>charconsole render</c> does. The stream should end once it has one.</summary>
    public bool IsSingleReading => _buffer.IsSingleReading;

    /// <summary>Gives a new value, and makes the source healthy.</summary>
    public void Write(T value) => _buffer.Add(new(StreamEventKind.Value, value, Error: null));

    /// <summary>Says that the source is failing, though the stream goes on. That is logged, and the value goes unless it is kept.</summary>
    public void Fail(string error) => _buffer.Add(new(StreamEventKind.Failure, Value: null, error));

    /// <summary>
    /// Sets both the value and the error as they are given, and logs nothing. It is for a stream that logs its own faults.
    /// </summary>
    /// <param name="value">Null for none.</param>
    /// <param name="error">Null if the source is healthy.</param>
    public void Report(T? value, string? error) => _buffer.Add(new(StreamEventKind.Report, value, error));

    /// <summary>
    /// Changes the value although nothing has been heard, as when a part of it expires. The source's health stays as it is, and a setting
    /// that follows the source does not take this for an answer to its last change.
    /// </summary>
    public void Revise(T? value) => _buffer.Add(new(StreamEventKind.Revision, value, Error: null));
}
