using static CharConsole.Benchmarks.ChipState;

namespace CharConsole.Benchmarks;

/// <summary>
/// A lower bound, in microseconds, on any sequence of addresses, data, shifts, Home and Display Control that takes a
/// controller from one state to another's picture. It tries every shift, straight and by way of Home, and prices the
/// bytes that would be wrong there with a <see cref="Cover"/>.
/// </summary>
/// <param name="before">The state to start from.</param>
/// <param name="after">Gives the codes, the glyphs on show and the cursor. How it got there plays no part.</param>
/// <param name="prices">The bus's prices.</param>
internal sealed class Optimum(ChipState before, ChipState after, Prices prices)
{
    private readonly int[] _still =
        [.. before.Cells.Where(cell => before.Model.InstructionSet.ShowsEachStep && before.CodeAt(cell) == after.CodeAt(cell))];
    private readonly HashSet<int> _visible = [.. before.Cells.Select(cell => before.PlaceOf(cell, before.Shift))];

    /// <param name="incomingFirst">Whether a hidden cell must be written before it is shifted into view.</param>
    public int Least(bool incomingFirst)
    {
        var least = int.MaxValue;
        foreach (var (route, home) in Routes().OrderBy(route => route.Shifts.Length))
        {
            var moves = route.Length - 1;
            var instructions = moves + (before.Control == after.Control ? 0 : 1);
            var overhead = instructions * prices.Write + (home ? prices.Home - prices.Write : 0);
            if (overhead >= least || WrongPlaces(route) is not { } wrong || overhead + wrong.Count * prices.Write >= least)
            {
                continue;
            }

            // If all that is written scrolls in, a shift has to follow the last byte.
            var endsInShift = incomingFirst && moves > 0 && wrong.Count > 0 && wrong.All(place => !_visible.Contains(place));
            var cover = new Cover(before, prices, CursorAt(route[^1]), instructions > 0, endsInShift, home);
            least = Math.Min(least, overhead + cover.Least(wrong));
        }

        return least == 0 ? 0 : least + prices.Transaction;
    }

    // Each route lists the shifts that the glass passes through. A WS0010's window stays within the first 40 cells.
    private IEnumerable<(int[] Shifts, bool Home)> Routes()
    {
        // Repair would move the text of four rows that were left shifted.
        if (before.Model.Rows > 2)
        {
            yield return ([before.Shift], false);
            yield break;
        }

        var (isOled, width) = (before.Model.InstructionSet.HasUncertainLineLength, before.Model.Columns * before.Model.Rows / 2);
        foreach (var (start, home) in new[] { (before.Shift, false), (0, true) })
        {
            var (right, left) = isOled ? (start, Line - width - start) : (Line / 2, Line / 2);
            for (var distance = -right; distance <= left; distance++)
            {
                var steps = Enumerable.Range(0, Math.Abs(distance) + 1).Select(step => (start + step * Math.Sign(distance) + Line) % Line);
                yield return (home ? [before.Shift, .. steps] : [.. steps], home);
            }
        }
    }

    // Null if the route cannot help moving an OLED's still text.
    private HashSet<int>? WrongPlaces(int[] route)
    {
        var wrong = new HashSet<int>();
        foreach (var cell in before.Cells)
        {
            var code = after.CodeAt(cell);
            Need(before.PlaceOf(cell, route[^1]), code);
            for (var row = 0; code < 8 && row < Dots.Height; row++)
            {
                var place = TextPlaces + code * Dots.Height + row;
                Need(place, after.Bytes[place]);
            }
        }

        // At the instant of a shift, a still cell's code must be both where it looks and where it is about to look.
        foreach (var (from, to) in route.Zip(route.Skip(1)))
        {
            var held = _still.ToDictionary(cell => before.PlaceOf(cell, from), after.CodeAt);
            foreach (var cell in _still)
            {
                var (place, code) = (before.PlaceOf(cell, to), after.CodeAt(cell));
                if (held.GetValueOrDefault(place, code) != code)
                {
                    return null;
                }

                Need(place, code);
            }
        }

        return wrong;

        void Need(int place, int value)
        {
            if (before.Bytes[place] != value)
            {
                wrong.Add(place);
            }
        }
    }

    private int? CursorAt(int shift) => (after.Control & (Instruction.CursorOn | Instruction.BlinkOn)) == 0
        ? null
        : before.PlaceOf(after.Cells.First(cell => after.PlaceOf(cell, after.Shift) == after.Counter), shift);
}
