using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A chip on the emulated I2C bus.</summary>
internal interface IEmulatedI2cTarget
{
    /// <summary>The pins that it drives.</summary>
    PinLevels Levels { get; }

    void PowerUp();

    /// <param name="value">The byte.</param>
    /// <param name="index">Its place in the message.</param>
    /// <param name="now">When its last bit arrives.</param>
    void Write(byte value, int index, TimeSpan now);

    /// <param name="pulledLow">The pins that the display or a key holds low.</param>
    byte Read(ulong pulledLow);
}

internal sealed class EmulatedPcf8574(IEmulatedPort display) : IEmulatedI2cTarget
{
    public PinLevels Levels { get; private set; }

    public void PowerUp() => Levels = new(byte.MaxValue, byte.MaxValue);

    public void Write(byte value, int index, TimeSpan now) => display.Change(Levels = new(value, byte.MaxValue), now);

    public byte Read(ulong pulledLow) => (byte)(Levels.High & ~pulledLow);
}

/// <summary>An MCP23008, or an MCP23017 in bank 0.</summary>
internal sealed class EmulatedMcp230xx(IEmulatedPort display, int ports) : IEmulatedI2cTarget
{
    private const int Registers = Mcp230xx.Latch + 1;

    private readonly byte[] _registers = new byte[Registers * ports];
    private int _pointer;

    public PinLevels Levels => new(Both(Mcp230xx.Latch), ~Both(Mcp230xx.Direction) & (1UL << 8 * ports) - 1);

    public void PowerUp()
    {
        Array.Clear(_registers);
        _registers.AsSpan(0, ports).Fill(byte.MaxValue);
    }

    public void Write(byte value, int index, TimeSpan now)
    {
        if (index == 0)
        {
            _pointer = value % _registers.Length;
            return;
        }

        var (register, port) = Next();
        _registers[(register == Mcp230xx.Port ? Mcp230xx.Latch : register) * ports + port] = value;
        display.Change(Levels, now);
    }

    public byte Read(ulong pulledLow)
    {
        var (register, port) = Next();
        var pins = Levels.High & Levels.Driven | ~Levels.Driven & ~pulledLow & (Both(Mcp230xx.PullUps) | display.Output.High);
        return register == Mcp230xx.Port ? (byte)(pins >> 8 * port) : _registers[register * ports + port];
    }

    private ulong Both(int register) => (ulong)(_registers[register * ports] | (ports == 2 ? _registers[register * ports + 1] << 8 : 0));

    private (int Register, int Port) Next()
    {
        var (register, port) = Math.DivRem(_pointer, ports);
        var byteMode = (_registers[Mcp230xx.Configuration * ports] & Mcp230xx.ByteMode) != 0;
        _pointer = byteMode ? register * ports + (port + 1) % ports : (_pointer + 1) % _registers.Length;
        return (register, register == Mcp230xx.Configuration ? 0 : port);
    }
}

/// <summary>A controller's own port: a control byte gives RS for the bytes after it.</summary>
internal sealed class EmulatedNativeI2c(EmulatedModule chip) : IEmulatedI2cTarget
{
    private const byte DataFollows = 0x40;

    private Register _register;

    public PinLevels Levels => default;

    public void PowerUp() => _register = default;

    public void Write(byte value, int index, TimeSpan now)
    {
        if (index == 0)
        {
            _register = (value & DataFollows) != 0 ? Register.Data : Register.Instruction;
        }
        else if (chip.Accepts(now))
        {
            chip.Execute(new(_register, value), now);
        }
    }

    public byte Read(ulong pulledLow)
    {
        chip.Report("read of a write-only I2C port");
        return byte.MaxValue;
    }
}
