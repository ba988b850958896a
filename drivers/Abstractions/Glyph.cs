namespace CharConsole;

/// <summary>A picture of 5x8 dots that takes one cell. The panel finds a CGRAM slot for it while it is on show.</summary>
public readonly struct Glyph
{
    private readonly char _fallback;

    /// <summary>Makes a glyph from a picture.</summary>
    /// <param name="rows">Seven or eight rows from the top, each five characters: '#' is lit and '.' is dark.</param>
    /// <exception cref="ArgumentException">The picture has another size or other characters.</exception>
    public Glyph(params string[] rows)
    {
        if (rows.Length is not (Dots.Height - 1 or Dots.Height))
        {
            throw new ArgumentException($"A glyph has 7 or 8 rows, not {rows.Length}.", nameof(rows));
        }

        Dots = Dots.FromRows(Array.ConvertAll(rows, row => Dots.ParseRow(row)
            ?? throw new ArgumentException($"A glyph's row is five of '#' and '.', not \"{row}\".", nameof(rows))));
    }

    /// <summary>What is shown instead when more than eight shapes compete for the slots. '*' unless set.</summary>
    public char Fallback
    {
        get => _fallback == default ? '*' : _fallback;
        init => _fallback = value;
    }

    internal Dots Dots { get; init; }
}
