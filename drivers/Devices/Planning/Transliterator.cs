using System.Text;
using CharConsole.Devices.Fonts;

namespace CharConsole.Devices.Planning;

/// <summary>Rewrites the words of a row that got no slots: in capitals if the ROM has those, or else in Latin letters.</summary>
internal sealed class Transliterator(CharacterMap map, int columns)
{
    private readonly Cell[] _original = new Cell[columns];

    /// <param name="frame">Its cursor stays with the character that has it.</param>
    /// <param name="row">From 0.</param>
    /// <param name="isRefused">For each column, whether its word must do without slots.</param>
    public void Rewrite(Frame frame, int row, ReadOnlySpan<bool> isRefused)
    {
        frame.Row(row).CopyTo(_original);

        var spacer = new RowSpacer(frame, row, stackalloc int[columns]);
        for (var next = Word.Next(_original, 0); next is { } word; next = Word.Next(_original, word.End))
        {
            if (!isRefused[word.Start])
            {
                continue;
            }

            word = WithHebrewNeighbours(word, isRefused);
            var letters = _original.AsSpan(word.Start, word.Length);
            if (!TryCapitals(letters, frame.Row(row).Slice(spacer.ColumnOf(word.Start), word.Length)))
            {
                Transliterate(word, frame, row, spacer);
            }
        }
    }

    // Greek capitals go without accents.
    private static int Capital(int letter) =>
        Rune.ToUpperInvariant(new(Script.IsGreek(letter) ? Composition.Unaccented(letter) ?? letter : letter)).Value;

    private static bool IsAllCapitals(ReadOnlySpan<Cell> letters)
    {
        foreach (var letter in letters)
        {
            if (!Rune.IsUpper(new(letter.Character)))
            {
                return false;
            }
        }

        return letters.Length > 1;
    }

    // Hebrew words in a row are turned round together, so that in Latin letters they read in order.
    private Word WithHebrewNeighbours(Word word, ReadOnlySpan<bool> isRefused)
    {
        while (Script.IsHebrew(_original[word.Start].Character) && word.End + 1 < columns && _original[word.End] == Cell.Space
            && isRefused[word.End + 1] && Script.IsHebrew(_original[word.End + 1].Character))
        {
            word = word with { End = Word.Next(_original, word.End)!.Value.End };
        }

        return word;
    }

    // A02 has Cyrillic capitals only, and they read better than a transliteration.
    private bool TryCapitals(ReadOnlySpan<Cell> letters, Span<Cell> place)
    {
        foreach (var letter in letters)
        {
            if (Script.IsLatin(letter.Character) || !map.IsInRom(Capital(letter.Character)))
            {
                return false;
            }
        }

        for (var index = 0; index < letters.Length; index++)
        {
            place[index] = new(Capital(letters[index].Character));
        }

        return true;
    }

    private void Transliterate(Word word, Frame frame, int row, RowSpacer spacer)
    {
        var letters = _original.AsSpan(word.Start, word.Length);
        var isLatin = Word.IsLatin(letters);
        var isCapitals = IsAllCapitals(letters);
        var extra = 0;
        foreach (var letter in letters)
        {
            extra += (Spelling(letter, isLatin)?.Length ?? 1) - 1;
        }

        var cursor = frame.Cursor.Row == row ? frame.Cursor.Column - spacer.ColumnOf(word.Start) : -1;
        var isInFull = spacer.TryWiden(word, extra);
        var column = spacer.ColumnOf(word.Start);
        for (var step = 0; step < letters.Length; step++)
        {
            var index = Script.IsHebrew(letters[0].Character) ? letters.Length - 1 - step : step;
            if (index == cursor)
            {
                frame.Cursor = frame.Cursor with { Column = column };
            }

            if (Spelling(letters[index], isLatin) is not { } spelling)
            {
                frame[column++, row] = letters[index];
                continue;
            }

            foreach (var character in isInFull ? spelling : spelling.AsSpan(0, 1))
            {
                frame[column++, row] = isCapitals ? char.ToUpperInvariant(character) : character;
            }
        }
    }

    // Null for a letter that stays: a Latin word keeps the accents that the ROM has.
    private string? Spelling(Cell letter, bool inLatinWord) =>
        inLatinWord && map.IsInRom(letter.Character) ? null : map.Spelling(letter.Character);
}
