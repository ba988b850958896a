namespace CharConsole.Widgets.Terminal;

/// <summary>A terminal's cells, cursor and scrollback. Where terminals differ at the right margin, it does as tmux does.</summary>
internal sealed class TerminalGrid
{
    private const int HistoryLines = 200;

    private readonly int[]?[] _history = new int[HistoryLines][];
    private int[][] _lines = [];
    private int[][]? _mainScreen;

    public TerminalGrid(int width, int height) => Resize(width, height);

    public int Width { get; private set; }

    public int Height => _lines.Length;

    /// <summary>Equal to the width after the last cell is written: the wrap waits for the next character.</summary>
    public int Column { get; private set; }

    public int Row { get; private set; }

    /// <summary>The first and last row of the scroll region.</summary>
    public (int Top, int Bottom) Region { get; set; }

    public bool ShowsCursor { get; set; } = true;

    public bool Wraps { get; set; } = true;

    public bool Inserts { get; set; }

    /// <summary>How many lines have left the top; also the number of the top line.</summary>
    public long Scrolled { get; private set; }

    /// <summary>The number of the oldest line that is kept.</summary>
    public long Oldest => Math.Max(0, Scrolled - HistoryLines);

    /// <summary>The cells from the cursor to the end of its line.</summary>
    public Span<int> Rest => _lines[Row].AsSpan(Column);

    public ReadOnlySpan<int> Line(long number) =>
        number < Scrolled ? _history[number % HistoryLines] : _lines.ElementAtOrDefault((int)(number - Scrolled));

    /// <summary>Keeps the cursor's line in view, and cuts or pads the rest.</summary>
    public void Resize(int width, int height)
    {
        if ((width, height) == (Width, Height))
        {
            return;
        }

        var lost = Math.Max(0, Row - height + 1);
        Array.ForEach(_lines[..lost], line => AddToHistory(line));
        Width = width;
        _mainScreen = null;
        Region = (0, height - 1);
        _lines = [.. Enumerable.Range(lost, height).Select(row => Fitted(_lines.ElementAtOrDefault(row) ?? []))];
        MoveTo(Column, Row - lost);
    }

    public void MoveTo(int column, int row) => (Column, Row) = (Math.Clamp(column, 0, Width - 1), Math.Clamp(row, 0, Height - 1));

    /// <summary>Up or down, but not out of the scroll region.</summary>
    public void MoveBy(int rows) =>
        MoveTo(Column, Math.Clamp(Row + rows, Row < Region.Top ? 0 : Region.Top, Row > Region.Bottom ? Height : Region.Bottom));

    public void Put(int character)
    {
        if (Column == Width)
        {
            Column = 0;
            LineFeed();
        }

        Shift(Rest, Inserts ? 1 : 0);
        Rest[0] = character;
        Column += Wraps || Column < Width - 1 ? 1 : 0;
    }

    public void Accent(char mark)
    {
        if (Column > 0)
        {
            _lines[Row][Column - 1] = Composition.Compose(_lines[Row][Column - 1], mark);
        }
    }

    public void LineFeed()
    {
        if (Row == Region.Bottom)
        {
            Scroll(Region.Top, 1, keepsHistory: true);
        }
        else
        {
            Row = Math.Min(Row + 1, Height - 1);
        }
    }

    public void ReverseLineFeed()
    {
        if (Row == Region.Top)
        {
            Scroll(Region.Top, -1);
        }
        else
        {
            Row = Math.Max(Row - 1, 0);
        }
    }

    /// <summary>Moves the lines from a row to the region's end up, or for a negative count down. Blank ones come in.</summary>
    public void Scroll(int top, int count, bool keepsHistory = false)
    {
        var lines = _lines.AsSpan(top..((top < Region.Top || top > Region.Bottom ? Height - 1 : Region.Bottom) + 1));
        for (var step = 0; step < Math.Min(Math.Abs(count), lines.Length); step++)
        {
            var leaving = count > 0 ? lines[0] : lines[^1];
            var blank = keepsHistory && top == 0 && _mainScreen is null ? AddToHistory(leaving) : leaving;
            Array.Fill(blank, ' ');
            (count > 0 ? lines[1..] : lines[..^1]).CopyTo(count > 0 ? lines : lines[1..]);
            lines[count > 0 ? ^1 : 0] = blank;
        }
    }

    /// <summary>Moves cells right, or for a negative count left. Blank ones come in.</summary>
    public static void Shift(Span<int> cells, int count)
    {
        var gap = Math.Min(Math.Abs(count), cells.Length);
        (count > 0 ? cells[..^gap] : cells[gap..]).CopyTo(count > 0 ? cells[gap..] : cells);
        (count > 0 ? cells[..gap] : cells[^gap..]).Fill(' ');
    }

    /// <param name="part">As in the sequence: 0 from the cursor on, 1 up to the cursor, 2 all.</param>
    /// <param name="wholeScreen">Or only the cursor's line.</param>
    public void Erase(int part, bool wholeScreen)
    {
        for (var row = 0; row < Height && part <= 2; row++)
        {
            var cells = row == Row ? part switch { 0 => Rest, 1 => _lines[row].AsSpan(0, Math.Min(Column + 1, Width)), _ => _lines[row] }
                : wholeScreen && (part == 2 || part == 0 == row > Row) ? _lines[row]
                : default;
            cells.Fill(' ');
        }
    }

    public void UseAlternateScreen(bool alternate)
    {
        if (alternate == _mainScreen is null)
        {
            var shown = _mainScreen ?? Array.ConvertAll(_lines, _ => Fitted([]));
            _mainScreen = alternate ? _lines : null;
            _lines = shown;
        }
    }

    private int[] Fitted(int[] line) => [.. line.Concat(Enumerable.Repeat<int>(' ', Width)).Take(Width)];

    // Returns a line to use in its place: the one that drops out of the history, so that scrolling allocates nothing.
    private int[] AddToHistory(int[] line)
    {
        ref var slot = ref _history[Scrolled++ % HistoryLines];
        var spare = slot;
        slot = line;
        return spare?.Length == Width ? spare : new int[Width];
    }
}
