using System.Runtime.CompilerServices;

namespace CharConsole;

/// <summary>The rules of a setting, all of which are optional.</summary>
public sealed record SettingOptions<T>
{
    /// <summary>The least that a number may be changed to.</summary>
    public T? Min { get => Unbox(GivenMin); init => GivenMin = new(value!); }

    /// <summary>The most that a number may be changed to.</summary>
    public T? Max { get => Unbox(GivenMax); init => GivenMax = new(value!); }

    /// <summary>If set, a number must be <see cref="Max"/>, or a whole number of these from <see cref="Min"/> or from 0.</summary>
    public T? Step { get => Unbox(GivenStep); init => GivenStep = new(value!); }

    /// <summary>All that it may be. An enumeration has its own members unless this is set.</summary>
    public IReadOnlyList<T>? Options { get; init; }

    /// <summary>Used instead of <see cref="Options"/>, for a list that changes. It is called on the panel's thread.</summary>
    public Func<IEnumerable<T>>? OptionsProvider { get; init; }

    /// <summary>Whether it survives a restart. A change is written to disk once it has been applied.</summary>
    public bool IsSaved { get; init; }

    /// <summary>Whether it is a password or the like, which is masked in messages, refused to <c>get</c>, and never shared.</summary>
    public bool IsSecret { get; init; }

    /// <summary>
    /// Carries out a change, off the panel's thread. Changes never overlap, and of those that wait, the latest wins. If this throws, the
    /// setting goes back to the last value that was applied. It is not called for the default, a saved value or a followed one.
    /// </summary>
    public Func<T, CancellationToken, Task>? Apply { get; init; }

    /// <summary>How long <see cref="Apply"/> may take, from when it starts to run; 30 s unless set.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Gives the real value, such as <c>() => reading.Value</c>, or null while that is not known. The setting takes it, whatever its
    /// limits. After a change it waits for news from the sources that this reads, and ignores their late echoes of earlier changes. It is
    /// called on the panel's thread for each frame.
    /// </summary>
    public Func<object?>? Follow { get; init; }

    // A number that was not given must be told from a 0 that was.
    internal StrongBox<T>? GivenMin { get; private init; }

    internal StrongBox<T>? GivenMax { get; private init; }

    internal StrongBox<T>? GivenStep { get; private init; }

    private static T? Unbox(StrongBox<T>? box) => box is null ? default : box.Value;
}
