namespace CharConsole.Tests.Devices;

/// <summary>Dijkstra's search over every order of addresses and data writes, followed by every number of shifts.</summary>
internal static class ExhaustiveSearch
{
    /// <summary>The least cost, or one more than <paramref name="atMost"/> if nothing is that cheap.</summary>
    public static long Cheapest(Shadow shadow, EncodedFrame target, BusCosts costs, bool mayShift, long atMost)
    {
        var (geometry, least) = (shadow.Geometry, atMost + 1);
        foreach (var left in mayShift ? Enumerable.Range(-geometry.LineLength + 1, 2 * geometry.LineLength - 1) : [0])
        {
            var shift = (shadow.Shift + left + geometry.LineLength) % geometry.LineLength;
            var wrong = Enumerable.Range(0, geometry.Cells)
                .Where(cell => shadow.Text.Bytes[geometry.Position(cell, shift)] != target.Codes[cell])
                .Select(cell => geometry.Position(cell, shift)).ToList();
            var instructions = Math.Abs(left) + (target.Control == shadow.Control ? 0 : 1);
            if (wrong.Count + instructions == 0)
            {
                return 0;
            }

            var overhead = costs.Transaction + instructions * costs.Write;
            least = Math.Min(least, overhead + Search(shadow, wrong, costs, instructions > 0, least - overhead));
        }

        return least;
    }

    private static long Search(Shadow shadow, List<int> wrong, BusCosts costs, bool instructionsFollow, long limit)
    {
        var queue = new PriorityQueue<(int Counter, Register Register, int Left), long>(
            [((shadow.Text.Counter, shadow.Register, (1 << wrong.Count) - 1), 0)]);
        var seen = new HashSet<(int, Register, int)>();
        while (queue.TryDequeue(out var state, out var cost))
        {
            if (state.Left == 0)
            {
                limit = Math.Min(limit, cost + (instructionsFollow ? costs.Change(state.Register, Register.Instruction) : 0));
            }

            if (cost + int.PopCount(state.Left) * costs.Write >= limit || !seen.Add(state))
            {
                continue;
            }

            // An address straight after an address only repeats it.
            for (var address = 0; address < Geometry.Positions && (state.Register == Register.Data || cost == 0); address++)
            {
                queue.Enqueue(
                    (address, Register.Instruction, state.Left), cost + costs.Write + costs.Change(state.Register, Register.Instruction));
            }

            if (state.Counter >= 0)
            {
                var next = shadow.Geometry.Chip.HasUncertainLineLength && state.Counter % 40 == 39
                    ? -1
                    : (state.Counter + 1) % Geometry.Positions;
                var left = wrong.IndexOf(state.Counter) is >= 0 and var index ? state.Left & ~(1 << index) : state.Left;
                queue.Enqueue((next, Register.Data, left), cost + costs.Write + costs.Change(state.Register, Register.Data));
            }
        }

        return limit;
    }
}
