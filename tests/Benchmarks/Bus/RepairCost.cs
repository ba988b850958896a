using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Benchmarks;

/// <summary>What timed repair takes at its default interval, on a write-only bus and with no frames in between.</summary>
/// <param name="Each">For one repair.</param>
/// <param name="Share">The fraction of the time that it holds the bus.</param>
internal sealed record RepairCost(Mean Each, double Share)
{
    private const int Repairs = 20;

    public static RepairCost Of(Workload workload, Rig rig)
    {
        var (model, time) = (workload.On(rig.Chip), new FakeTimeProvider());
        var board = new EmulatedBoard(new(model), rig.Bus);
        using var link = new DisplayLink(model, rig.Bus, new(new PanelOptions().RepairInterval), board, time, NullLogger.Instance);
        foreach (var frame in workload.Frames)
        {
            link.Show(frame);
        }

        // The first repair is scheduled on a guess at its length, so the clock starts after it.
        RepairOnce();
        var began = board.Now;
        var each = Mean.Of([.. Enumerable.Range(0, Repairs).Select(_ => RepairOnce())]);
        return link.Fault is null && board.Chip.Violations.Count == 0
            ? new(each, each.Time * Repairs / (board.Now - began).TotalMilliseconds)
            : throw new InvalidOperationException($"Repair on {rig.Name} failed: {link.Fault ?? board.Chip.Violations[0]}.");

        Traffic RepairOnce()
        {
            var rest = link.Maintain()!.Value;
            board.Sleep(rest);
            time.Advance(rest);
            var (writes, start, calls) = (board.Chip.Writes, board.Now, board.Calls);
            for (var done = false; !done;)
            {
                var stepBegan = board.Now;
                done = link.Maintain() > TimeSpan.Zero;
                time.Advance(board.Now - stepBegan);
            }

            return new(board.Chip.Writes - writes, board.Now - start + rig.LastWait, board.Calls - calls);
        }
    }
}
