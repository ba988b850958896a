namespace CharConsole.Devices.Protocol;

/// <summary>The RS line.</summary>
internal enum Register : byte
{
    Instruction,
    Data,
}

/// <summary>One byte for the controller.</summary>
internal readonly record struct Write(Register Register, byte Value)
{
    public static Write Instruction(int value) => new(Register.Instruction, (byte)value);

    public static Write Data(int value) => new(Register.Data, (byte)value);
}

/// <summary>The instruction set, each instruction followed by its bits.</summary>
internal static class Instruction
{
    public const byte Clear = 0x01;

    // Never 0x03: on a WS0010 bit 0 is a test bit.
    public const byte Home = 0x02;

    public const byte EntryMode = 0x04;
    public const byte Increment = 0x02;
    public const byte ShiftOnWrite = 0x01;

    public const byte DisplayControl = 0x08;
    public const byte DisplayOn = 0x04;
    public const byte CursorOn = 0x02;
    public const byte BlinkOn = 0x01;

    public const byte Move = 0x10;
    public const byte WholeDisplay = 0x08;
    public const byte ToTheRight = 0x04;
    public const byte ShiftLeft = Move | WholeDisplay;
    public const byte ShiftRight = Move | WholeDisplay | ToTheRight;

    // WS0010 only, and missing from Newhaven's tables. It shares its top nibble with Move.
    public const byte ModeAndPower = 0x13;
    public const byte Graphics = 0x08;
    public const byte PowerOn = 0x04;

    public const byte FunctionSet = 0x20;
    public const byte EightBit = 0x10;
    public const byte TwoLines = 0x08;
    public const byte TallFont = 0x04;
    public const byte FontTable = 0x03;

    public const byte CgramAddress = 0x40;
    public const byte DdramAddress = 0x80;

    // In the status byte, above the address counter.
    public const byte BusyFlag = 0x80;
}
