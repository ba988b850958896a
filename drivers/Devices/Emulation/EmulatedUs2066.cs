using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A US2066. What its pins would decide starts at the worst: the wrong lines, ROM and way up, and no glyphs.</summary>
internal sealed class EmulatedUs2066(IDisplayModel model) : EmulatedChip(model)
{
    private const int LineAddress = 0x20;
    private const int LineLength = 20;
    private const int Lines = 4;

    private const byte SelectRom = 0x72;
    private const byte SetRegulator = 0x71;
    private const byte SetContrast = 0x81;

    private Modes _modes = new(model);

    public byte Contrast => _modes.Contrast;

    protected override Rom Rom => _modes.Rom;

    protected override int GlyphCodes => _modes.GlyphCodes;

    public override void PowerUp(TimeSpan now)
    {
        base.PowerUp(now);
        _modes = new(Model);
    }

    public override void Execute(Write write, TimeSpan now)
    {
        var awaiting = _modes.Awaiting;
        _modes.Awaiting = null;
        if (awaiting is { } command && (write.Register == Register.Data) == (command is SelectRom or SetRegulator))
        {
            Writes++;
            TakeValue(command, write.Value);
            return;
        }

        if (awaiting is not null || (_modes.IsInOledSet && write.Register == Register.Data))
        {
            Report("a byte with the wrong RS");
        }

        base.Execute(write, now);
    }

    // Each direction is the reader's, who has mounted it as its model says.
    protected override int AddressOf(int column, int row)
    {
        column = _modes.IsMirrored == Model.UpsideDown ? column : Model.Columns - 1 - column;
        row = _modes.IsFlipped == Model.UpsideDown ? row : Model.Rows - 1 - row;
        return _modes.HasFourLines ? row * LineAddress + Wrap(column + Shift, LineLength) : base.AddressOf(column, row);
    }

    protected override void Advance(int step)
    {
        if (IsInCgram || !_modes.HasFourLines)
        {
            base.Advance(step);
            return;
        }

        var next = Wrap(Address / LineAddress * LineLength + Address % LineAddress + step, Lines * LineLength);
        Address = next / LineLength * LineAddress + next % LineLength;
    }

    protected override void Instruct(byte value, TimeSpan now)
    {
        if (_modes.IsExtended && value is 0x78 or 0x79)
        {
            _modes.IsInOledSet = value == 0x79;
        }
        else if (_modes.IsInOledSet)
        {
            InstructOledSet(value);
        }
        else if (value >> 5 == 1)
        {
            _modes.IsExtended = (value & 0x02) != 0;
            base.Instruct(value, now);
        }
        else if (_modes.IsExtended && value != Instruction.Clear)
        {
            InstructExtended(value);
        }
        else
        {
            base.Instruct(value, now);
        }
    }

    private void InstructOledSet(byte value)
    {
        if (value is 0x23 or SetContrast or 0xD5 or (>= 0xD9 and <= 0xDC))
        {
            _modes.Awaiting = value;
        }
        else
        {
            Report("instruction from another set");
        }
    }

    private void InstructExtended(byte value)
    {
        switch (value)
        {
            case >= 0x04 and <= 0x07:
                _modes.IsMirrored = (value & 0x01) != 0;
                _modes.IsFlipped = (value & 0x02) == 0;
                break;
            case >= 0x08 and <= 0x0F:
                _modes.HasFourLines = (value & 0x01) != 0;
                break;
            case SelectRom or SetRegulator:
                _modes.Awaiting = value;
                break;
            case not 0x80:
                Report("instruction from another set");
                break;
        }
    }

    private void TakeValue(byte command, byte value)
    {
        if (command == SetContrast)
        {
            _modes.Contrast = value;
        }
        else if (command == SelectRom)
        {
            _modes.Rom = Rom.Us2066A + (value >> 2 & 0x03) % 3;
            _modes.GlyphCodes = (value & 0x03) switch { 0 => 16, 1 => 8, 2 => 6, _ => 0 };
        }
    }

    private sealed class Modes(IDisplayModel model)
    {
        public bool IsExtended { get; set; }

        public bool IsInOledSet { get; set; }

        /// <summary>The instruction whose value comes next.</summary>
        public byte? Awaiting { get; set; }

        public bool HasFourLines { get; set; } = model.Rows <= 2;

        public bool IsMirrored { get; set; } = !model.UpsideDown;

        public bool IsFlipped { get; set; } = !model.UpsideDown;

        public Rom Rom { get; set; } = model.Rom == Rom.Us2066A ? Rom.Us2066C : Rom.Us2066A;

        public int GlyphCodes { get; set; }

        public byte Contrast { get; set; } = 0x7F;
    }
}
