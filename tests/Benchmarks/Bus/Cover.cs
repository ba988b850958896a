using static CharConsole.Benchmarks.ChipState;

namespace CharConsole.Benchmarks;

/// <summary>
/// The least that it costs to write a set of places. In any order, the data of a plan is a lead from where the counter
/// stands, then runs that each begin with an address. A shift does not move the counter, so it rides beside any address
/// with no change of RS of its own.
/// </summary>
/// <param name="chip">The state to start from.</param>
/// <param name="prices">The bus's prices.</param>
/// <param name="cursor">Where the counter must end, if anywhere.</param>
/// <param name="hasInstructions">Whether there are shifts or modes to send. The caller pays for their bytes.</param>
/// <param name="endsInShift">Whether one of them must come after all the data.</param>
/// <param name="home">Whether one of them is Home, which serves as the address of place 0.</param>
internal sealed class Cover(ChipState chip, Prices prices, int? cursor, bool hasInstructions, bool endsInShift, bool home)
{
    private const int Never = int.MaxValue / 4;

    public int Least(HashSet<int> wrong)
    {
        var (left, counter) = (new HashSet<int>(wrong), chip.Counter);
        var least = Rest(left, counter, chip.RsIsData, instructionsPlaced: !chip.RsIsData);
        var lead = chip.RsIsData ? 0 : prices.Switch;
        for (var length = 0; length < TextPlaces && counter != Unknown && lead < least; length++)
        {
            var useful = left.Remove(counter);
            (lead, counter) = (lead + prices.Write, chip.After(counter));
            if (useful || counter == cursor)
            {
                least = Math.Min(least, lead + Rest(left, counter, rsIsData: true, instructionsPlaced: !chip.RsIsData));
            }
        }

        return least;
    }

    // What follows the lead.
    private int Rest(HashSet<int> left, int counter, bool rsIsData, bool instructionsPlaced)
    {
        var toInstruction = rsIsData ? prices.Switch : 0;
        if (left.Count == 0)
        {
            return cursor is { } place && place != counter ? toInstruction + Address(place)
                : endsInShift || (hasInstructions && !instructionsPlaced) ? toInstruction
                : 0;
        }

        // Each run is priced with the change of RS after it. The last goes without, unless an instruction follows.
        var spared = endsInShift ? 0 : prices.Switch;
        var anyOrder = left.Where(place => place < TextPlaces).Append(0).Min(first => Runs(left, first).Closed);
        if (cursor is not { } end)
        {
            return toInstruction + anyOrder - spared;
        }

        var endingAtCursor = chip.After((end + TextPlaces - 1) % TextPlaces) == end ? Runs(left, end).Open : Never;
        return toInstruction + Math.Min(anyOrder + Address(end), endingAtCursor - spared);
    }

    // Dynamic programming over CGRAM, then once round DDRAM from a first place. Open is the least with a run through the
    // latest place, and Closed the least with or without one.
    private (int Open, int Closed) Runs(HashSet<int> needed, int first)
    {
        var (open, closed, next) = (Never, 0, Unknown);
        for (var step = TextPlaces - Places; step < TextPlaces; step++)
        {
            var place = step < 0 ? Places + step : (first + step) % TextPlaces;
            open = prices.Write + Math.Min(place == next ? open : Never, closed + Address(place) + 2 * prices.Switch);
            closed = needed.Contains(place) ? open : Math.Min(open, closed);
            next = chip.After(place);
        }

        return (open, closed);
    }

    private int Address(int place) => home && place == 0 ? 0 : prices.Write;
}
