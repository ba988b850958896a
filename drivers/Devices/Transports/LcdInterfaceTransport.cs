using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;
using Iot.Device.CharacterLcd;

namespace CharConsole.Devices.Transports;

/// <summary>Adapts an <see cref="LcdInterface"/>. It only sends whole bytes, so on four wires strobes go out in pairs.</summary>
internal sealed class LcdInterfaceTransport(LcdInterface lcd, IBoard board, TimeSpan wireTime, IDisposable? device) : Transport(board)
{
    private LcdInterface _lcd = lcd;
    private byte? _firstNibble;
    private bool _backlight = true;
    private bool _used;

    /// <summary>Makes a new interface, whose constructor is the only way to send the lone nibbles of a resync.</summary>
    public Func<LcdInterface>? Reopen { get; init; }

    public override bool FourBit => !_lcd.EightBitMode;

    public override bool SyncsItself => FourBit;

    public override BusCosts Costs(TimeSpan wait) => new((wait + wireTime).Ticks);

    public override void ResetPins()
    {
        // A new interface lights the backlight, so a dark display waits for the first repair after it wakes.
        if (FourBit && _used && _backlight && Reopen is { } reopen)
        {
            WaitUntilReady();
            _lcd.Dispose();
            _lcd = reopen();
            _firstNibble = null;
        }
    }

    public override void Strobe(Register register, byte bits)
    {
        if (FourBit && _firstNibble is null)
        {
            _firstNibble = bits;
            return;
        }

        var value = _firstNibble is { } high ? (byte)(high & 0xF0 | bits >> 4) : bits;
        _firstNibble = null;
        _used = true;
        WaitUntilReady();
        if (register == Register.Data)
        {
            _lcd.SendData(value);
        }
        else
        {
            _lcd.SendCommand(value);
        }
    }

    public override void SetLight(Light light)
    {
        if (light.IsOn != _backlight)
        {
            _backlight = light.IsOn;
            _lcd.BacklightOn = _backlight;
        }
    }

    protected override void Close()
    {
        _lcd.Dispose();
        device?.Dispose();
    }
}
