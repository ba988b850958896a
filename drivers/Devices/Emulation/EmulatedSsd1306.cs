using CharConsole.Devices.Models;
using CharConsole.Devices.Planning;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>An SSD1306 or an SH1106. It starts with noise in its memory, and is dark unless it is set up for its panel.</summary>
internal sealed class EmulatedSsd1306(IDisplayModel model, bool isSh1106) : EmulatedModule(model)
{
    private const int PanelWidth = 128;
    private const int MemoryLines = 64;
    private const int Pages = MemoryLines / Dots.Height;

    // The instructions that take values. The last of each is all that is kept.
    private const byte Addressing = 0x20;
    private const byte SetContrast = 0x81;
    private const byte Ssd1306Pump = 0x8D;
    private const byte SetLines = 0xA8;
    private const byte Sh1106Pump = 0xAD;
    private const byte Offset = 0xD3;
    private const byte Wiring = 0xDA;

    private const byte ByPage = 2;

    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(1);

    private readonly int _width = isSh1106 ? 132 : PanelWidth;
    private readonly int _lines = model.Rows * Dots.Height * model.DotHeight;
    private readonly byte[] _memory = new byte[Pages * 132];
    private readonly byte[] _values = new byte[256];
    private (byte Instruction, int Values) _awaiting;
    private Switches _switches;
    private int _page;
    private int _column;
    private int _firstLine;
    private TimeSpan _poweredAt;

    [Flags]
    private enum Switches
    {
        On = 1,
        Mirrored = 2,
        Flipped = 4,
        AllLit = 8,
        Inverted = 16,
    }

    public byte Contrast => _values[SetContrast];

    private bool IsVisible
    {
        get
        {
            var isPumped = isSh1106 ? (_values[Sh1106Pump] & 0x01) != 0 : (_values[Ssd1306Pump] & 0x04) != 0;
            var isInterleaved = (_values[Wiring] & 0x10) != 0;
            var suitsPanel = _values[SetLines] % MemoryLines == _lines - 1 && isInterleaved == (_lines == MemoryLines);
            return _switches.HasFlag(Switches.On) && isPumped && suitsPanel;
        }
    }

    public override void PowerUp(TimeSpan now)
    {
        new Random(1).NextBytes(_memory);
        Array.Clear(_values);
        _values[Addressing] = ByPage;
        _awaiting = default;
        _switches = default;
        _page = 0;
        _column = 0;
        _firstLine = 0;
        _poweredAt = now + PowerUpTime;
    }

    public override bool Accepts(TimeSpan now)
    {
        if (now < _poweredAt)
        {
            Report("write before power-up");
        }

        return now >= _poweredAt;
    }

    public override void Execute(Write write, TimeSpan now)
    {
        Writes++;
        if (write.Register == Register.Data)
        {
            Store(write.Value);
        }
        else if (_awaiting.Values > 0)
        {
            _values[_awaiting.Instruction] = write.Value;
            _awaiting.Values--;
        }
        else
        {
            _awaiting = (write.Value, ValuesOf(write.Value));
            Instruct(write.Value);
        }
    }

    // A cursor is known by the gap before its cell, which has the dots that it inverts.
    public override Glass Snapshot(bool backlight)
    {
        var shapes = new Dots?[Model.Columns * Model.Rows];
        var cursor = default(Cursor);
        var isVisible = IsVisible;
        Span<byte> rows = stackalloc byte[Dots.Height];
        for (var cell = 0; cell < shapes.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, Model.Columns);
            var gap = isVisible ? ColumnAt(column * Raster.Pitch, row) : 0;
            rows.Clear();
            for (var x = 1; isVisible && x < Raster.Pitch; x++)
            {
                for (var dots = ColumnAt(column * Raster.Pitch + x, row) ^ gap; dots != 0; dots &= dots - 1)
                {
                    rows[int.TrailingZeroCount(dots)] |= (byte)(1 << (Dots.Width - x));
                }
            }

            shapes[cell] = Dots.FromRows(rows);
            cursor = gap == 0 ? cursor : new(column, row, StyleOf(gap));
        }

        return new(Model, Model.Rom, new byte[shapes.Length], shapes) { Cursor = cursor, IsOn = isVisible, Light = Light.On };
    }

    private static CursorStyle StyleOf(int gap) =>
        gap switch { 0x80 => CursorStyle.Underline, 0xFF => CursorStyle.Blink, _ => CursorStyle.Underline | CursorStyle.Blink };

    private static Switches SwitchOf(byte instruction) =>
        instruction switch { < 0xA4 => Switches.Mirrored, < 0xA6 => Switches.AllLit, < 0xA8 => Switches.Inverted, _ => Switches.On };

    private int ValuesOf(byte instruction) => instruction switch
    {
        SetContrast or SetLines or Offset or Wiring or 0xD5 or 0xD9 or 0xDB => 1,
        Sh1106Pump => isSh1106 ? 1 : 0,
        _ when isSh1106 => 0,
        Addressing or Ssd1306Pump => 1,
        0x21 or 0x22 or 0xA3 => 2,
        0x29 or 0x2A => 5,
        0x26 or 0x27 => 6,
        _ => 0,
    };

    private void Store(byte dots)
    {
        if (_values[Addressing] % 4 != ByPage)
        {
            Report("data outside page mode, which is not emulated");
        }
        else if (_column < _width)
        {
            _memory[_page * _width + _column++] = dots;
        }
    }

    private void Instruct(byte value)
    {
        switch (value)
        {
            case < 0x10:
                _column = _column & 0xF0 | value;
                break;
            case < 0x20:
                _column = _column & 0x0F | (value & 0x0F) << 4;
                break;
            case >= 0x40 and < 0x80:
                _firstLine = value % MemoryLines;
                break;
            case >= 0xB0 and < 0xB8:
                _page = value % Pages;
                break;
            case >= 0xC0 and < 0xD0:
                Set(Switches.Flipped, (value & 0x08) != 0);
                break;
            case 0xA0 or 0xA1 or (>= 0xA4 and <= 0xA7) or 0xAE or 0xAF:
                Set(SwitchOf(value), (value & 0x01) != 0);
                break;
            default:
                var isKnown = _awaiting.Values > 0 || value == 0xE3 || (isSh1106 ? value is >= 0x30 and <= 0x33 : value == 0x2E);
                if (!isKnown)
                {
                    Report("unknown instruction");
                }

                break;
        }
    }

    private void Set(Switches named, bool isOn) => _switches = isOn ? _switches | named : _switches & ~named;

    // The eight dots of a row of cells, as a reader sees them who has mounted it as its model says.
    private int ColumnAt(int x, int row)
    {
        var isUpright = _switches.HasFlag(Switches.Flipped) != Model.UpsideDown;
        var scroll = _firstLine + _values[Offset];
        var column = (_width - PanelWidth) / 2 + (_switches.HasFlag(Switches.Mirrored) != Model.UpsideDown ? x : PanelWidth - 1 - x);
        var dots = 0;
        for (var y = 0; y < Dots.Height; y++)
        {
            var seen = (row * Dots.Height + y) * Model.DotHeight;
            var line = ((isUpright ? seen : _lines - 1 - seen) + scroll) % MemoryLines;
            dots |= (_memory[line / Dots.Height * _width + column] >> line % Dots.Height & 1) << y;
        }

        return _switches.HasFlag(Switches.AllLit) ? byte.MaxValue : _switches.HasFlag(Switches.Inverted) ? dots ^ byte.MaxValue : dots;
    }
}
