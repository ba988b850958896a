namespace CharConsole.Devices.Planning;

/// <summary>
/// Makes room in a row for a word to grow, from the nearest spare spaces. Words stay apart and gauges stay put, and so does a
/// value at the right, since the gap before it is taken first.
/// </summary>
internal readonly ref struct RowSpacer
{
    private readonly Frame _frame;
    private readonly int _row;
    private readonly Span<int> _columns;

    /// <param name="frame">Its cursor moves with the cell that has it.</param>
    /// <param name="row">From 0.</param>
    /// <param name="scratch">A number for each column.</param>
    public RowSpacer(Frame frame, int row, Span<int> scratch)
    {
        _frame = frame;
        _row = row;
        _columns = scratch;
        for (var column = 0; column < scratch.Length; column++)
        {
            scratch[column] = column;
        }
    }

    /// <summary>Where the cell that began at a column is now.</summary>
    public int ColumnOf(int original) => _columns[original];

    /// <summary>Gives a word, by its original columns, so many more cells; or changes nothing if the row has not that many.</summary>
    public bool TryWiden(Word word, int extra)
    {
        var start = ColumnOf(word.Start);
        var end = start + word.Length;
        var right = Math.Min(extra, CountSpare(end, 1));
        var left = extra - right;
        if (left > CountSpare(start - 1, -1))
        {
            return false;
        }

        for (var taken = 0; taken < right; taken++)
        {
            Push(end + taken, 1);
        }

        for (var taken = 0; taken < left; taken++)
        {
            Push(start - 1 - taken, -1);
        }

        _columns[word.Start] = start - left;
        return true;
    }

    private int CountSpare(int from, int direction)
    {
        var count = 0;
        for (var column = from; (uint)column < _frame.Columns && _frame[column, _row].Rank < Rank.Step; column += direction)
        {
            count += IsSpare(column, direction) ? 1 : 0;
        }

        return count;
    }

    // The last space of a gap is not spare, and nor is the first column, where a menu marks its focus.
    private bool IsSpare(int column, int direction)
    {
        var beyond = column + direction;
        var hasCursor = _frame.Cursor.Style != CursorStyle.Hidden && (_frame.Cursor.Column, _frame.Cursor.Row) == (column, _row);
        return _frame[column, _row] == Cell.Space && !hasCursor
            && (beyond == _frame.Columns || (beyond >= 0 && _frame[beyond, _row] == Cell.Space));
    }

    // Moves the cells from a column on by one, as far as the first spare space.
    private void Push(int from, int direction)
    {
        var spare = from;
        while (!IsSpare(spare, direction))
        {
            spare += direction;
        }

        for (var column = spare; column != from; column -= direction)
        {
            Move(column - direction, column);
        }
    }

    private void Move(int from, int to)
    {
        _frame[to, _row] = _frame[from, _row];
        _columns.Replace(from, to);
        if ((_frame.Cursor.Column, _frame.Cursor.Row) == (from, _row))
        {
            _frame.Cursor = _frame.Cursor with { Column = to };
        }
    }
}
