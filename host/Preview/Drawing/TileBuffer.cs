using System.Text;
using Terminal.Gui.Text;

namespace CharConsole.Preview.Drawing;

/// <summary>One cell of the terminal, with its colours as 0xRRGGBB.</summary>
internal readonly record struct Tile(Rune Character, int Foreground, int Background)
{
    /// <summary>The right half of a double-width character.</summary>
    public bool IsCovered => Character.Value == 0;

    public static Tile Blank(int background) => new(new(' '), background, background);

    public static Tile Halves(int top, int bottom) => top == bottom ? Blank(top) : new(new('▀'), top, bottom);
}

/// <summary>What the terminal should show. Whatever is drawn beyond its edges is cut off.</summary>
internal sealed class TileBuffer(int width, int height, int background)
{
    private readonly Tile[] _tiles = [.. Enumerable.Repeat(Tile.Blank(background), width * height)];

    public int Width => width;

    public int Height => height;

    public Tile this[int x, int y] => _tiles[y * width + x];

    /// <summary>The terminal columns that a character takes: 0, 1 or 2.</summary>
    public static int Columns(Rune character) => character.Value is >= ' ' and <= '~' ? 1 : Math.Max(0, character.GetColumns());

    public static int Columns(string text) => text.EnumerateRunes().Sum(Columns);

    public void Put(int x, int y, Tile tile)
    {
        if (Contains(x, y))
        {
            _tiles[y * width + x] = tile;
        }
    }

    public void FillLine(int y, int colour)
    {
        for (var x = 0; x < width; x++)
        {
            Put(x, y, Tile.Blank(colour));
        }
    }

    /// <summary>Writes on the background that is there, and returns the column after the text.</summary>
    public int Write(int x, int y, string text, int foreground)
    {
        foreach (var character in text.EnumerateRunes())
        {
            var columns = Columns(character);
            if (Contains(x, y) && Contains(x + columns - 1, y))
            {
                for (var part = 0; part < columns; part++)
                {
                    Put(x + part, y, new(part == 0 ? character : default, foreground, this[x, y].Background));
                }
            }

            x += columns;
        }

        return x;
    }

    private bool Contains(int x, int y) => x >= 0 && x < width && y >= 0 && y < height;
}
