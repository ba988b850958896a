namespace CharConsole;

internal readonly record struct Cursor(int Column, int Row, CursorStyle Style);

/// <summary>What the display should show. It knows nothing of addresses, ROM codes or glyph slots.</summary>
internal sealed class Frame
{
    private readonly Cell[] _cells;

    public Frame(int columns, int rows)
    {
        Columns = columns;
        Rows = rows;
        _cells = new Cell[columns * rows];
        Clear();
    }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>Row by row.</summary>
    public ReadOnlySpan<Cell> Cells => _cells;

    public Cursor Cursor { get; set; }

    public Light Light { get; set; }

    public bool Power { get; set; }

    public ref Cell this[int column, int row] => ref _cells[row * Columns + column];

    public Span<Cell> Row(int row) => _cells.AsSpan(row * Columns, Columns);

    /// <summary>Makes it blank and lit, with no cursor.</summary>
    public void Clear()
    {
        Array.Fill(_cells, Cell.Space);
        Cursor = default;
        Light = Light.On;
        Power = true;
    }

    public void TurnOff()
    {
        Clear();
        Light = Light.Off;
        Power = false;
    }

    public void CopyFrom(Frame other)
    {
        other._cells.CopyTo(_cells, 0);
        Cursor = other.Cursor;
        Light = other.Light;
        Power = other.Power;
    }

    public bool Matches(Frame other) =>
        Cursor == other.Cursor && Light == other.Light && Power == other.Power && Cells.SequenceEqual(other.Cells);
}
