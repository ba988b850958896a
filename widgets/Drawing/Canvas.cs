using CharConsole.Widgets.Localization;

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

    private Canvas(Frame frame, Moment moment, int left, int top, int width, int height)
    {
        _frame = frame;
        _left = left;
        _top = top;
        Moment = moment;
        Width = width;
        Height = height;
    }

    /// <summary>In cells; it may be 0.</summary>
    public int Width { get; }

    /// <summary>In rows; it may be 0.</summary>
    public int Height { get; }

    /// <summary>The local time of this frame, by the panel's clock.</summary>
    public DateTimeOffset Now => Moment.Now;

    /// <summary>The time since the panel started, which never jumps. Animate by this.</summary>
    public TimeSpan Elapsed => Moment.Elapsed;

    internal Moment Moment { get; }

    /// <summary>How many cells a text takes, which is not its length if it has accents, emoji or controls.</summary>
    public static int Measure(ReadOnlySpan<char> text) => CellText.Width(text);

    /// <summary>
    /// Writes one line of text from a cell, counted from 0, and returns the column after the last cell written. Hebrew runs from
    /// right to left within those cells, and it is the end of a text that is cut.
    /// </summary>
    public int Write(int column, int row, ReadOnlySpan<char> text)
    {
        if (Bidi.HasHebrew(text))
        {
            return WriteLine(column, row, text, Bidi.IsRightToLeft(text));
        }

        for (var cells = new CellText(text); column < Width && cells.MoveNext();)
        {
            PutCharacter(column++, row, cells.Current);
        }

        return column;
    }

    /// <summary>Puts a glyph in a cell.</summary>
    public void Put(int column, int row, Glyph glyph) => Put(column, row, (Cell)glyph);

    /// <summary>Draws a widget over the whole of this canvas. If that throws, only it shows "!".</summary>
    public void Draw(Widget widget) => widget.Render(this);

    /// <summary>A rectangle within this one, cut to fit it.</summary>
    public Canvas Slice(int column, int row, int width, int height)
    {
        column = Math.Clamp(column, 0, Width);
        row = Math.Clamp(row, 0, Height);
        return new(_frame, Moment, _left + column, _top + row, Math.Clamp(width, 0, Width - column), Math.Clamp(height, 0, Height - row));
    }

    /// <summary>Puts the display's own cursor in a cell, for this frame. There is only one, so the last call holds.</summary>
    public void ShowCursor(int column, int row, CursorStyle style = CursorStyle.Underline)
    {
        if (Contains(column, row))
        {
            _frame.Cursor = new(_left + column, _top + row, style & (CursorStyle.Blink | CursorStyle.Underline));
        }
    }

    /// <summary>Asks to be drawn again after this long, or sooner.</summary>
    public void RedrawIn(TimeSpan time) => Moment.RedrawIn(time);

    /// <summary>Writes a line of a paragraph in that paragraph's direction, and returns the column after it.</summary>
    /// <param name="column">Of its leftmost cell.</param>
    /// <param name="row">From 0.</param>
    /// <param name="text">In the order in which it is read.</param>
    /// <param name="isRightToLeft">The paragraph's direction.</param>
    /// <param name="skip">How many of its first cells to leave out.</param>
    /// <param name="cursor">The cell of the text that has the cursor, if any does.</param>
    internal int WriteLine(int column, int row, ReadOnlySpan<char> text, bool isRightToLeft, int skip = 0, int? cursor = null)
    {
        var room = (int)Math.Clamp((long)Width - column, 0, text.Length * 2L);
        Span<int> line = room <= Bidi.MaxStackCells ? stackalloc int[room] : new int[room];
        var count = -skip;
        for (var cells = new CellText(text); count < room && cells.MoveNext(); count++)
        {
            if (count >= 0)
            {
                line[count] = cells.Current;
            }
        }

        line = line[..Math.Max(0, count)];
        var place = Bidi.Reorder(line, isRightToLeft, cursor - skip ?? -1);
        if (cursor is not null)
        {
            ShowCursor(column + place, row);
        }

        foreach (var character in line)
        {
            PutCharacter(column++, row, character);
        }

        return column;
    }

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

    internal void TurnOffBacklight() => _frame.Light = Light.Off;

    /// <summary>The column at which something this wide starts. What is too wide starts at the left.</summary>
    internal int Indent(int width, Align align) =>
        Math.Max(0, Width - width) * (align == Align.Right ? 2 : align == Align.Center ? 1 : 0) / 2;

    private bool Contains(int column, int row) => (uint)column < Width && (uint)row < Height;
}
