namespace CharConsole;

internal enum KeyMotion
{
    /// <summary>A whole press with no length, such as a detent.</summary>
    Press,
    Down,
    Up,

    /// <summary>Its input went away while it was down, so it does nothing more.</summary>
    Lost,
}

/// <summary>What an input saw. It has its own time, so that a loop that is late never takes a short press for a long one.</summary>
/// <param name="Key">The key.</param>
/// <param name="Motion">What it did.</param>
/// <param name="Timestamp">When, by the panel's <see cref="TimeProvider"/>.</param>
internal readonly record struct KeyEvent(KeyPress Key, KeyMotion Motion, long Timestamp);
