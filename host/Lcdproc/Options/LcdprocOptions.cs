using CharConsole.Lcdproc.Options;

namespace CharConsole;

/// <summary>How a panel serves LCDproc's clients.</summary>
public sealed class LcdprocOptions
{
    /// <summary>
    /// An address and a port, such as "[::1]:13666" or "localhost:13666"; "127.0.0.1:13666" unless set. The protocol has no login, so
    /// any address but the loopback is logged as a warning.
    /// </summary>
    /// <exception cref="ArgumentException">It is not of that form.</exception>
    public string Listen
    {
        get;
        set
        {
            EndPointParser.Parse(value);
            field = value;
        }
    } = "127.0.0.1:13666";

    /// <summary>How long a screen stays unless its client says; 4 s unless set. With null, screens never rotate.</summary>
    public TimeSpan? Duration { get; set; } = TimeSpan.FromSeconds(4);

    /// <summary>Whether a screen has a beating heart in its corner unless it asks for none; true unless set.</summary>
    public bool Heartbeat { get; set; } = true;

    /// <summary>Whether a client may put the light out while its screen is up; true unless set.</summary>
    public bool Backlight { get; set; } = true;
}
