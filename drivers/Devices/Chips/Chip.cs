namespace CharConsole.Devices;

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

    /// <summary>An I2C port of its own, on which a control byte gives RS.</summary>
    I2c = 8,
}

/// <summary>All that sets one kind of controller apart. Other code asks for a trait, and never which chip it has.</summary>
internal abstract class Chip
{
    /// <summary>As its datasheet writes it.</summary>
    public abstract string Name { get; }

    /// <summary>The usual one first.</summary>
    public abstract IReadOnlyList<Rom> Roms { get; }

    public virtual Ports Ports => Ports.None;

    /// <summary>How many shapes beyond its ROM it can show at once.</summary>
    public virtual int GlyphSlots => Memory.Slots;

    /// <summary>Whether its dots give their own light, and so wear.</summary>
    public virtual bool EmitsLight => false;

    /// <summary>Its colours, on a module that is not known.</summary>
    public virtual Palette Palette => Palette.YellowGreenLcd;

    /// <summary>What to try when it takes every write and shows no picture.</summary>
    public virtual string Troubleshooting => "If it is blank or shows blocks, turn the contrast screw; then try another pin map.";

    public static Chip Of(ControllerChip controller) => controller switch
    {
        ControllerChip.Ks0066u => Ks0066u.Instance,
        ControllerChip.Ws0010 => Ws0010.Instance,
        _ => Hd44780.Instance,
    };

    /// <summary>Opens the bus, and starts the display from whatever state it is in.</summary>
    public abstract IConnection Connect(DisplayModel model, Bus bus, IBoard board, Light light);

    /// <summary>The same way from a frame to the glass, with no hardware.</summary>
    /// <param name="model">The module.</param>
    /// <param name="bus">How it would be wired, if that is known.</param>
    public abstract IEmulation Emulate(DisplayModel model, Bus? bus);
}
