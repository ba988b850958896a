namespace CharConsole;

/// <summary>How the messages of a topic become the values of a source.</summary>
/// <typeparam name="T">The type of the values. A struct must be nullable, such as <c>double?</c>, to tell no value from 0.</typeparam>
public sealed class MqttSourceOptions<T>
{
    /// <summary>
    /// Converts a payload, off the panel's thread. If it throws, the message is bad, and the exception's message is the source's error.
    /// It is not called for an empty payload, which removes the topic's value.
    /// </summary>
    public required Func<byte[], T> Parse { get; init; }

    /// <summary>
    /// Makes one value of all that a wildcard has matched, by the matched names, in the order of their topics. With several wildcards
    /// it is applied at each level, the last first. A filter with a wildcard needs it.
    /// </summary>
    public Func<IReadOnlyList<KeyValuePair<string, T>>, T>? Combine { get; init; }

    /// <summary>How long each message counts, as for a sensor that may die. Unless set, it counts until the next.</summary>
    public TimeSpan? Silence { get; init; }

    /// <summary>How long the last good value stays after the broker is lost or a message is bad. Unless set, it goes at once.</summary>
    public TimeSpan Keep { get; init; }

    /// <summary>
    /// Stands for what <see cref="Parse"/> and <see cref="Combine"/> do. Through a reload the source keeps those and its value, if this
    /// is equal and its filter and times are the same.
    /// </summary>
    public object? Identity { get; init; }

    /// <inheritdoc cref="SourceOptions{T}.ToData"/>
    public Func<T, object?>? ToData { get; init; }

    /// <inheritdoc cref="SourceOptions{T}.Shape"/>
    public ValueShape Shape { get; init; } = ValueShape.Unknown;
}
