namespace CharConsole;

/// <summary>One press or detent.</summary>
/// <param name="Key">The key.</param>
/// <param name="Streak">How many came in quick succession before it: a knob spun fast, or a button held down.</param>
internal readonly record struct KeyPress(Key Key, int Streak = 0)
{
    /// <summary>In a list: 1 towards its end, -1 towards its start, or 0.</summary>
    public int Move => Key switch { Key.Down or Key.Clockwise => 1, Key.Up or Key.Counterclockwise => -1, _ => 0 };

    /// <summary>As <see cref="Move"/>, where Right and Left mean nothing else.</summary>
    public int Turn => Key switch { Key.Right => 1, Key.Left => -1, _ => Move };

    /// <summary>In an editor: 1 for more, -1 for less, or 0.</summary>
    public int Change => Key is Key.Up or Key.Down ? -Move : Move;
}
