namespace CharConsole;

/// <summary>Where a panel is shown.</summary>
public enum PanelOutput
{
    /// <summary>
    /// On the hardware, if its device opens and either this is a board such as a Pi or the bus names its device. Otherwise
    /// as <see cref="Preview"/>, so that a desktop's I2C bus is never written by accident.
    /// </summary>
    Auto,

    /// <summary>On the hardware, waiting for it if need be.</summary>
    Hardware,

    /// <summary>In the preview window or, without that or a terminal, as text on standard output.</summary>
    Preview,

    /// <summary>On both.</summary>
    Mirror,
}
