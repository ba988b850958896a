using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>A frame in the controller's terms: a code for each cell, and the slots that those codes need.</summary>
internal sealed class EncodedFrame(int cells) : IDisplayMemory
{
    /// <summary>Row by row. Codes below eight are slots.</summary>
    public byte[] Codes { get; } = new byte[cells];

    /// <summary>Null where the slot may hold anything.</summary>
    public Dots?[] Slots { get; } = new Dots?[Cgram.Slots];

    /// <summary>The cell with the cursor, if that is shown.</summary>
    public int? Cursor { get; set; }

    /// <summary>The Display Control instruction.</summary>
    public byte Control { get; set; } = Instruction.DisplayControl | Instruction.DisplayOn;

    public bool IsOn => (Control & Instruction.DisplayOn) != 0;

    public byte CodeAt(int cell) => Codes[cell];

    public Dots? Slot(int slot) => Slots[slot];
}
