using static CharConsole.Key;

namespace CharConsole;

/// <summary>
/// One press or detent, of one of the panel's own keys or of a key with any other name, such as "play". A
/// <see cref="CharConsole.Key"/> or a name is one too.
/// </summary>
public readonly record struct KeyPress
{
    private const string LongPrefix = "hold_";
    private const string SpaceName = "space";

    // In the order of Key.
    private static readonly string[] OwnNames = ["up", "down", "left", "right", "enter", "back", "clockwise", "counterclockwise"];

    private readonly string? _name;

    /// <summary>A press of one of the panel's own keys.</summary>
    /// <param name="key">The key.</param>
    /// <param name="streak">See <see cref="Streak"/>.</param>
    public KeyPress(Key key, int streak = 0)
    {
        Key = key;
        Streak = streak;
        _name = OwnNames.ElementAtOrDefault((int)key);
    }

    /// <summary>
    /// A press of the key with this name, in any case. "hold_" before the name makes it a long press, and a name of one character
    /// types that character.
    /// </summary>
    public KeyPress(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        IsLong = name.StartsWith(LongPrefix, StringComparison.OrdinalIgnoreCase);
        name = IsLong ? name[LongPrefix.Length..] : name;
        _name = name == " " ? SpaceName : name.ToLowerInvariant();
        Key = Array.IndexOf(OwnNames, _name) is >= 0 and var index ? (Key)index : null;
        Character = _name == SpaceName ? ' ' : name is [var only] && !char.IsControl(only) ? only : null;
    }

    /// <summary>The key of a panel that has only one: a press moves on, and a hold chooses.</summary>
    internal static KeyPress Single { get; } = new("single");

    /// <summary>Deletes in an editor that has something typed in it, and is otherwise Back.</summary>
    internal static KeyPress Backspace { get; } = new("backspace");

    /// <summary>The key's name in lower case, such as "enter" or "play".</summary>
    public string Name => _name ?? "";

    /// <summary>Which of the panel's own keys it is; null for any other.</summary>
    public Key? Key { get; }

    /// <summary>What it types, in its own case, if it is a key of a keyboard or a keypad; else null.</summary>
    public char? Character { get; }

    /// <summary>Whether the key was held down for 0.6 s.</summary>
    public bool IsLong { get; init; }

    /// <summary>How many came in quick succession before it: a knob spun fast, or a button that repeats while it is held.</summary>
    public int Streak { get; init; }

    /// <summary>In a list: 1 towards its end, for Down and Clockwise; -1 for their opposites; else 0.</summary>
    public int Move => Key switch { Down or Clockwise => 1, Up or Counterclockwise => -1, _ => 0 };

    /// <summary>In an editor: 1 for more, for Up and Clockwise; -1 for their opposites; else 0.</summary>
    public int Change => Key is Up or Down ? -Move : Move;

    /// <summary>As <see cref="Move"/>, where Right and Left mean nothing else.</summary>
    internal int Turn => Key switch { Right => 1, Left => -1, _ => Move };

    internal bool IsDetent => Key is Clockwise or Counterclockwise;

    /// <summary>Whether it comes only because a button is still down.</summary>
    internal bool IsRepeat => Streak > 0 && !IsDetent;

    /// <summary>A short press.</summary>
    public static implicit operator KeyPress(Key key) => new(key);

    /// <summary>The press with this name, such as "play" or "hold_enter".</summary>
    public static implicit operator KeyPress(string name) => new(name);

    /// <summary>Its name, after "hold_" if it is long.</summary>
    public override string ToString() => IsLong ? LongPrefix + Name : Name;
}
