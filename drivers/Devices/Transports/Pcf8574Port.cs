using System.Device.I2c;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>A PCF8574: each byte written is the state of its pins, and a pin set high can be read.</summary>
internal sealed class Pcf8574Port : IExpanderPort
{
    private readonly I2cDevice _device;
    private readonly I2cWriter _writer;
    private readonly int _enable;
    private readonly int _lights;
    private readonly bool _watchesPower;
    private bool _reading;

    /// <param name="device">The chip.</param>
    /// <param name="pins">How it is wired.</param>
    /// <param name="watchesPower">Check for a power cut before each batch, for a display that no timer resynchronises.</param>
    public Pcf8574Port(I2cDevice device, ParallelPins pins, bool watchesPower)
    {
        _device = device;
        _writer = new(device);
        _enable = Bits.Mask(pins.Enables);
        _lights = Bits.Mask(pins.Lights);
        _watchesPower = watchesPower;

        // Fails now if nothing is there, so that the wait for power-up starts once something is.
        Read();
    }

    public int BytesPerState => 1;

    // It powers up with every pin high, E too, and nothing else may change as E falls.
    public void SetUp(int state) => _device.Write([(byte)(~(_enable | _lights) | state & _lights), (byte)state]);

    public void Send(ReadOnlySpan<ushort> states)
    {
        if (_watchesPower && !_reading && (Read() & _enable) != 0)
        {
            throw new ExpanderResetException();
        }

        Span<byte> bytes = stackalloc byte[states.Length];
        for (var index = 0; index < states.Length; index++)
        {
            bytes[index] = (byte)states[index];
        }

        _writer.Write([], bytes);
    }

    public void Release(bool released) => _reading = released;

    public int Read() => _device.ReadByte();

    public void Dispose() => _device.Dispose();
}
