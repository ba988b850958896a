using CharConsole.Devices.Fonts;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Planning;

/// <summary>
/// Draws frames as pages of columns, with a cell every six. The first of the six is a gap that only the cursor lights. There is no
/// blinking: the cursor inverts its cell, or that cell's last line.
/// </summary>
internal sealed class Raster(IDisplayModel model, int width)
{
    public const int Pitch = Dots.Width + 1;

    private const byte WholeColumn = 0xFF;
    private const byte LastLine = 0x80;

    private readonly CharacterMap _characters = new(model.Rom);
    private readonly (Cell Cell, CursorStyle Cursor)[] _drawn = new (Cell, CursorStyle)[model.Columns * model.Rows];

    /// <summary>Page by page.</summary>
    public byte[] Bytes { get; } = new byte[width * model.Rows * model.DotHeight];

    public void Draw(Frame frame)
    {
        var cursorCell = frame.Cursor.Row * frame.Columns + frame.Cursor.Column;
        for (var cell = 0; cell < _drawn.Length; cell++)
        {
            var wanted = (frame.Cells[cell], cell == cursorCell ? frame.Cursor.Style : CursorStyle.Hidden);
            if (wanted != _drawn[cell])
            {
                _drawn[cell] = wanted;
                DrawCell(cell);
            }
        }
    }

    // Four dots, each made two.
    private static byte Doubled(int dots) => (byte)(3 * (dots & 1 | (dots & 2) << 1 | (dots & 4) << 2 | (dots & 8) << 3));

    private void DrawCell(int index)
    {
        var (cell, cursor) = _drawn[index];
        var (row, column) = Math.DivRem(index, model.Columns);
        var shape = _characters.Draw(cell);
        var inverted = (cursor.HasFlag(CursorStyle.Blink) ? WholeColumn : 0) ^ (cursor.HasFlag(CursorStyle.Underline) ? LastLine : 0);
        for (var x = 0; x < Pitch; x++)
        {
            var dots = inverted;
            for (var y = 0; x > 0 && y < Dots.Height; y++)
            {
                dots ^= shape[x - 1, y] ? 1 << y : 0;
            }

            Put(row, column * Pitch + x, dots);
        }
    }

    private void Put(int row, int x, int dots)
    {
        if (model.Tall)
        {
            Bytes[2 * row * width + x] = Doubled(dots);
            Bytes[(2 * row + 1) * width + x] = Doubled(dots >> 4);
        }
        else
        {
            Bytes[row * width + x] = (byte)dots;
        }
    }
}
