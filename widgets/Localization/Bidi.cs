using System.Text;

namespace CharConsole.Widgets.Localization;

/// <summary>
/// Puts a line that has Hebrew in it in the order of the glass. This is the implicit part of Unicode's bidirectional algorithm
/// (UAX 9), with one difference: a sign stays before its number, where -5 would become 5-.
/// </summary>
internal static class Bidi
{
    /// <summary>The most cells of a line that are reordered on the stack; far more than any display has.</summary>
    public const int MaxStackCells = 256;

    // In pairs, of which the first three are brackets.
    private const string Mirrored = "()[]{}<>«»‹›≤≥";
    private const int Brackets = 6;
    private const string Separators = ".,:/+-";
    private const string Signs = "+-−";
    private const string Units = "#$%°¢£¥€₪‰±";

    private enum Kind : byte
    {
        Neutral,
        Left,
        Right,
        Number,
    }

    // ContainsAnyInRange allocates until the JIT has optimised it.
    public static bool HasHebrew(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (Script.IsHebrew(character))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether its first letter is Hebrew.</summary>
    public static bool IsRightToLeft(ReadOnlySpan<char> text)
    {
        foreach (var cell in new CellText(text))
        {
            if (KindOf(cell) is (Kind.Left or Kind.Right) and var kind)
            {
                return kind == Kind.Right;
            }
        }

        return false;
    }

    /// <summary>Reorders cells in place, from the order in which they are read to that of the columns.</summary>
    /// <param name="cells">Code points.</param>
    /// <param name="isRightToLeft">The direction of the paragraph that they are from.</param>
    /// <param name="follow">The index of a cell to keep track of.</param>
    /// <returns>Where that cell has gone.</returns>
    public static int Reorder(Span<int> cells, bool isRightToLeft, int follow = -1)
    {
        // Only a ticker is longer, and it is reordered once for each text.
        Span<Kind> kinds = cells.Length <= MaxStackCells ? stackalloc Kind[cells.Length] : new Kind[cells.Length];
        var outer = isRightToLeft ? Kind.Right : Kind.Left;
        for (var index = 0; index < cells.Length; index++)
        {
            kinds[index] = KindOf(cells[index]);
        }

        ExtendNumbers(cells, kinds);
        JoinNumbersToLatin(kinds, outer);
        ResolveNeutrals(kinds, outer);
        PairBrackets(cells, kinds);
        for (var index = 0; index < cells.Length; index++)
        {
            if (kinds[index] == Kind.Right && IndexIn(Mirrored, cells[index]) is >= 0 and var side)
            {
                cells[index] = Mirrored[side ^ 1];
            }
        }

        // What runs left to right within Hebrew is turned round twice.
        follow = ReverseRuns(cells, kinds, Kind.Number, isRightToLeft ? Kind.Left : Kind.Number, follow);
        return isRightToLeft ? Reverse(cells, 0, cells.Length, follow) : ReverseRuns(cells, kinds, Kind.Number, Kind.Right, follow);
    }

    private static Kind KindOf(int cell) => cell switch
    {
        >= '0' and <= '9' => Kind.Number,
        _ when Script.IsHebrew(cell) => Kind.Right,
        _ => Rune.IsLetter(new(cell)) ? Kind.Left : Kind.Neutral,
    };

    private static int IndexIn(string characters, int cell) => cell > char.MaxValue ? -1 : characters.IndexOf((char)cell);

    private static void ExtendNumbers(ReadOnlySpan<int> cells, Span<Kind> kinds)
    {
        for (var index = cells.Length - 2; index >= 0; index--)
        {
            var before = index == 0 ? Kind.Neutral : kinds[index - 1];
            var joins = (before == Kind.Number && IndexIn(Separators, cells[index]) >= 0)
                || (before == Kind.Neutral && IndexIn(Signs, cells[index]) >= 0)
                || IndexIn(Units, cells[index]) >= 0;
            if (joins && kinds[index + 1] == Kind.Number)
            {
                kinds[index] = Kind.Number;
            }
        }

        for (var index = 1; index < cells.Length; index++)
        {
            if (kinds[index - 1] == Kind.Number && IndexIn(Units, cells[index]) >= 0)
            {
                kinds[index] = Kind.Number;
            }
        }
    }

    private static void JoinNumbersToLatin(Span<Kind> kinds, Kind outer)
    {
        var letter = outer;
        foreach (ref var kind in kinds)
        {
            if (kind is Kind.Left or Kind.Right)
            {
                letter = kind;
            }
            else if (kind == Kind.Number && letter == Kind.Left)
            {
                kind = Kind.Left;
            }
        }
    }

    // Spaces and signs go with what is on both sides of them, or else with the paragraph. A number that is left counts as Hebrew.
    private static void ResolveNeutrals(Span<Kind> kinds, Kind outer)
    {
        var before = outer;
        var start = 0;
        for (var end = 0; end <= kinds.Length; end++)
        {
            var after = end == kinds.Length ? outer : kinds[end] == Kind.Number ? Kind.Right : kinds[end];
            if (after != Kind.Neutral)
            {
                kinds[start..end].Fill(before == after ? after : outer);
                before = after;
                start = end + 1;
            }
        }
    }

    // A closing bracket at the end of a run belongs to it if the opening one does.
    private static void PairBrackets(ReadOnlySpan<int> cells, Span<Kind> kinds)
    {
        var opening = Kind.Neutral;
        for (var index = 0; index < cells.Length; index++)
        {
            var side = IndexIn(Mirrored, cells[index]);
            if (side is < 0 or >= Brackets)
            {
                continue;
            }

            if (side % 2 == 0)
            {
                opening = kinds[index];
            }
            else if (opening != Kind.Neutral && (kinds[index - 1] == Kind.Left) == (opening == Kind.Left))
            {
                kinds[index] = opening;
                opening = Kind.Neutral;
            }
        }
    }

    private static int ReverseRuns(Span<int> cells, ReadOnlySpan<Kind> kinds, Kind one, Kind other, int follow)
    {
        var start = 0;
        for (var end = 0; end <= cells.Length; end++)
        {
            if (end == cells.Length || (kinds[end] != one && kinds[end] != other))
            {
                follow = Reverse(cells, start, end, follow);
                start = end + 1;
            }
        }

        return follow;
    }

    private static int Reverse(Span<int> cells, int start, int end, int follow)
    {
        cells[start..end].Reverse();
        return follow >= start && follow < end ? start + end - 1 - follow : follow;
    }
}
