namespace CharConsole.Devices.Models;

/// <summary>A module's colours as 0xRRGGBB, for the preview and for pictures.</summary>
/// <param name="Glass">Between the cells.</param>
/// <param name="Off">A dot that is off.</param>
/// <param name="On">A dot that is on.</param>
/// <param name="Unlit">An LCD's colours with its backlight out.</param>
internal sealed record Palette(int Glass, int Off, int On, Palette? Unlit = null)
{
    public const int Bezel = 0x1B1D1F;
    public const int Board = 0x14532D;
    public const int Solder = 0xC9A84C;

    public static readonly Palette BlueLcd = new(0x1F3FE0, 0x1A35C4, 0xEEF4FF, new(0x0B1440, 0x0A1239, 0x27346B));
    public static readonly Palette YellowGreenLcd = new(0x9CC422, 0x8FB620, 0x1C2A0C, new(0x5A6844, 0x546240, 0x1A2112));
    public static readonly Palette GreenOled = new(0x050605, 0x101410, 0x4DFF70);
    public static readonly Palette BlueOled = new(0x050506, 0x101216, 0x4DC3FF);
    public static readonly Palette WhiteOled = new(0x050505, 0x131313, 0xF2F7FF);

    public static readonly Palette YellowOled = new(0x060505, 0x141310, 0xFFD84D) { Dims = true };

    // Its dots fill the glass, so no cell can be seen.
    public static readonly Palette DotOled = new(0x050506, 0x050506, 0xDDF1FF) { Dims = true };

    // An RGB module has dark dots on its light.
    private static readonly Palette UnlitRgb = new(0x30332E, 0x2C2F2A, 0x101210);

    /// <summary>Whether it is an OLED whose brightness follows the light's level.</summary>
    public bool Dims { get; init; }

    /// <summary>An LCD's colours under a light. An OLED's are its own.</summary>
    public Palette With(Light light)
    {
        // The eye takes a tenth of the light for about a third.
        var share = Math.Sqrt((double)light.Level / Light.FullLevel);
        if (Dims)
        {
            return this with { On = Mix(Off, On, share) };
        }

        if (Unlit is null || !light.IsOn)
        {
            return Unlit ?? this;
        }

        var isWhite = light.Rgb == Light.On.Rgb;
        var lit = isWhite ? this : new(light.Rgb, Mix(0, light.Rgb, 0.9), Mix(0, light.Rgb, 0.15));
        var unlit = isWhite ? Unlit : UnlitRgb;
        return new(Mix(unlit.Glass, lit.Glass, share), Mix(unlit.Off, lit.Off, share), Mix(unlit.On, lit.On, share), Unlit);
    }

    private static int Mix(int from, int to, double share)
    {
        return Channel(16) | Channel(8) | Channel(0);

        int Channel(int shift) => (int)Math.Round(double.Lerp(from >> shift & 0xFF, to >> shift & 0xFF, share)) << shift;
    }
}
