using System.Globalization;
using System.Text;

namespace CharConsole;

/// <summary>
/// Cuts text into cells: one for each character as a reader counts them, composed or not, and two for a voiced kana.
/// Controls and invisible characters take none, except that tabs and line breaks are a space.
/// </summary>
internal ref struct CellText(ReadOnlySpan<char> text)
{
    private const char FirstCombiningMark = '\u0300';

    private ReadOnlySpan<char> _rest = text;
    private int _voicing;

    /// <summary>The cell's code point.</summary>
    public int Current { get; private set; }

    /// <summary>How many UTF-16 units are still to come.</summary>
    public readonly int Remaining => _rest.Length;

    public static int Width(ReadOnlySpan<char> text)
    {
        var width = 0;
        for (var cells = new CellText(text); cells.MoveNext();)
        {
            width++;
        }

        return width;
    }

    public readonly CellText GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_voicing != 0)
        {
            Current = _voicing;
            _voicing = 0;
            return true;
        }

        while (!_rest.IsEmpty)
        {
            var plain = _rest[0] is >= ' ' and <= '~' && (_rest.Length == 1 || _rest[1] < FirstCombiningMark);
            var length = plain ? 1 : StringInfo.GetNextTextElementLength(_rest);
            Current = plain ? _rest[0] : Read(_rest[..length]);
            _rest = _rest[length..];
            if (Current != 0)
            {
                return true;
            }
        }

        return false;
    }

    private int Read(ReadOnlySpan<char> cluster)
    {
        Rune.DecodeFromUtf16(cluster, out var first, out var length);
        if (Rune.IsWhiteSpace(first))
        {
            return ' ';
        }

        if (Rune.GetUnicodeCategory(first) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark)
        {
            return 0;
        }

        var character = Composition.SplitVoiced(first.Value, out _voicing);
        foreach (var mark in cluster[length..])
        {
            character = Composition.Compose(character, mark);
            _voicing = Composition.Voicing(mark) ?? _voicing;
        }

        return character;
    }
}
