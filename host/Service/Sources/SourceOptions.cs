namespace CharConsole;

/// <summary>The rules of a source, all of which are optional.</summary>
public sealed class SourceOptions<T>
{
    /// <summary>
    /// How long a reading may take before its token is cancelled and it has failed; 5 s unless set. For a stream it is the longest
    /// silence, and there is no limit unless it is set.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How long the last good value stays after the source starts failing. Unless set, it has no value from then on.</summary>
    public TimeSpan Keep { get; init; }

    /// <summary>
    /// What a reading depends on, such as <c>() => city.Value</c>. It is called on the panel's thread for each frame, and the source is
    /// read again, or a stream restarted, when it gives something that is not equal. The first reading waits for any polled source
    /// that this reads.
    /// </summary>
    public Func<object?>? Arguments { get; init; }

    /// <summary>
    /// What the source reads, such as its URL. Through a reload a source keeps its value, its timing and a running stream, unless this
    /// is no longer equal.
    /// </summary>
    public object? Identity { get; init; }

    /// <summary>Gives a value as <see cref="PlainData"/>; <see cref="PlainData.From"/> unless set.</summary>
    public Func<T, object?>? ToData { get; init; }

    /// <summary>What is known of its values, such as their unit.</summary>
    public ValueShape Shape { get; init; } = ValueShape.Unknown;
}
