namespace CharConsole.Devices;

/// <summary>
/// How an emulated chip behaves, by the reading of its datasheets that forgives less. It is apart from the driver's
/// <see cref="Chip"/>, so that a mistake in one shows against the other. Times are in microseconds.
/// </summary>
internal sealed record EmulatedChipSpec(int InstructionTime, int DataTime, int HomeTime, int ClearTime, int PowerUpTime)
{
    public static EmulatedChipSpec Hd44780 { get; } = new(InstructionTime: 37, DataTime: 41, HomeTime: 1520, ClearTime: 1520, PowerUpTime: 40_000);

    public static EmulatedChipSpec Ks0066u { get; } = new(InstructionTime: 39, DataTime: 43, HomeTime: 1530, ClearTime: 1530, PowerUpTime: 40_000);

    public static EmulatedChipSpec Ws0010 { get; } = new(InstructionTime: 600, DataTime: 600, HomeTime: 600, ClearTime: 6200, PowerUpTime: 500_000)
    {
        MaxLineLength = 64,
        HasFontTables = true,
        HasPowerInstruction = true,
        StartsCountingUp = false,

        // Real modules have been seen to do no more than fill the memory.
        ClearGoesHome = false,
        PullsDataUp = false,
        ResyncZeros = 5,
    };

    /// <summary>The cells of a DDRAM line while it has two, by the longer reading.</summary>
    public int MaxLineLength { get; init; } = 40;

    public bool HasFontTables { get; init; }

    /// <summary>Whether it stays dark until that instruction has been sent.</summary>
    public bool HasPowerInstruction { get; init; }

    public bool StartsCountingUp { get; init; } = true;

    /// <summary>Whether Clear also resets the address, the shift and the counter's direction.</summary>
    public bool ClearGoesHome { get; init; } = true;

    /// <summary>Whether a data line that nothing drives reads as high.</summary>
    public bool PullsDataUp { get; init; } = true;

    /// <summary>How many zero nibbles in a row bring it into step; null if none do.</summary>
    public int? ResyncZeros { get; init; }
}
