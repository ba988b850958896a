using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>
/// A parallel port behind an I2C expander. Pin states are gathered and sent in one transaction: two a strobe, and one more
/// when RS or R/W must settle first. The wire is the clock, so a short wait is made of repeated states.
/// </summary>
internal sealed class ExpanderTransport(IExpanderPort port, ParallelPins pins, TimeSpan bitTime, IBoard board) : Transport(board)
{
    private const int BitsPerByte = 9;
    private const int StartAddressAndStopBits = 11;
    private const int StatesPerStrobe = 2;

    // Well within i2c-dev's 8192 bytes a message, and more than a whole frame needs at 100 kHz.
    private const int MaxBatchBytes = 4096;

    // From here up, sleeping is kinder to the bus than filling it.
    private static readonly TimeSpan LongDelay = TimeSpan.FromMilliseconds(1);

    private readonly ushort[] _batch = new ushort[MaxBatchBytes / port.BytesPerState];
    private readonly TimeSpan _stateTime = bitTime * BitsPerByte * port.BytesPerState;
    private readonly int[] _data = [.. pins.Data];
    private readonly int _rs = 1 << pins.Rs;
    private readonly int _rw = 1 << pins.Rw ?? 0;
    private readonly int _lights = Bits.Mask(pins.Lights);
    private int _enable = 1 << pins.E;
    private int _count;
    private int _state;
    private TimeSpan _delay;

    public override bool FourBit => _data.Length == 4;

    public override BusCosts Costs(TimeSpan wait)
    {
        var first = Math.Max(StatesPerStrobe, StatesIn(wait));
        var states = first + (FourBit ? StatesPerStrobe : 0);
        return new(states * _stateTime.Ticks, first > StatesPerStrobe ? 0 : _stateTime.Ticks, StartAddressAndStopBits * bitTime.Ticks);
    }

    public override void ResetPins()
    {
        Flush();
        WaitUntilReady();
        _state &= _lights;
        port.SetUp(_state);
    }

    public override void Select(int controller) => _enable = 1 << pins.Enables[controller];

    public override void Strobe(Register register, byte bits)
    {
        var state = StateFor(register, bits);
        var lead = Math.Max(StatesIn(_delay) - StatesPerStrobe, ((state ^ _state) & (_rs | _rw)) == 0 ? 0 : 1);
        if (_count + lead + StatesPerStrobe >= _batch.Length)
        {
            Flush();
        }

        if (_count == 0)
        {
            WaitUntilReady(_stateTime * StatesPerStrobe);
        }

        for (; lead > 0; lead--)
        {
            Add(state);
        }

        Add(state | _enable);
        Add(state);
        _delay = default;
    }

    public override byte ReadStrobe(Register register)
    {
        Flush();
        WaitUntilReady();
        var state = StateFor(register, byte.MaxValue) | _rw;
        port.Release(true);
        port.Send([(ushort)state, (ushort)(state | _enable)]);
        var levels = port.Read();
        port.Send([(ushort)state]);
        port.Release(false);
        _state = state;

        byte bits = 0;
        for (var index = 0; index < _data.Length; index++)
        {
            bits |= Bits.Of((levels >> _data[index] & 1) != 0, index, _data.Length);
        }

        return bits;
    }

    public override void DelayNext(TimeSpan time)
    {
        _delay = time > _delay ? time : _delay;
        if (_delay >= LongDelay || _count == 0)
        {
            Flush();
        }
    }

    public override void SetInitialLight(Light light) => _state = LevelsFor(light);

    public override void SetLight(Light light)
    {
        var state = _state & ~_lights | LevelsFor(light);
        if (state != _state)
        {
            Add(state);
        }
    }

    public override void Flush()
    {
        var batch = _batch.AsSpan(0, _count);
        _count = 0;
        if (!batch.IsEmpty)
        {
            port.Send(batch);
        }

        base.DelayNext(_delay);
        _delay = default;
    }

    protected override void Close() => port.Dispose();

    private int LevelsFor(Light light)
    {
        var lit = light.IsOn ? pins.LitBy(light.Color) : 0;
        return pins.BacklightActiveLow ? _lights & ~lit : lit;
    }

    private int StatesIn(TimeSpan time) => (int)Math.Ceiling(time / _stateTime);

    private int StateFor(Register register, byte bits)
    {
        var state = _state & _lights | (register == Register.Data ? _rs : 0);
        for (var index = 0; index < _data.Length; index++)
        {
            state |= Bits.Level(bits, index, _data.Length) ? 1 << _data[index] : 0;
        }

        return state;
    }

    private void Add(int state) => _batch[_count++] = (ushort)(_state = state);
}
