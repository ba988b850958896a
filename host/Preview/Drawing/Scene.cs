using CharConsole.Devices.Emulation;

namespace CharConsole.Preview.Drawing;

/// <summary>Everything that the window shows. Equal scenes draw equal pictures.</summary>
/// <param name="Title">The panel's name.</param>
/// <param name="Glass">Null before the first frame.</param>
/// <param name="Traffic">What the last frame took.</param>
/// <param name="Log">Lines with no control characters, oldest first.</param>
internal sealed record Scene(string Title, Glass? Glass, Traffic Traffic, IReadOnlyList<string> Log)
{
    public bool BlinkLit { get; init; }

    /// <summary>How many of the newest lines of the log are scrolled out of sight.</summary>
    public int Scroll { get; init; }

    /// <summary>Whether an editor is taking text, so that q, + and - are typed.</summary>
    public bool TakesText { get; init; }

    /// <summary>The panel's keys of other names, which the function keys stand for.</summary>
    public IReadOnlyList<KeyPress> NamedKeys { get; init; } = [];

    /// <summary>Whether the next key will be a long press.</summary>
    public bool IsHolding { get; init; }

    /// <summary>Whether the real display cannot be reached.</summary>
    public bool IsLost { get; init; }

    /// <summary>The next panel of a host that has several.</summary>
    public Scene? Below { get; init; }

    /// <summary>Whether this is the one of several that the keys go to.</summary>
    public bool HasKeys { get; init; }
}
