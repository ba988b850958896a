using System.Drawing;
using Iot.Device.CharacterLcd;
using Hd44780 = Iot.Device.CharacterLcd.Hd44780;

namespace CharConsole.Benchmarks;

/// <summary>Iot.Device.CharacterLcd on an emulated board, at its best: only changed rows, and a glyph only when it is new.</summary>
internal sealed class IotDisplay : IDisposable
{
    private readonly Rig _rig;
    private readonly Hd44780 _lcd;
    private readonly string?[] _rows;
    private readonly Dots?[] _glyphs = new Dots?[8];
    private Cursor _cursor;

    public IotDisplay(DisplayModel model, Rig rig)
    {
        (_rig, _rows, Board) = (rig, new string?[model.Rows], new(new(model), rig.Bus));

        // Its waits pass on the real clock, which the emulator does not see. Start-up is not measured, so it gets plenty.
        Board.OnTransfer = () => Board.Sleep(TimeSpan.FromMilliseconds(50));
        var port = OpenPort(model);
        port.WaitMultiplier = 0;
        _lcd = new(new Size(model.Columns, model.Rows), port);
        Board.Sleep(TimeSpan.FromMilliseconds(50));

        // On I2C it never waits, as the wire is slow enough. On GPIO this keeps the chip ready, and Show sets the price.
        Board.OnTransfer = rig.Bus is GpioBus ? () => Board.Sleep(rig.LastWait) : null;
    }

    public EmulatedBoard Board { get; }

    /// <summary>Makes its glass a copy of another.</summary>
    public Traffic Show(Glass picture)
    {
        LoadGlyphs(picture, unusedSlotsOnly: true);
        Board.Sleep(TimeSpan.FromSeconds(1));
        var (writesBefore, began, calls) = (Board.Chip.Writes, Board.Now, Board.Calls);
        LoadGlyphs(picture, unusedSlotsOnly: false);
        WriteRows(picture);
        PlaceCursor(picture.Cursor, counterMoved: Board.Chip.Writes > writesBefore);

        var writes = Board.Chip.Writes - writesBefore;
        var time = _rig.Bus is GpioBus ? TimeSpan.FromMicroseconds(writes * _rig.Prices.Write)
            : Board.Now - began + (writes > 0 ? _rig.LastWait : default);
        return new(writes, time, Board.Calls - calls);
    }

    public void Dispose() => _lcd.Dispose();

    private static int CodeAt(Glass picture, int column, int row) => picture.CodeAt(column, row) is var code && code < 16 ? code % 8 : code;

    private LcdInterface OpenPort(DisplayModel model) => _rig.Bus switch
    {
        Pcf8574Bus bus => LcdInterface.CreateI2c(Board.OpenI2c("", bus.Address), uses8Bit: false),
        GpioBus { Pins: var pins } => LcdInterface.CreateGpio(pins.Rs, pins.E, [.. pins.Data], controller: Board.OpenGpio(null)),
        _ => new BorrowedPort(Controller.Open(model, _rig.Bus, Board)),
    };

    // A slot's first glyph is free, as if the program had loaded it at start-up.
    private void LoadGlyphs(Glass picture, bool unusedSlotsOnly)
    {
        for (var cell = 0; cell < picture.Model.Columns * picture.Model.Rows; cell++)
        {
            var (row, column) = Math.DivRem(cell, picture.Model.Columns);
            var (slot, dots) = (CodeAt(picture, column, row), picture.DotsAt(column, row));
            if (slot < _glyphs.Length && (unusedSlotsOnly ? _glyphs[slot] is null : _glyphs[slot] != dots))
            {
                _lcd.CreateCustomCharacter(slot, Enumerable.Range(0, Dots.Height).Select(dots.Row).ToArray());
                (_glyphs[slot], _cursor) = (dots, _cursor with { Column = -1 });
            }
        }
    }

    private void WriteRows(Glass picture)
    {
        for (var row = 0; row < _rows.Length; row++)
        {
            var codes = string.Concat(Enumerable.Range(0, picture.Model.Columns).Select(column => (char)CodeAt(picture, column, row)));
            if (codes != _rows[row])
            {
                _lcd.SetCursorPosition(0, row);
                _lcd.Write(_rows[row] = codes);
            }
        }
    }

    private void PlaceCursor(Cursor cursor, bool counterMoved)
    {
        if (cursor.Style != CursorStyle.Hidden && (counterMoved || cursor != _cursor))
        {
            _lcd.SetCursorPosition(cursor.Column, cursor.Row);
        }

        if (cursor.Style.HasFlag(CursorStyle.Underline) != _lcd.UnderlineCursorVisible)
        {
            _lcd.UnderlineCursorVisible ^= true;
        }

        if (cursor.Style.HasFlag(CursorStyle.Blink) != _lcd.BlinkingCursorVisible)
        {
            _lcd.BlinkingCursorVisible ^= true;
        }

        _cursor = cursor;
    }
}
