using System.Numerics;

namespace CharConsole;

/// <summary>The 5x8 dots of one cell: five bits a row, the top row lowest, and the left dot a row's highest bit.</summary>
internal readonly record struct Dots(ulong Bits)
{
    public const int Width = 5;
    public const int Height = 8;
    public const int Count = Width * Height;
    public const byte FullRow = (1 << Width) - 1;

    public static Dots Blank => default;

    public static Dots Full => new((1UL << Count) - 1);

    public bool this[int x, int y] => (Row(y) >> (Width - 1 - x) & 1) != 0;

    public static Dots operator |(Dots left, Dots right) => new(left.Bits | right.Bits);

    /// <summary>Takes rows as CGRAM holds them; the top three bits of each are ignored.</summary>
    public static Dots FromRows(params ReadOnlySpan<byte> rows)
    {
        ulong bits = 0;
        for (var y = 0; y < rows.Length; y++)
        {
            bits |= (ulong)(rows[y] & FullRow) << (y * Width);
        }

        return new(bits);
    }

    /// <summary>A lit rectangle, which must lie within the cell.</summary>
    public static Dots Block(int x, int y, int width, int height)
    {
        var row = (ulong)(((1 << width) - 1) << (Width - x - width));
        ulong bits = 0;
        for (var line = y; line < y + height; line++)
        {
            bits |= row << (line * Width);
        }

        return new(bits);
    }

    /// <summary>Reads five characters, '#' for a lit dot and '.' for a dark one. Null for anything else.</summary>
    public static byte? ParseRow(ReadOnlySpan<char> picture)
    {
        if (picture.Length != Width || picture.ContainsAnyExcept('#', '.'))
        {
            return null;
        }

        var row = 0;
        foreach (var dot in picture)
        {
            row = row << 1 | (dot == '#' ? 1 : 0);
        }

        return (byte)row;
    }

    public byte Row(int y) => (byte)(Bits >> (y * Width) & FullRow);

    /// <summary>How many dots differ.</summary>
    public int DistanceTo(Dots other) => BitOperations.PopCount(Bits ^ other.Bits);

    /// <summary>The same shape one row down, if there is room.</summary>
    public Dots Lowered() => Row(Height - 1) == 0 ? new(Bits << Width) : this;
}
