using CharConsole.Devices.Fonts;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Planning;

/// <summary>
/// Shares out slots that are too few by whole words, and has the other words spelt in the ROM's letters. A lone stand-in
/// would read as another letter: the y for й in a Russian word is у.
/// </summary>
internal sealed class WordBudget(IDisplayModel model, CharacterMap map, ShapeBudget budget)
{
    private const int Passes = 4;

    private readonly Frame _rewritten = new(model.Columns, model.Rows);
    private readonly Transliterator _transliterator = new(map, model.Columns);
    private readonly bool[] _isRefused = new bool[model.Columns * model.Rows];

    // The letter that each cell showed as itself in the last frame, or 0.
    private readonly int[] _drawn = new int[model.Columns * model.Rows];

    /// <summary>Call it after TrimToSlots. Returns the frame itself if all its letters have slots, or else a copy that fits.</summary>
    public Frame Fit(Frame frame, ReadOnlySpan<ResolvedCell> resolvedCells)
    {
        Array.Clear(_isRefused);
        var isShort = HasDroppedLetter(frame.Cells, resolvedCells);
        if (isShort)
        {
            AllocateByWord(frame, resolvedCells);
            _rewritten.CopyFrom(frame);
            for (var row = 0; row < frame.Rows; row++)
            {
                _transliterator.Rewrite(_rewritten, row, _isRefused.AsSpan(row * frame.Columns, frame.Columns));
            }
        }

        for (var cell = 0; cell < _drawn.Length; cell++)
        {
            _drawn[cell] = _isRefused[cell] ? 0 : frame.Cells[cell].Character;
        }

        return isShort ? _rewritten : frame;
    }

    private bool HasDroppedLetter(ReadOnlySpan<Cell> cells, ReadOnlySpan<ResolvedCell> resolvedCells)
    {
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if (resolvedCells[cell].Shape is { } shape && Word.IsLetter(cells[cell]) && budget.IndexOf(shape) < 0)
            {
                return true;
            }
        }

        return false;
    }

    private void AllocateByWord(Frame frame, ReadOnlySpan<ResolvedCell> resolvedCells)
    {
        var room = budget.Count;
        budget.Clear();
        for (var cell = 0; cell < resolvedCells.Length; cell++)
        {
            if (resolvedCells[cell] is { Shape: { } shape, Rank: var rank } && !Word.IsLetter(frame.Cells[cell]))
            {
                budget.Claim(shape, rank);
            }
        }

        budget.Trim(room);
        for (var pass = 0; pass < Passes; pass++)
        {
            for (var row = 0; row < frame.Rows; row++)
            {
                var cells = frame.Row(row);
                for (var next = Word.Next(cells, 0); next is { } word; next = Word.Next(cells, word.End))
                {
                    var first = row * frame.Columns + word.Start;
                    if (PassOf(cells[word.Start..word.End], first) == pass
                        && !budget.TryClaim(resolvedCells.Slice(first, word.Length), room))
                    {
                        _isRefused.AsSpan(first, word.Length).Fill(true);
                    }
                }
            }
        }
    }

    // Latin goes last, since it still reads without its accents. A word that is already drawn goes before one that is not, or
    // still text would change its script as a ticker passes.
    private int PassOf(ReadOnlySpan<Cell> letters, int first)
    {
        var isDrawn = true;
        for (var index = 0; index < letters.Length; index++)
        {
            isDrawn &= _drawn[first + index] == letters[index].Character;
        }

        return (Word.IsLatin(letters) ? 2 : 0) + (isDrawn ? 0 : 1);
    }
}
