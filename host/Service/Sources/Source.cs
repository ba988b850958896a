using CharConsole.Service.Sources;

namespace CharConsole;

/// <summary>
/// A value from outside, such as a sensor's. It is read off the panel's thread, so it never holds up a frame. It has no value until it
/// answers, or while it fails; each spell of failure is logged once. Any thread may use it.
/// </summary>
public abstract class Source : PanelValue
{
    private protected Source(string name, SourceRules rules)
        : base(name) => Rules = rules;

    /// <summary>Why it is not healthy, such as "no answer yet"; null while it is.</summary>
    public string? Error => Reader is null ? SourceState.NoAnswerYet : Reader.State.Error;

    /// <summary>How many readings it has begun. A stream has none.</summary>
    public long ReadingCount => (Reader as PolledReader)?.ReadingCount ?? 0;

    internal SourceRules Rules { get; }

    /// <summary>What reads it. That outlasts this object, which a reload replaces. Null until the panel starts.</summary>
    internal SourceReader? Reader { get; set; }

    /// <summary>Has it read again now, and ends when that reading has, well or not. For a stream it ends at once.</summary>
    public Task RefreshAsync(CancellationToken cancellationToken = default) => WaitForReadingAsync(ReadingCount + 1, cancellationToken);

    /// <summary>
    /// Ends when a reading has, well or not, and starts that one if it has not begun. Callers that ask for the same number share one
    /// reading, as requests that all need a new login should.
    /// </summary>
    /// <param name="number">From 1 for the first, to one more than <see cref="ReadingCount"/>.</param>
    /// <param name="cancellationToken">Ends the wait, and not the reading.</param>
    public Task WaitForReadingAsync(long number, CancellationToken cancellationToken = default) =>
        (Reader as PolledReader)?.WaitForReading(number).WaitAsync(cancellationToken) ?? Task.CompletedTask;
}

/// <inheritdoc/>
/// <typeparam name="T">The type of its values. <c>AddSource</c> makes that of a number or any other struct nullable.</typeparam>
public sealed class Source<T> : Source
{
    private readonly Func<T, object?> _toData;

    internal Source(string name, SourceRules rules, Func<T, object?> toData)
        : base(name, rules) => _toData = toData;

    /// <summary>
    /// Its last reading; null while it has none. Reading this on the panel's thread shows that the source is in use, and one that is in
    /// use is read again after each action, which may have changed it.
    /// </summary>
    public T? Value
    {
        get
        {
            Reader?.NoteUse();
            return Peek();
        }
    }

    /// <summary>Its value, without counting as a use. An action that only needs a login's token then causes no new login.</summary>
    public T? Peek() => Reader?.Peek() is T value ? value : default;

    /// <inheritdoc/>
    public override object? GetData() => Value is { } value ? _toData(value) : null;

    /// <summary>Its <see cref="Value"/> as text; empty while it has none.</summary>
    public override string ToString() => $"{Value}";
}
