namespace CharConsole.Devices.Protocol;

/// <summary>What things take on one bus, in ticks of 100 ns.</summary>
/// <param name="Write">One instruction or data byte, with its wait.</param>
/// <param name="Switch">The extra for a change of RS.</param>
/// <param name="Transaction">The extra for sending anything at all.</param>
internal readonly record struct BusCosts(long Write, long Switch = 0, long Transaction = 0)
{
    public long Of(ReadOnlySpan<Write> writes, Register before)
    {
        var cost = writes.IsEmpty ? 0 : Transaction;
        foreach (var write in writes)
        {
            cost += Write + Change(before, write.Register);
            before = write.Register;
        }

        return cost;
    }

    public long Change(Register from, Register to) => from == to ? 0 : Switch;
}
