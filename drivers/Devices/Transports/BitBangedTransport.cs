using System.Device.Gpio;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>The WS0010's serial port on GPIO. The clock idles high, and /CS rises after each word.</summary>
internal sealed class BitBangedTransport : Transport
{
    private readonly GpioLines _lines;
    private readonly SerialPins _pins;

    public BitBangedTransport(GpioController gpio, SerialPins pins, IBoard board)
        : base(board)
    {
        _lines = new(gpio);
        _pins = pins;
        _lines.Claim(pins.Select, PinValue.High);
        _lines.Claim(pins.Clock, PinValue.High);
        _lines.Claim(pins.Data, PinValue.Low);
        if (pins.DataOut is { } dataOut)
        {
            _lines.Release(dataOut);
        }
    }

    public override BusCosts Costs(TimeSpan wait) => new((wait + PinTime * (2 * SerialWord.Length + 1)).Ticks);

    public override void Strobe(Register register, byte bits)
    {
        SendWord(SerialWord.Of(register, bits));
        Deselect();
    }

    // The eight bits after a read's header are dummy clocks; the answer comes on the eight after those.
    public override byte ReadStrobe(Register register)
    {
        SendWord(SerialWord.Of(register, SerialWord.Read));
        var bits = 0;
        for (var bit = 0; bit < 8; bit++)
        {
            Clock(false);
            bits = bits << 1 | (_lines.Get(_pins.DataOut!.Value) ? 1 : 0);
        }

        Deselect();
        return (byte)bits;
    }

    protected override void Close() => _lines.Dispose();

    private void SendWord(int word)
    {
        WaitUntilReady();
        _lines.Set(_pins.Select, PinValue.Low);
        for (var bit = SerialWord.Length - 1; bit >= 0; bit--)
        {
            Clock((word >> bit & 1) != 0);
        }
    }

    private void Clock(bool level)
    {
        _lines.Set(_pins.Clock, PinValue.Low);
        _lines.Set(_pins.Data, level);
        Sleep(PinTime);
        _lines.Set(_pins.Clock, PinValue.High);
        Sleep(PinTime);
    }

    private void Deselect()
    {
        _lines.Set(_pins.Select, PinValue.High);
        Sleep(PinTime);
    }
}
