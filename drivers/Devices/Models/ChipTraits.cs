using System.Collections.ObjectModel;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Models;

/// <summary>The facts that set one kind of controller apart. Other code asks for a trait, and never which chip it has.</summary>
internal abstract class ChipTraits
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
    public virtual int GlyphSlots => Cgram.Slots;

    /// <summary>Whether its dots give their own light, and so wear.</summary>
    public virtual bool EmitsLight => false;

    /// <summary>An OLED's least rated time to half brightness; 0 if that is not known.</summary>
    public virtual int RatedHours => 0;

    /// <summary>Whether the glass has a gap between rows.</summary>
    public virtual bool HasRowGaps => true;

    /// <summary>How many pins the module's header has, for pictures of it.</summary>
    public virtual int HeaderPins => Ports switch
    {
        _ when Ports.HasFlag(Ports.Uart) => 0,
        _ when Ports.HasFlag(Ports.I2c) => 4,
        _ => 16,
    };

    /// <summary>The buses that suit it, as error messages name them.</summary>
    public string Buses => Ports switch
    {
        _ when Ports.HasFlag(Ports.Uart) => "the serial bus",
        _ when Ports.HasFlag(Ports.I2c) => "the i2c bus",
        _ => "the gpio bus, or a backpack such as pcf8574",
    };

    /// <summary>Its colours, on a module that is not known.</summary>
    public virtual Palette Palette => Palette.YellowGreenLcd;

    /// <summary>What to try when it takes every write and shows no picture.</summary>
    public virtual string Troubleshooting => "If it is blank or shows blocks, turn the contrast screw; then try another pin map.";
}
