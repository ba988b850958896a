namespace CharConsole.Widgets.PowerSaving;

/// <summary>How long each dot has been lit. A cell's time is added up only when it changes, so a still picture costs nothing.</summary>
internal sealed class Wear(int columns, int rows)
{
    private readonly long[] _ticks = new long[columns * rows * Dots.Count];
    private readonly (Dots Shape, TimeSpan Since)[] _shown = new (Dots, TimeSpan)[columns * rows];

    public int Columns => columns;

    public int Rows => rows;

    /// <summary>Whether the picture is upside down on the module. Its cells and dots are always the picture's.</summary>
    public bool IsUpsideDown { get; private set; }

    /// <summary>Cell by cell and row by row; within a cell, as the bits of <see cref="Dots"/>. As of the last flush.</summary>
    public Span<long> Ticks => _ticks;

    public long this[int column, int row, int x, int y] => Of(row * columns + column)[y * Dots.Width + Dots.Width - 1 - x];

    public long Max => _ticks.Max();

    public long Min => _ticks.Min();

    public Span<long> Of(int cell) => _ticks.AsSpan(cell * Dots.Count, Dots.Count);

    public void Show(int cell, Dots shape, TimeSpan now)
    {
        if (shape != _shown[cell].Shape)
        {
            Accumulate(cell, now);
            _shown[cell].Shape = shape;
        }
    }

    /// <summary>Moves each dot's time to where that dot is in a picture that is, or is not, upside down.</summary>
    public void SetUpsideDown(bool isUpsideDown)
    {
        if (isUpsideDown == IsUpsideDown)
        {
            return;
        }

        // Half a turn makes the last dot of the last cell the first of the first.
        IsUpsideDown = isUpsideDown;
        Array.Reverse(_ticks);
    }

    /// <summary>Adds up every cell's time so far.</summary>
    public void Flush(TimeSpan now)
    {
        for (var cell = 0; cell < _shown.Length; cell++)
        {
            Accumulate(cell, now);
        }
    }

    private void Accumulate(int cell, TimeSpan now)
    {
        var (shape, since) = _shown[cell];
        for (var lit = shape.Bits; lit != 0; lit &= lit - 1)
        {
            Of(cell)[(int)ulong.TrailingZeroCount(lit)] += (now - since).Ticks;
        }

        _shown[cell].Since = now;
    }
}
