using System.Device.Gpio;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>A parallel port on GPIO: 6800, where E idles low and R/W tells a read, or 8080, where /WR and /RD idle high.</summary>
internal sealed class ParallelTransport : Transport
{
    private readonly GpioLines _lines;
    private readonly ParallelPins _pins;
    private readonly int[] _data;
    private readonly int _readStrobe;
    private readonly PinValue _idle;
    private int _strobe;
    private bool _released;

    public ParallelTransport(GpioController gpio, ParallelPins pins, int readStrobe, PinValue idle, IBoard board)
        : base(board)
    {
        _lines = new(gpio);
        _pins = pins;
        _data = [.. pins.Data];
        _readStrobe = readStrobe;
        _idle = idle;
        _strobe = pins.E;

        // The strobes first: until they are idle, the display may be driving the data lines.
        foreach (var strobe in pins.Enables.Prepend(readStrobe).Distinct())
        {
            _lines.Claim(strobe, idle);
        }

        foreach (var pin in (int[])[.. pins.Rw is { } rw ? [rw] : Array.Empty<int>(), pins.Rs, .. _data])
        {
            _lines.Claim(pin, PinValue.Low);
        }
    }

    public override bool FourBit => _data.Length == 4;

    // The pins change while the last write is still being waited out, so only the pulses add to it.
    public override BusCosts Costs(TimeSpan wait) => new((wait + PinTime * (FourBit ? 6 : 3)).Ticks);

    public override void Select(int controller) => _strobe = _pins.Enables[controller];

    public override void Strobe(Register register, byte bits)
    {
        SetBusDirection(released: false);
        _lines.Set(_pins.Rs, register == Register.Data);
        for (var index = 0; index < _data.Length; index++)
        {
            _lines.Set(_data[index], Bits.Level(bits, index, _data.Length));
        }

        BeginPulse(_strobe);
        EndPulse(_strobe);
    }

    public override byte ReadStrobe(Register register)
    {
        SetBusDirection(released: true);
        _lines.Set(_pins.Rs, register == Register.Data);
        BeginPulse(_readStrobe);
        byte bits = 0;
        for (var index = 0; index < _data.Length; index++)
        {
            bits |= Bits.Of(_lines.Get(_data[index]), index, _data.Length);
        }

        EndPulse(_readStrobe);
        return bits;
    }

    public override void SetInitialLight(Light light)
    {
        if (_pins.Backlight is { } pin)
        {
            _lines.Claim(pin, light.IsOn != _pins.BacklightActiveLow);
        }
    }

    public override void SetLight(Light light)
    {
        if (_pins.Backlight is { } pin)
        {
            _lines.Set(pin, light.IsOn != _pins.BacklightActiveLow);
        }
    }

    protected override void Close() => _lines.Dispose();

    private void BeginPulse(int strobe)
    {
        DelayNext(PinTime);
        WaitUntilReady();
        _lines.Set(strobe, !_idle);
        Sleep(PinTime);
    }

    private void EndPulse(int strobe)
    {
        _lines.Set(strobe, _idle);
        Sleep(PinTime);
    }

    // The display drives the lines only during a read strobe, so the order does not matter between strobes.
    private void SetBusDirection(bool released)
    {
        if (released == _released)
        {
            return;
        }

        _released = released;
        if (_pins.Rw is { } rw)
        {
            _lines.Set(rw, released);
        }

        foreach (var pin in _data)
        {
            if (released)
            {
                _lines.Release(pin);
            }
            else
            {
                _lines.Claim(pin, PinValue.Low);
            }
        }
    }
}
