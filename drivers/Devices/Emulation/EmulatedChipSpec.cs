namespace CharConsole.Devices.Emulation;

/// <summary>
/// How an emulated chip behaves, by the reading of its datasheets that forgives less. It shares no figure with the
/// driver's traits, so that a mistake in one shows against the other. Times are in microseconds.
/// </summary>
internal sealed record EmulatedChipSpec(int InstructionTime, int DataTime, int HomeTime, int ClearTime, int PowerUpTime)
{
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

/// <summary>A chip that <see cref="EmulatedChip"/> can emulate.</summary>
internal interface IHasEmulatorSpec
{
    EmulatedChipSpec EmulatorSpec { get; }
}
