using System.Text;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Fonts;
using CharConsole.Devices.Models;

namespace CharConsole.Preview.Drawing;

/// <summary>Draws the module: board, bezel, glass and characters.</summary>
internal sealed class ModuleDrawing(Glass glass, ModuleLayout layout, bool blinkLit)
{
    private const int Pins = 16;
    private const int Silkscreen = 0x8FBF9F;
    private const int BlankBraille = 0x2800;

    private readonly int _width = layout.Columns(glass.Model);
    private readonly int _lines = layout.Lines(glass.Model);
    private readonly Palette _palette = glass.Palette;
    private readonly Margin _margin = layout.Borders.Total;

    // Unicode's bit for each dot of a braille pattern, row by row.
    private static ReadOnlySpan<byte> BrailleBits => [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    public void Draw(TileBuffer buffer, int left, int top)
    {
        var pixels = Layers();
        for (var row = 0; row < glass.Model.Rows && layout.Style == DotStyle.HalfBlocks; row++)
        {
            for (var column = 0; column < glass.Model.Columns; column++)
            {
                PaintDots(pixels, column, row);
            }
        }

        for (var y = 0; y < _lines; y++)
        {
            for (var x = 0; x < _width; x++)
            {
                buffer.Put(left + x, top + y, CharacterTile(x, y) ?? Tile.Halves(pixels[2 * y][x], pixels[2 * y + 1][x]));
            }
        }

        DrawPads(buffer, left, top);
    }

    private int[][] Layers()
    {
        var board = layout.Borders.Board;
        var bezel = layout.Borders.Board + layout.Borders.Bezel;
        return [.. Enumerable.Range(0, 2 * _lines).Select(y => Enumerable.Range(0, _width)
            .Select(x => Within(bezel, x, y) ? _palette.Glass : Within(board, x, y) ? Palette.Bezel : Palette.Board)
            .ToArray())];
    }

    private bool Within(Margin margin, int x, int y) =>
        x >= margin.X && x < _width - margin.X && y >= margin.Y && y < 2 * _lines - margin.Y;

    private void PaintDots(int[][] pixels, int column, int row)
    {
        var dots = glass.DotsAt(column, row, blinkLit);
        var left = _margin.X + column * layout.Pitch.X;
        var top = _margin.Y + row * layout.Pitch.Y;
        for (var y = 0; y < layout.Cell.Height; y++)
        {
            for (var x = 0; x < Dots.Width; x++)
            {
                pixels[top + y][left + x] = dots[x, y / layout.Stretch] ? _palette.On : _palette.Off;
            }
        }
    }

    // Null where the terminal cell is only pixels.
    private Tile? CharacterTile(int x, int line)
    {
        if (layout.Style == DotStyle.HalfBlocks || !Within(_margin, x, 2 * line))
        {
            return null;
        }

        var (column, across) = Math.DivRem(x - _margin.X, layout.Pitch.X);
        var (row, down) = Math.DivRem(2 * line - _margin.Y, layout.Pitch.Y);
        return down >= layout.Cell.Height ? null
            : layout.Style == DotStyle.Braille ? BrailleTile(glass.DotsAt(column, row, blinkLit), 2 * across, 2 * down)
            : PlainTile(column, row);
    }

    private Tile BrailleTile(Dots dots, int left, int top)
    {
        var pattern = 0;
        for (var dot = 0; dot < BrailleBits.Length; dot++)
        {
            var (x, y) = (left + dot % 2, top + dot / 2);
            pattern |= x < Dots.Width && dots[x, y / layout.Stretch] ? BrailleBits[dot] : 0;
        }

        // Some fonts draw the blank pattern as eight rings.
        return new(new(pattern == 0 ? ' ' : BlankBraille + pattern), _palette.On, _palette.Off);
    }

    // A double-width icon would push the rest of its row along, so it has a stand-in. So has every emoji beyond the BMP, as
    // terminals disagree about their widths. The cursor is reverse video.
    private Tile PlainTile(int column, int row)
    {
        var character = glass.CharacterAt(column, row);
        character = character.IsBmp && TileBuffer.Columns(character) == 1 ? character : new Rune(Font.StandIn(character.Value) ?? '?');
        var style = (column, row) == (glass.Cursor.Column, glass.Cursor.Row) ? glass.Cursor.Style : CursorStyle.Hidden;
        var reversed = style.HasFlag(CursorStyle.Blink) ? blinkLit : style == CursorStyle.Underline;
        return reversed ? new(character, _palette.Off, _palette.On) : new(character, _palette.On, _palette.Off);
    }

    private void DrawPads(TileBuffer buffer, int left, int top)
    {
        var board = layout.Borders.Board;
        if (board == default)
        {
            return;
        }

        foreach (var y in (ReadOnlySpan<int>)[top, top + _lines - 1])
        {
            buffer.Write(left + 1, y, "◉", Palette.Solder);
            buffer.Write(left + _width - 2, y, "◉", Palette.Solder);
        }

        var pitch = layout.Style == DotStyle.HalfBlocks && _width > 4 * Pins ? 3 : _width - 2 * _margin.X >= 2 * Pins ? 2 : 1;
        var pins = Math.Min(glass.Model.Chip.HeaderPins, (_width - 2 * _margin.X) / pitch);
        for (var pin = 0; pin < pins; pin++)
        {
            buffer.Write(left + _margin.X + pin * pitch, top, pitch == 1 ? "•" : "●", Palette.Solder);
        }

        if (layout.Borders == Borders.Full && pins == Pins)
        {
            buffer.Write(left + _margin.X, top + 1, "1", Silkscreen);
            buffer.Write(left + _margin.X + (Pins - 1) * pitch, top + 1, "16", Silkscreen);
        }
    }
}
