using System.Text;

namespace CharConsole.Devices.Planning;

/// <summary>A run of letters in one row, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Word(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>The first word from a column on, if there is one.</summary>
    public static Word? Next(ReadOnlySpan<Cell> row, int start)
    {
        while (start < row.Length && !IsLetter(row[start]))
        {
            start++;
        }

        if (start == row.Length)
        {
            return null;
        }

        // Hebrew lies in the other direction, so it makes no word with a neighbour that is not.
        var isHebrew = Script.IsHebrew(row[start].Character);
        var end = start + 1;
        while (end < row.Length && IsLetter(row[end]) && Script.IsHebrew(row[end].Character) == isHebrew)
        {
            end++;
        }

        return new(start, end);
    }

    public static bool IsLetter(in Cell cell) =>
        !cell.IsPicture && Rune.IsValid(cell.Character) && Rune.IsLetter(new(cell.Character));

    public static bool IsLatin(ReadOnlySpan<Cell> letters)
    {
        foreach (var letter in letters)
        {
            if (!Script.IsLatin(letter.Character))
            {
                return false;
            }
        }

        return true;
    }
}
