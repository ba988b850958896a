namespace CharConsole.Devices.Models;

/// <summary>
/// Where a module's cells lie in DDRAM. A "position" numbers its 80 bytes in the order that the address counter
/// visits them. Rows 2 and 3 of a four-row module continue rows 0 and 1, unless the chip has four lines.
/// </summary>
internal sealed class Geometry
{
    public const int Positions = 80;
    private const int SecondLineAddress = 0x40;

    // On a chip that has four.
    private const int ShortLine = 20;
    private const int ShortLineAddress = 0x20;

    private readonly byte[] _unshifted;
    private readonly bool _hasFourLines;

    public Geometry(IDisplayModel model)
    {
        var split = model is { Columns: 16, Rows: 1, Split: true };
        Chip = model.InstructionSet;
        Cells = model.Columns * model.Rows;
        VisibleLines = split || model.Rows > 1 ? 2 : 1;
        Width = Cells / VisibleLines;
        TwoLines = VisibleLines == 2 || Chip.HasFontTables;
        LineLength = TwoLines ? Positions / 2 : Positions;
        var mayShift = model is { Rows: <= 2, Shift: true } && Chip.MayShift;
        MaxShift = !mayShift ? 0 : Chip.HasUncertainLineLength ? LineLength - Width : LineLength - 1;
        _hasFourLines = model.Rows > 2 && Chip.HasFourLines;
        _unshifted = new byte[Cells];
        for (var cell = 0; cell < Cells; cell++)
        {
            var (row, column) = Math.DivRem(cell, split ? Width : model.Columns);
            var start = _hasFourLines ? row * ShortLine : row % 2 * LineLength + row / 2 * model.Columns;
            _unshifted[cell] = (byte)(start + column);
        }
    }

    public IHd44780Traits Chip { get; }

    public int Cells { get; }

    /// <summary>The N bit of Function Set.</summary>
    public bool TwoLines { get; }

    public int VisibleLines { get; }

    public int LineLength { get; }

    /// <summary>How many cells of each line are on the glass.</summary>
    public int Width { get; }

    /// <summary>
    /// The furthest left that the display may be shifted. Four rows never are: a shift carries text from one row into another,
    /// and so would each repair, which goes by way of Home.
    /// </summary>
    public int MaxShift { get; }

    /// <summary>The position that a cell, counted row by row, shows while the display is shifted left.</summary>
    public int Position(int cell, int shift)
    {
        int position = _unshifted[cell];
        var lineEnd = position < LineLength ? LineLength : Positions;
        return position + shift < lineEnd ? position + shift : position + shift - LineLength;
    }

    public int Address(int position) => _hasFourLines
        ? position / ShortLine * ShortLineAddress + position % ShortLine
        : position / LineLength * SecondLineAddress + position % LineLength;

    /// <summary>The fewest single shifts from one offset to another; positive is to the left.</summary>
    public int ShiftsBetween(int from, int to)
    {
        var left = (to - from + LineLength) % LineLength;
        return Chip.HasUncertainLineLength ? to - from : left <= LineLength / 2 ? left : left - LineLength;
    }
}
