using System.Drawing;

namespace CharConsole;

/// <summary>How a display is lit. A light that cannot dim is on above 0, and one without colours ignores the colour.</summary>
public readonly record struct Light
{
    internal const int FullLevel = 100;

    private const int White = 0xFFFFFF;

    // What the colour lacks of white, so that the default value is white too.
    private readonly int _tint;

    /// <summary>A white light.</summary>
    /// <param name="level">From 0, which is dark, to 100. It is clamped to that.</param>
    public Light(int level) => Level = level;

    /// <summary>Full, and white.</summary>
    public static Light On => new(FullLevel);

    /// <summary>Dark.</summary>
    public static Light Off => default;

    /// <summary>From 0, which is dark, to 100. It is clamped to that.</summary>
    public int Level { get; init => field = Math.Clamp(value, 0, FullLevel); }

    /// <summary>White unless set. Only its red, green and blue are kept.</summary>
    public Color Color
    {
        get => Color.FromArgb(~_tint);
        init => _tint = ~value.ToArgb() & White;
    }

    /// <summary>Whether its level is above 0.</summary>
    public bool IsOn => Level > 0;

    /// <summary>The colour as 0xRRGGBB.</summary>
    internal int Rgb => ~_tint & White;

    /// <summary>Its share of a device's full scale, rounded up so that a light that is on is never dark.</summary>
    internal long Scale(long full) => (full * Level + FullLevel - 1) / FullLevel;

    /// <summary>The level and the colour, such as "40% #ff0000".</summary>
    public override string ToString() => $"{Level}% #{Rgb:x6}";
}
