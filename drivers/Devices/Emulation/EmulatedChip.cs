using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A controller with the HD44780's instructions. Those that have more say only how they differ.</summary>
internal class EmulatedChip : EmulatedModule
{
    private const int SecondLine = 0x40;

    private readonly byte[] _ddram = new byte[128];
    private readonly byte[] _cgram = new byte[64];
    private readonly int _lineLength;
    private readonly double _slowness;
    private TimeSpan _busyUntil;
    private TimeSpan _poweredAt;
    private bool _inCgram;
    private bool _readIsStale;
    private int _shift;
    private byte _entry;
    private byte _control;
    private byte _mode;

    /// <param name="model">The module.</param>
    /// <param name="oledLineLength">40 or 64: the WS0010's datasheet says both.</param>
    /// <param name="kilohertz">An LCD's oscillator: 270 as in the datasheets, or down to 100 on a slow clone.</param>
    public EmulatedChip(IDisplayModel model, int oledLineLength = 64, int kilohertz = 270)
        : base(model)
    {
        Spec = ((IHasEmulatorSpec)model.Chip).EmulatorSpec;
        _lineLength = Math.Min(oledLineLength, Spec.MaxLineLength);
        _slowness = 270.0 / kilohertz;
        Reset(default);
    }

    /// <summary>Raised after each byte, while the glass may be half drawn.</summary>
    public event Action<Write>? Written;

    public EmulatedChipSpec Spec { get; }

    /// <summary>Whether it is as quick as the model's own waits say, where those are shorter than the datasheet's.</summary>
    public bool UsesModelTimes { get; init; }

    public int Address { get; protected set; }

    /// <summary>The last Function Set.</summary>
    public byte Function { get; private set; }

    public bool FourBit => (Function & Instruction.EightBit) == 0;

    protected bool IsInCgram => _inCgram;

    protected virtual bool IsPowered => !Spec.HasPowerInstruction || _mode == Instruction.PowerOn;

    protected virtual Rom Rom => Spec.HasFontTables ? Rom.Japanese + (Function & Instruction.FontTable) : Model.Rom;

    /// <summary>How many of the first codes show glyphs.</summary>
    protected virtual int GlyphCodes => Glass.DefaultGlyphCodes;

    protected int Shift => _shift;

    private bool TwoLines => (Function & Instruction.TwoLines) != 0;

    private int Ring => TwoLines ? _lineLength : 2 * _lineLength;

    private int Direction => (_entry & Instruction.Increment) != 0 ? 1 : -1;

    private byte[] Memory => _inCgram ? _cgram : _ddram;

    public override void PowerUp(TimeSpan now) => Reset(now);

    public override IEmulatedPort CreateParallelPort(ParallelPins pins) => new EmulatedParallelPort(this, pins);

    public bool IsBusy(TimeSpan now) => now < _poweredAt || now < _busyUntil;

    /// <summary>Whether it takes a strobe now. If not, that is a violation.</summary>
    public override bool Accepts(TimeSpan now)
    {
        if (IsBusy(now))
        {
            Report(now < _poweredAt ? "write before power-up" : "write while busy");
        }

        return !IsBusy(now);
    }

    public override void Execute(Write write, TimeSpan now)
    {
        Writes++;
        if (write.Register == Register.Data)
        {
            Store(write.Value);
        }
        else
        {
            Instruct(write.Value, now);
        }

        _busyUntil = now + BusyTime(write);
        Written?.Invoke(write);
    }

    /// <summary>What it would answer to a read.</summary>
    public byte Peek(Register register, TimeSpan now) =>
        register == Register.Data ? Memory[Address] : (byte)((IsBusy(now) ? Instruction.BusyFlag : 0) | Address);

    public void FinishRead(Register register, TimeSpan now)
    {
        if (register == Register.Data && Accepts(now))
        {
            if (_readIsStale)
            {
                Report("read of memory straight after a write");
            }

            Advance(Direction);
            _busyUntil = now + BusyTime(Write.Data(0));
        }
    }

    public override Glass Snapshot(bool backlight)
    {
        var split = Model is { Columns: 16, Rows: 1, Split: true };
        var on = (_control & Instruction.DisplayOn) != 0 && IsPowered;
        var codes = new byte[Model.Columns * Model.Rows];
        var cursor = default(Cursor);
        for (var cell = 0; cell < codes.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, split ? 8 : Model.Columns);
            var address = AddressOf(column, row);
            var driven = on && (TwoLines || row % 2 == 0);
            codes[cell] = driven ? _ddram[address] : (byte)' ';
            if (driven && !_inCgram && address == Address && (CursorStyle)(_control & 3) is not CursorStyle.Hidden and var style)
            {
                cursor = new(cell % Model.Columns, cell / Model.Columns, style);
            }
        }

        return new(Model, Rom, codes, Glass.Shapes(codes, _cgram, GlyphCodes))
        {
            Cursor = cursor,
            IsOn = on,
            Light = backlight ? Light.On : Light.Off,
        };
    }

    protected static int Wrap(int value, int length) => (value % length + length) % length;

    /// <summary>The address that a cell shows.</summary>
    protected virtual int AddressOf(int column, int row) => row % 2 * SecondLine + Wrap(row / 2 * Model.Columns + column + _shift, Ring);

    private void Reset(TimeSpan now)
    {
        Array.Fill(_ddram, (byte)' ');
        new Random(1).NextBytes(_cgram);
        Address = 0;
        _shift = 0;
        _inCgram = false;
        _control = 0;
        _mode = 0;
        Function = Instruction.EightBit;
        _entry = Spec.StartsCountingUp ? Instruction.Increment : default;
        _busyUntil = default;
        _poweredAt = now + TimeSpan.FromMicroseconds(Spec.PowerUpTime);
    }

    private TimeSpan BusyTime(Write write)
    {
        var slow = write is { Register: Register.Instruction, Value: Instruction.Clear }
            || (write is { Register: Register.Instruction, Value: Instruction.Home } && Spec.HomeTime == Spec.ClearTime);
        var stated = !UsesModelTimes ? null : slow ? Model.ClearTime : Model.WriteTime;
        return stated < DatasheetTime(write) ? stated.Value : DatasheetTime(write);
    }

    private TimeSpan DatasheetTime(Write write) => TimeSpan.FromMicroseconds(_slowness * write switch
    {
        { Register: Register.Data } => Spec.DataTime,
        { Value: Instruction.Clear } => Spec.ClearTime,
        { Value: >= Instruction.Home and < Instruction.EntryMode } => Spec.HomeTime,
        _ => Spec.InstructionTime,
    });

    protected virtual void Store(byte value)
    {
        Memory[Address] = value;
        _readIsStale = true;
        Advance(Direction);
        _shift += !_inCgram && (_entry & Instruction.ShiftOnWrite) != 0 ? Direction : 0;
    }

    protected virtual void Advance(int step)
    {
        var (line, cell) = Math.DivRem(Address, SecondLine);
        var next = Wrap((TwoLines ? line * _lineLength + cell : Address) + step, 2 * _lineLength);
        Address = _inCgram ? Wrap(Address + step, _cgram.Length)
            : TwoLines ? next / _lineLength * SecondLine + next % _lineLength
            : next;
    }

    protected virtual void Instruct(byte value, TimeSpan now)
    {
        var right = (value & Instruction.ToTheRight) != 0;
        switch (value)
        {
            case >= Instruction.CgramAddress:
                _inCgram = value < Instruction.DdramAddress;
                _readIsStale = false;
                Address = value & (Memory.Length - 1);
                break;
            case >= Instruction.FunctionSet:
                Function = value;
                break;
            case >= Instruction.Move when Spec.HasPowerInstruction && (value & Instruction.ModeAndPower) == Instruction.ModeAndPower:
                _mode = (byte)(value & (Instruction.Graphics | Instruction.PowerOn));
                break;
            case >= Instruction.ShiftLeft:
                _shift += right ? -1 : 1;
                break;
            case >= Instruction.Move:
                Advance(right ? 1 : -1);
                _readIsStale = false;
                break;
            case >= Instruction.DisplayControl:
                _control = value;
                break;
            case >= Instruction.EntryMode:
                _entry = value;
                break;
            case >= Instruction.Home:
                Address = 0;
                _shift = 0;
                _inCgram = false;
                break;
            case Instruction.Clear:
                Array.Fill(_ddram, (byte)' ');
                if (Spec.ClearGoesHome)
                {
                    Address = 0;
                    _shift = 0;
                    _inCgram = false;
                    _entry |= Instruction.Increment;
                }

                break;
        }
    }
}
