namespace CharConsole;

/// <summary>What a display does when nobody is using it.</summary>
public enum ScreensaverMode
{
    /// <summary>Display OFF, and an LCD's backlight out.</summary>
    Off,

    /// <summary>A small clock moves about, favouring the least-worn cells. No dot is lit more than a tenth of the time.</summary>
    Drift,

    /// <summary>Lights the least-worn dots until they catch up with the most-worn, then Off. It spends light to buy evenness.</summary>
    Even,
}

/// <summary>Rests the display. A key, an alert or a notification wakes it, and the key that does so does nothing else.</summary>
public sealed class Screensaver
{
    /// <summary>How long without activity; 10 minutes unless set, and <see cref="Timeout.InfiniteTimeSpan"/> for never.</summary>
    public TimeSpan After { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>Unless set, Drift on an OLED and Off on an LCD.</summary>
    public ScreensaverMode? Mode { get; set; }

    /// <summary>While this is true, the panel counts as in use.</summary>
    public Func<bool>? Unless { get; set; }

    /// <summary>What drifts; the time unless set.</summary>
    public Func<string?>? Text { get; set; }

    /// <summary>How often it wakes by itself. Unless set, every 5 minutes if the panel has no inputs, and otherwise never.</summary>
    public TimeSpan? WakeEvery { get; set; }

    /// <summary>How long it then stays awake; 30 s unless set, and at most half of the time.</summary>
    public TimeSpan WakeFor { get; set; } = TimeSpan.FromSeconds(30);
}
