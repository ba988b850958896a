namespace CharConsole;

/// <summary>The display's own cursor. The values are the C and B bits of Display Control.</summary>
[Flags]
internal enum CursorStyle
{
    Hidden = 0,
    Blink = 1,
    Underline = 2,
}

internal readonly record struct Cursor(int Column, int Row, CursorStyle Style);

/// <summary>What the display should show. It knows nothing of addresses, ROM codes or glyph slots.</summary>
internal sealed class Frame
{
    private readonly Cell[] _cells;

    public Frame(int columns, int rows)
    {
        (Columns, Rows) = (columns, rows);
        _cells = new Cell[columns * rows];
        Clear();
    }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>Row by row.</summary>
    public ReadOnlySpan<Cell> Cells => _cells;

    public Cursor Cursor { get; set; }

    public bool Backlight { get; set; }

    public bool Power { get; set; }

    public ref Cell this[int column, int row] => ref _cells[row * Columns + column];

    /// <summary>Makes it blank and lit, with no cursor.</summary>
    public void Clear()
    {
        Array.Fill(_cells, Cell.Space);
        (Cursor, Backlight, Power) = (default, true, true);
    }

    public void GoDark()
    {
        Clear();
        (Backlight, Power) = (false, false);
    }

    public void CopyFrom(Frame other)
    {
        other._cells.CopyTo(_cells, 0);
        (Cursor, Backlight, Power) = (other.Cursor, other.Backlight, other.Power);
    }

    public bool Matches(Frame other) =>
        (Cursor, Backlight, Power) == (other.Cursor, other.Backlight, other.Power) && Cells.SequenceEqual(other.Cells);
}
