using System.Device.I2c;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>An MCP23008 or MCP23017. Pins that the display does not use are left as inputs, pulled up.</summary>
internal sealed class Mcp230xxPort : IExpanderPort
{
    private readonly I2cDevice _device;
    private readonly I2cWriter _writer;
    private readonly int _outputs;
    private readonly int _data;

    public Mcp230xxPort(I2cDevice device, ParallelPins pins, int ports)
    {
        _device = device;
        _writer = new(device);
        BytesPerState = ports;
        _outputs = Bits.Mask(pins.Wires.Select(wire => wire.Pin));
        _data = Bits.Mask(pins.Data);

        // Fails now if nothing is there, so that the wait for power-up starts once something is.
        Read();
    }

    public int BytesPerState { get; }

    public void SetUp(int state)
    {
        // On an MCP23017 this address is IOCON in bank 1, and so selects bank 0; in bank 0 it turns interrupts off.
        _device.Write([Mcp230xx.Configuration, 0]);
        _device.Write([Address(Mcp230xx.Configuration), Mcp230xx.ByteMode]);
        Write(Mcp230xx.Polarity, [0]);
        Write(Mcp230xx.PullUps, [(ushort)(~_outputs | _data)]);
        Write(Mcp230xx.Latch, [(ushort)state]);
        Release(false);
    }

    public void Send(ReadOnlySpan<ushort> states)
    {
        // After a power cut the pointer advances again, and a batch would be scattered over every register.
        if ((byte)Read(Mcp230xx.Configuration, 1) != Mcp230xx.ByteMode)
        {
            throw new ExpanderResetException();
        }

        Write(Mcp230xx.Port, states);
    }

    public void Release(bool released) => Write(Mcp230xx.Direction, [(ushort)(~_outputs | (released ? _data : 0))]);

    public int Read() => Read(Mcp230xx.Port, BytesPerState);

    public void Dispose() => _device.Dispose();

    private byte Address(byte register) => (byte)(register * BytesPerState);

    private int Read(byte register, int ports)
    {
        Span<byte> bytes = [0, 0];
        _device.WriteRead([Address(register)], bytes[..ports]);
        return bytes[1] << 8 | bytes[0];
    }

    private void Write(byte register, ReadOnlySpan<ushort> values)
    {
        Span<byte> bytes = stackalloc byte[values.Length * BytesPerState];
        for (var index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)(values[index / BytesPerState] >> (index % BytesPerState * 8));
        }

        _writer.Write([Address(register)], bytes, BytesPerState);
    }
}
