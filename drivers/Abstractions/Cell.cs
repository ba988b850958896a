namespace CharConsole;

/// <summary>How much a shape matters when the eight glyph slots run out. The lowest goes first.</summary>
internal enum Rank : byte
{
    /// <summary>A letter that still reads without its accent.</summary>
    Accent,

    /// <summary>Any other drawn character.</summary>
    Character,

    /// <summary>A user's glyph.</summary>
    Icon,

    /// <summary>One step of a bar or sparkline.</summary>
    Step,

    /// <summary>A part of a big digit, or the body of a bar.</summary>
    Solid,
}

/// <summary>One position of a frame: a Unicode character, or a picture.</summary>
/// <param name="Character">The code point; for a picture, its fallback, or 0 to fall back to the nearest shape.</param>
/// <param name="Dots">The picture, if it is one.</param>
/// <param name="Rank">From <see cref="Rank.Icon"/> up, the cell is a picture.</param>
internal readonly record struct Cell(int Character, Dots Dots = default, Rank Rank = Rank.Character)
{
    public static Cell Space => new(' ');

    public bool IsPicture => Rank >= Rank.Icon;

    public static implicit operator Cell(char character) => new(character);

    public static implicit operator Cell(Glyph glyph) => new(glyph.Fallback, glyph.Dots, Rank.Icon);

    public static Cell Step(Dots dots) => dots == Dots.Full ? Solid(dots) : new(0, dots, Rank.Step);

    public static Cell Solid(Dots dots) => new(0, dots, Rank.Solid);
}
