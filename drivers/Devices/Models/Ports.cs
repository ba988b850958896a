using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Models;

/// <summary>The ways that a controller can be wired.</summary>
[Flags]
internal enum Ports
{
    None = 0,

    /// <summary>E, R/W and four or eight data lines, on GPIO or a backpack.</summary>
    Parallel6800 = 1,

    /// <summary>/WR and /RD in the place of E and R/W.</summary>
    Parallel8080 = 2,

    /// <summary>A <see cref="SerialWord"/> for each byte.</summary>
    SerialWords = 4,

    /// <summary>The I2C port that one clone of it has.</summary>
    Aip31068 = 8,

    /// <summary>An I2C port on which a control byte gives RS for a run of bytes.</summary>
    I2c = 16,

    /// <summary>A serial port, or USB that passes for one.</summary>
    Uart = 32,
}

/// <summary>The settings of a <see cref="DisplayModel"/> that not every controller has.</summary>
[Flags]
internal enum Adjustments
{
    None = 0,
    Contrast = 1,
    UpsideDown = 2,
    Tall = 4,

    /// <summary>The booster and the follower.</summary>
    Supply = 8,
}
