namespace CharConsole.Service.Sources;

/// <summary>A source as one description of the panel has it, whatever the type of its values.</summary>
/// <param name="ValueType">That type.</param>
/// <param name="TimeLimit">For a reading, or for a stream's silence.</param>
/// <param name="Keep">How long a value outlasts a failure.</param>
/// <param name="Arguments">What a reading depends on.</param>
/// <param name="Identity">What is read.</param>
internal sealed record SourceRules(Type ValueType, TimeSpan TimeLimit, TimeSpan Keep, Func<object?>? Arguments, object? Identity)
{
    /// <summary>Makes one reading; null for a stream.</summary>
    public Func<CancellationToken, Task<object?>>? Read { get; init; }

    /// <summary>The time from one reading to the next.</summary>
    public TimeSpan Interval { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>Runs a stream; null for a source that is polled.</summary>
    public Func<StreamBuffer, CancellationToken, Task>? Run { get; init; }

    /// <summary>Whether a source that is running under the other rules can go on under these.</summary>
    public bool Continues(SourceRules other) =>
        ValueType == other.ValueType && (Read is null) == (other.Read is null) && Equals(Identity, other.Identity);
}
