using System.Device.I2c;
using System.Runtime.InteropServices;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>A controller's own I2C port. A run of bytes for one register is one message, if the chip keeps up with the wire.</summary>
internal sealed class I2cTransport(I2cDevice device, TimeSpan bitTime, IBoard board) : Transport(board)
{
    // A message's first byte.
    private const byte InstructionsFollow = 0x00;
    private const byte DataFollows = 0x40;

    private const int BitsPerByte = 9;

    // The start, the address and the control byte; and the stop.
    private const int BitsBefore = 1 + 2 * BitsPerByte;
    private const int BitsAround = BitsBefore + 1;

    private readonly I2cWriter _writer = new(device);
    private readonly List<byte> _run = [];
    private Register _register;
    private TimeSpan _delay;

    public override BusCosts Costs(TimeSpan wait) => wait <= bitTime * BitsPerByte
        ? new(BitsPerByte * bitTime.Ticks, BitsAround * bitTime.Ticks, BitsAround * bitTime.Ticks)
        : new(Math.Max(wait.Ticks, (BitsAround + BitsPerByte) * bitTime.Ticks));

    public override void Strobe(Register register, byte bits)
    {
        if (register != _register || _delay > bitTime * BitsPerByte)
        {
            Flush();
        }

        _register = register;
        _run.Add(bits);
        _delay = default;
    }

    public override void DelayNext(TimeSpan time)
    {
        _delay = time > _delay ? time : _delay;
        if (_run.Count == 0)
        {
            Flush();
        }
    }

    public override void Flush()
    {
        if (_run.Count > 0)
        {
            WaitUntilReady(bitTime * (BitsBefore + BitsPerByte));
            _writer.Write([_register == Register.Data ? DataFollows : InstructionsFollow], CollectionsMarshal.AsSpan(_run));
            _run.Clear();
        }

        base.DelayNext(_delay);
        _delay = default;
    }

    protected override void Close() => device.Dispose();
}
