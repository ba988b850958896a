namespace CharConsole.Benchmarks;

/// <summary>
/// What a started two-line controller holds, followed from the bytes that the emulator decodes. It shares no code with the
/// planner's shadow. Places 0 to 79 are DDRAM, and the 64 after them CGRAM.
/// </summary>
internal sealed class ChipState(IDisplayModel model)
{
    public const int Line = 40;
    public const int TextPlaces = 2 * Line;
    public const int Places = TextPlaces + 64;
    public const int Unknown = -1;

    private const int SecondLine = 0x40;

    public int[] Bytes { get; private set; } = [.. Enumerable.Range(0, Places).Select(place => place < TextPlaces ? ' ' : Unknown)];

    public IDisplayModel Model => model;

    public int Counter { get; private set; } = Unknown;

    public int Shift { get; private set; }

    public int Control { get; private set; }

    public bool RsIsData { get; private set; }

    public IEnumerable<int> Cells => Enumerable.Range(0, model.Columns * model.Rows);

    public int PlaceOf(int cell, int shift)
    {
        var (row, column) = Math.DivRem(cell, model.Columns);
        return row % 2 * Line + (row / 2 * model.Columns + column + shift) % Line;
    }

    public int CodeAt(int cell) => Bytes[PlaceOf(cell, Shift)];

    /// <summary>Unknown at the end of CGRAM and of a WS0010's line, where the datasheets are silent or disagree.</summary>
    public int After(int place) =>
        place == Places - 1 || (model.InstructionSet.HasUncertainLineLength && place is Line - 1 or TextPlaces - 1) ? Unknown
        : place == TextPlaces - 1 ? 0
        : place + 1;

    public ChipState Copy()
    {
        var copy = (ChipState)MemberwiseClone();
        copy.Bytes = [.. Bytes];
        return copy;
    }

    public void Follow(Write write)
    {
        RsIsData = write.Register == Register.Data;
        switch (write.Value)
        {
            case var value when RsIsData:
                // Codes 8 to 15 are the slots again, and a glyph's row has five dots.
                Bytes[Counter] = Counter >= TextPlaces ? value & Dots.FullRow : value < 16 ? value % 8 : value;
                Counter = After(Counter);
                break;
            case >= Instruction.DdramAddress:
                Counter = (write.Value - Instruction.DdramAddress) / SecondLine * Line + write.Value % SecondLine;
                break;
            case >= Instruction.CgramAddress:
                Counter = TextPlaces + write.Value - Instruction.CgramAddress;
                break;
            case Instruction.ShiftLeft or Instruction.ShiftRight:
                Shift = (Shift + (write.Value == Instruction.ShiftLeft ? 1 : Line - 1)) % Line;
                break;
            case Instruction.Home:
                (Counter, Shift) = (0, 0);
                break;
            case >= Instruction.DisplayControl and < Instruction.Move:
                Control = write.Value;
                break;
            default:
                throw new InvalidOperationException($"The optimum does not model instruction {write.Value:X2}.");
        }
    }
}
