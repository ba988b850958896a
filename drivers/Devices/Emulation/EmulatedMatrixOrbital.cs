using System.Drawing;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>A Matrix Orbital module, or Adafruit's backpack. Either counts what the backpack would write to its EEPROM.</summary>
internal sealed class EmulatedMatrixOrbital(IDisplayModel model) : EmulatedSerialModule(model, speed: 19_200)
{
    private const byte Escape = 0xFE;
    private const byte Lk204 = 0x09;

    private readonly List<byte> _command = [];
    private Color _colour = Color.FromArgb(255, 255, 255);
    private int _brightness = byte.MaxValue;
    private bool _isLit;
    private bool _scrolls = true;
    private bool _wraps;
    private bool _reportsReleases;

    /// <summary>Whether it is the backpack, which answers nothing, always wraps, and keeps its scrolling through a power cut.</summary>
    public bool IsAdafruit { get; init; }

    /// <summary>What it sends when it is asked for its model, if that is not the usual.</summary>
    public byte[]? Answer { get; init; }

    /// <summary>Whether the backpack has been told its size.</summary>
    public bool IsSized { get; private set; }

    protected override Light Light => new(_isLit ? _brightness * Light.FullLevel / byte.MaxValue : 0) { Color = _colour };

    public override void PowerUp(TimeSpan now)
    {
        base.PowerUp(now);
        _command.Clear();
        _isLit = true;
        _scrolls |= !IsAdafruit;
        _wraps = true;
        _reportsReleases = false;
    }

    public override void Execute(Write write, TimeSpan now)
    {
        Writes++;
        if (_command is [] && write.Value != Escape)
        {
            Put(write.Value);
            return;
        }

        _command.Add(write.Value);
        if (_command is [_, var command, .. var values] && values.Count == ValuesOf(command))
        {
            _command.Clear();
            RunCommand(command, values);
        }
    }

    public override void Press(string key, bool isDown) =>
        Send(isDown ? [(byte)key[0]] : _reportsReleases ? [(byte)char.ToLowerInvariant(key[0])] : []);

    // What follows a command that it does not know is text.
    private int ValuesOf(byte command) => command switch
    {
        0x42 or 0x50 or 0x7E or 0x99 => 1,
        0x47 => 2,
        0x4E => 1 + Dots.Height,
        0xD0 when IsAdafruit => 3,
        0xD1 when IsAdafruit => 2,
        _ => 0,
    };

    private void Put(byte code)
    {
        if (code is 0x08 or 0x0A or 0x0C or 0x0D)
        {
            Report("control code as text");
            return;
        }

        Cells[CursorCell] = code;
        CursorCell = (CursorCell + 1) % Cells.Length;

        // Without wrapping, four rows run on in the order of the LCD's own memory.
        if (CursorCell == 0 && _scrolls && (_wraps || Model.Rows < 4))
        {
            CursorCell = Cells.Length - Model.Columns;
            Array.Copy(Cells, Model.Columns, Cells, 0, CursorCell);
            Array.Fill(Cells, (byte)' ', CursorCell, Model.Columns);
        }
    }

    private void RunCommand(byte command, List<byte> values)
    {
        switch (command, values)
        {
            case (0x37, _):
                Send(Answer ?? (IsAdafruit ? [] : [Lk204]));
                break;
            case (0xD1, [var columns, var rows]):
                IsSized = columns == Model.Columns && rows == Model.Rows;
                break;
            case (0x41, _):
                break;
            case (0x42 or 0x46, _):
                _isLit = command == 0x42;
                break;
            case (0x44, _):
                _wraps = IsAdafruit;
                break;
            case (0x47, [>= 1 and var column, >= 1 and var row]) when column <= Model.Columns && row <= Model.Rows:
                CursorCell = (row - 1) * Model.Columns + column - 1;
                break;
            case (0x48, _):
                CursorCell = 0;
                break;
            case (0x4A or 0x53, _):
                Style |= command == 0x4A ? CursorStyle.Underline : CursorStyle.Blink;
                break;
            case (0x4B or 0x54, _):
                Style &= IsAdafruit ? CursorStyle.Hidden : command == 0x4B ? CursorStyle.Blink : CursorStyle.Underline;
                break;
            case (0x4E, [< Cgram.Slots and var slot, .. var rows]):
                rows.CopyTo(Glyphs, slot * Dots.Height);
                break;
            case (0x50, [var contrast]):
                Contrast = Save(Contrast, contrast);
                break;
            case (0x52, _):
                _scrolls = false;
                EepromWrites++;
                break;
            case (0x7E, [var mode]):
                _reportsReleases = mode == 1;
                break;
            case (0x99, [var brightness]):
                _brightness = Save(_brightness, brightness);
                _isLit = true;
                break;
            case (0xD0, [var red, var green, var blue]):
                _colour = Save(_colour, Color.FromArgb(red, green, blue));
                _isLit = true;
                break;
            default:
                Report("unknown command, or a value out of range");
                break;
        }
    }

    private T Save<T>(T before, T value)
    {
        EepromWrites += Equals(before, value) ? 0 : 1;
        return value;
    }
}
