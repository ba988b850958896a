using CharConsole.Devices.Models;

namespace CharConsole.Preview.Drawing;

/// <summary>How the dots are drawn, from the largest to the smallest.</summary>
internal enum DotStyle
{
    /// <summary>A dot is half a terminal cell, which is about square.</summary>
    HalfBlocks,

    /// <summary>A character is three braille patterns by two, whose sixth column of dots is the gap.</summary>
    Braille,

    /// <summary>No dots: a character is a character.</summary>
    Plain,
}

/// <summary>The thickness of a border, in pixels: a terminal column across, and half a line down.</summary>
internal readonly record struct Margin(int X, int Y)
{
    public static Margin operator +(Margin left, Margin right) => new(left.X + right.X, left.Y + right.Y);
}

/// <summary>What surrounds the dots. Its height comes to whole lines, as text cannot start halfway down one.</summary>
internal sealed record Borders(Margin Glass, Margin Bezel, Margin Board)
{
    public static readonly Borders Full = new(new(2, 2), new(2, 2), new(4, 4));
    public static readonly Borders Slim = new(new(1, 1), new(2, 1), new(3, 2));
    public static readonly Borders BezelOnly = new(new(1, 1), new(1, 1), default);
    public static readonly Borders None = new(default, default, default);

    public Margin Total => Glass + Bezel + Board;
}

/// <summary>One way to draw a module in a terminal.</summary>
/// <param name="Style">How the dots are drawn.</param>
/// <param name="Borders">What surrounds them.</param>
/// <param name="RowGap">The pixels between rows of characters.</param>
internal sealed record ModuleLayout(DotStyle Style, Borders Borders, int RowGap = 0)
{
    // Best first: larger dots matter more than the board. Braille rows are a whole line apart or not at all. The true gap of one
    // dot would cut each row's letters at another height, and terminals leave space between lines.
    private static readonly ModuleLayout[] All =
    [
        new(DotStyle.HalfBlocks, Borders.Full, 1),
        new(DotStyle.HalfBlocks, Borders.Slim, 1),
        new(DotStyle.HalfBlocks, Borders.BezelOnly, 1),
        new(DotStyle.HalfBlocks, Borders.None, 1),
        new(DotStyle.Braille, Borders.Full, 2),
        new(DotStyle.Braille, Borders.Slim, 2),
        new(DotStyle.Braille, Borders.Slim),
        new(DotStyle.Braille, Borders.BezelOnly, 2),
        new(DotStyle.Braille, Borders.BezelOnly),
        new(DotStyle.Braille, Borders.None),
        new(DotStyle.Plain, Borders.Full),
        new(DotStyle.Plain, Borders.Slim),
        new(DotStyle.Plain, Borders.BezelOnly),
        new(DotStyle.Plain, Borders.None),
    ];

    /// <summary>How many dots high each of a character's is drawn.</summary>
    public int Stretch { get; init; } = 1;

    /// <summary>In pixels, without the gap.</summary>
    public (int Width, int Height) Cell => Style switch
    {
        DotStyle.HalfBlocks => (Dots.Width, Dots.Height * Stretch),
        DotStyle.Braille => (3, 4 * Stretch),
        _ => (1, 2),
    };

    /// <summary>In pixels, from one character to the next.</summary>
    public (int X, int Y) Pitch => (Cell.Width + ColumnGap, Cell.Height + RowGap);

    private int ColumnGap => Style == DotStyle.HalfBlocks ? 1 : 0;

    /// <summary>The best that fits, or else the smallest.</summary>
    public static ModuleLayout Choose(IDisplayModel model, int columns, int lines) =>
        All.Select(layout => layout with { Stretch = model.DotHeight, RowGap = model.Chip.HasRowGaps ? layout.RowGap : 0 })
            .FirstOrDefault(layout => layout.Columns(model) <= columns && layout.Lines(model) <= lines, All[^1]);

    public int Columns(IDisplayModel model) => model.Columns * Pitch.X - ColumnGap + 2 * Borders.Total.X;

    public int Lines(IDisplayModel model) => (model.Rows * Pitch.Y - RowGap + 1) / 2 + Borders.Total.Y;
}
