using CharConsole.Widgets;

namespace CharConsole;

/// <summary>The rectangle of cells that a widget draws in. It starts blank, and whatever falls outside it is dropped.</summary>
public readonly ref struct Canvas
{
    internal const char FirstGlyph = '\uE000';

    private readonly Frame _frame;
    private readonly int _left;
    private readonly int _top;

    internal Canvas(Frame frame, Moment moment)
        : this(frame, moment, 0, 0, frame.Columns, frame.Rows)
    {
    }

    private Canvas(Frame frame, Moment moment, int left, int top, int width, int height) =>
        (_frame, Moment, _left, _top, Width, Height) = (frame, moment, left, top, width, height);

    /// <summary>In cells; it may be 0.</summary>
    public int Width { get; }

    /// <summary>In rows; it may be 0.</summary>
    public int Height { get; }

    /// <summary>The local time of this frame, by the panel's clock.</summary>
    public DateTimeOffset Now => Moment.Clock;

    /// <summary>The time since the panel started, which never jumps. Animate by this.</summary>
    public TimeSpan Elapsed => Moment.Now;

    internal Moment Moment { get; }

    /// <summary>Writes one line of text from a cell, counted from 0, and returns the column after the last cell written.</summary>
    public int Write(int column, int row, ReadOnlySpan<char> text)
    {
        for (var cells = new CellText(text); column < Width && cells.MoveNext();)
        {
            PutCharacter(column++, row, cells.Current);
        }

        return column;
    }

    /// <summary>Puts a glyph in a cell.</summary>
    public void Put(int column, int row, Glyph glyph) => Put(column, row, (Cell)glyph);

    /// <summary>Asks to be drawn again after this long, or sooner.</summary>
    public void RedrawIn(TimeSpan time) => Moment.WakeAt(time < TimeSpan.Zero ? Moment.Now : Moment.After(Moment.Now, time));

    internal void PutCharacter(int column, int row, int character) =>
        Put(
            column,
            row,
            (uint)(character - FirstGlyph) < Moment.Glyphs.Count ? Moment.Glyphs[character - FirstGlyph] : new Cell(character));

    internal void Put(int column, int row, Cell cell)
    {
        if (Contains(column, row))
        {
            _frame[_left + column, _top + row] = cell;
        }
    }

    internal void ShowCursor(int column, int row, CursorStyle style)
    {
        if (Contains(column, row))
        {
            _frame.Cursor = new(_left + column, _top + row, style);
        }
    }

    internal void PutOutBacklight() => _frame.Light = Light.Off;

    /// <summary>The column at which something this wide starts. What is too wide starts at the left.</summary>
    internal int Indent(int width, Align align) =>
        Math.Max(0, Width - width) * (align == Align.Right ? 2 : align == Align.Center ? 1 : 0) / 2;

    internal Canvas Slice(int column, int row, int width, int height)
    {
        (column, row) = (Math.Clamp(column, 0, Width), Math.Clamp(row, 0, Height));
        return new(_frame, Moment, _left + column, _top + row, Math.Clamp(width, 0, Width - column), Math.Clamp(height, 0, Height - row));
    }

    private bool Contains(int column, int row) => (uint)column < Width && (uint)row < Height;
}
