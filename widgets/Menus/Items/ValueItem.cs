using System.Runtime.CompilerServices;

namespace CharConsole;

/// <summary>A value that cannot be edited.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="value">Read for each frame. While it throws, the value is blank.</param>
public sealed class ValueItem(string label, Func<string?> value) : MenuItem(label)
{
    /// <summary>A value that never changes.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="value">The text at its right.</param>
    [OverloadResolutionPriority(-1)]
    public ValueItem(string label, string value)
        : this(label, () => value)
    {
    }

    /// <inheritdoc/>
    protected override string GetValue(Moment moment) => moment.Read(value, "");
}
