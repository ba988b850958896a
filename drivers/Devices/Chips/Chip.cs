using System.Collections.ObjectModel;

namespace CharConsole.Devices;

/// <summary>All that sets one kind of controller apart. Other code asks for a trait, and never which chip it has.</summary>
internal abstract class Chip
{
    /// <summary>As its datasheet writes it.</summary>
    public abstract string Name { get; }

    /// <summary>The usual one first.</summary>
    public abstract IReadOnlyList<Rom> Roms { get; }

    public virtual IReadOnlyList<(int Columns, int Rows)> Sizes => [];

    public virtual Ports Ports => Ports.None;

    public virtual Adjustments Adjustments => Adjustments.None;

    /// <summary>The usual address of its own I2C port.</summary>
    public virtual int? I2cAddress => null;

    /// <summary>The module's own keys by name, each with the panel's key that it stands for unless it is mapped.</summary>
    public virtual IReadOnlyDictionary<string, KeyPress?> Keypad => ReadOnlyDictionary<string, KeyPress?>.Empty;

    /// <summary>How many shapes beyond its ROM it can show at once.</summary>
    public virtual int GlyphSlots => ShadowMemory.Slots;

    /// <summary>Whether its dots give their own light, and so wear.</summary>
    public virtual bool EmitsLight => false;

    /// <summary>An OLED's least rated time to half brightness; 0 if that is not known.</summary>
    public virtual int RatedHours => 0;

    /// <summary>Whether the glass has a gap between rows.</summary>
    public virtual bool HasRowGaps => true;

    /// <summary>How many pins the module's header has, for pictures of it.</summary>
    public virtual int HeaderPins => Ports.HasFlag(Ports.Uart) ? 0 : Ports.HasFlag(Ports.I2c) ? 4 : 16;

    /// <summary>The buses that suit it, as advice names them.</summary>
    public string Buses => Ports.HasFlag(Ports.Uart) ? "the serial bus"
        : Ports.HasFlag(Ports.I2c) ? "the i2c bus"
        : "the gpio bus, or a backpack such as pcf8574";

    /// <summary>How it is emulated when no wiring is known.</summary>
    public Bus DefaultBus =>
        Ports.HasFlag(Ports.Uart) ? new SerialBus("/dev/null") : I2cAddress is { } address ? new I2cBus(address) : new Pcf8574Bus();

    /// <summary>Its colours, on a module that is not known.</summary>
    public virtual Palette Palette => Palette.YellowGreenLcd;

    /// <summary>What to try when it takes every write and shows no picture.</summary>
    public virtual string Troubleshooting => "If it is blank or shows blocks, turn the contrast screw; then try another pin map.";

    public static Chip Of(ControllerChip controller) => controller switch
    {
        ControllerChip.Ks0066u => Ks0066u.Instance,
        ControllerChip.Ws0010 => Ws0010.Instance,
        ControllerChip.Us2066 => Us2066.Instance,
        ControllerChip.St7032 => St7032.Instance,
        ControllerChip.Ssd1306 => Ssd1306.Instance,
        ControllerChip.Sh1106 => Sh1106.Instance,
        ControllerChip.MatrixOrbital => MatrixOrbital.Instance,
        ControllerChip.Crystalfontz => Crystalfontz.Cfa635,
        _ => Hd44780.Instance,
    };

    /// <summary>The one of its family that modules of this size have.</summary>
    /// <exception cref="ArgumentException">None has that size.</exception>
    public virtual Chip Sized(int columns, int rows)
    {
        if (Sizes.Contains((columns, rows)))
        {
            return this;
        }

        var sizes = string.Join(", ", Sizes.Select(size => $"{size.Columns}x{size.Rows}"));
        throw new ArgumentException($"{columns}x{rows} is not supported; the {Name}'s sizes are {sizes}");
    }

    /// <summary>Opens the bus, and starts the display from whatever state it is in.</summary>
    public abstract IConnection Connect(DisplayModel model, Bus bus, IBoard board, Light light);

    /// <summary>The same way from a frame to the glass, with no hardware.</summary>
    /// <param name="model">The module.</param>
    /// <param name="bus">How it would be wired, if that is known.</param>
    public virtual IEmulation Emulate(DisplayModel model, Bus? bus) => new EmulatedDisplay(model, bus);

    /// <summary>A module that decodes what <see cref="Connect"/> sends.</summary>
    public abstract EmulatedModule CreateEmulator(DisplayModel model);
}
