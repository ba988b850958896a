using CharConsole.Widgets.PowerSaving;

namespace CharConsole.Widgets.Screens;

/// <summary>What a panel can show and do.</summary>
internal sealed record Content(Screen[] Screens, Widget? Footer, Alert[] Alerts, Menu? Menu, ScreensaverController? Screensaver = null)
{
    public Bindings Keys { get; init; } = [];

    /// <summary>Told of each key that is bound, or is pressed on a page.</summary>
    public Action<KeyPress>? Pressed { get; init; }

    public Backlight Backlight { get; init; } = new();

    /// <summary>Whether the dots are the light, so that the display is off while that is out.</summary>
    public bool EmitsLight { get; init; }
}
