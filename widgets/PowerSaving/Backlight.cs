using System.Drawing;

namespace CharConsole;

/// <summary>How the display is lit, by rules that are read for each frame. The text stays up and goes on changing.</summary>
public sealed class Backlight
{
    /// <summary>While this is false the light is out, whatever else happens. An OLED, which has no light, is then off.</summary>
    public Func<bool>? When { get; set; }

    /// <summary>From 0 to 100. Unless set, or while it gives null, that of the panel's <c>Light</c>.</summary>
    public Func<int?>? Level { get; set; }

    /// <summary>Unless set, or while it gives null, that of the panel's <c>Light</c>.</summary>
    public Func<Color?>? Color { get; set; }

    /// <summary>How long without a key, an alert or a notification until the level falls to <see cref="Idle"/>; never unless set.</summary>
    public TimeSpan After { get; set; } = Timeout.InfiniteTimeSpan;

    /// <summary>The most that the level then is; 0 unless set. A key that lights a dark panel does nothing else.</summary>
    public Func<int?>? Idle { get; set; }
}
