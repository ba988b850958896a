using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>
/// The cheapest way to write the changed bytes of one memory: once round it in the counter's order, crossing each gap
/// by an address or by writing through it. The gaps do not depend on each other, which leaves only the start to choose.
/// </summary>
internal readonly ref struct WritePass
{
    private const long Impossible = long.MaxValue / 4;

    private readonly ShadowMemory _memory;
    private readonly BusCosts _costs;
    private readonly Boundary _boundary;
    private readonly ReadOnlySpan<byte> _wanted;
    private readonly ReadOnlySpan<byte> _changed;
    private readonly int _first;

    /// <param name="memory">What the memory holds.</param>
    /// <param name="wanted">What it should hold.</param>
    /// <param name="boundary">The state before and after.</param>
    /// <param name="costs">The bus's costs.</param>
    /// <param name="scratch">Room for one byte a position.</param>
    public WritePass(ShadowMemory memory, ReadOnlySpan<byte> wanted, Boundary boundary, BusCosts costs, Span<byte> scratch)
    {
        _memory = memory;
        _wanted = wanted;
        _boundary = boundary;
        _costs = costs;
        var count = 0;
        for (var position = 0; position < wanted.Length; position++)
        {
            if (wanted[position] != memory.Bytes[position])
            {
                scratch[count++] = (byte)position;
            }
        }

        _changed = scratch[..count];
        if (count == 0)
        {
            Cost = FinishCost(boundary.Counter, boundary.Register);
            return;
        }

        // Going right round would cross every gap; starting at a byte swaps the gap before it for the two ends.
        long round = 0, best = Impossible;
        for (var index = 0; index < count; index++)
        {
            var behind = memory.After(_changed[index == 0 ? count - 1 : index - 1]);
            var gap = MoveCost(behind, Register.Data, _changed[index]);
            var swap = MoveCost(boundary.Counter, boundary.Register, _changed[index]) + FinishCost(behind, Register.Data) - gap;
            round += gap + costs.Write;
            if (swap < best)
            {
                best = swap;
                _first = index;
            }
        }

        Cost = round + best;
    }

    /// <summary>Including the cursor's address, and the change of RS before whatever instructions follow.</summary>
    public long Cost { get; }

    public bool IsEmpty => _changed.IsEmpty;

    /// <summary>Adds the writes, and returns where they leave the counter.</summary>
    public int AddTo(Plan plan)
    {
        var counter = _boundary.Counter;
        var register = _boundary.Register;
        for (var step = 0; step < _changed.Length; step++)
        {
            int position = _changed[(_first + step) % _changed.Length];
            if (WriteThroughCost(counter, register, position) > AddressCost(register))
            {
                plan.Add(_memory.Address(position));
                counter = position;
            }

            for (; counter != position; counter = _memory.After(counter))
            {
                plan.Add(ByteFor(counter));
            }

            plan.Add(ByteFor(position));
            counter = _memory.After(position);
            register = Register.Data;
        }

        return counter;
    }

    // A row of a slot that was never loaded may be given any value on the way through.
    private Write ByteFor(int position) =>
        Write.Data(_memory.IsGlyphs && _wanted[position] == ShadowMemory.Unknown ? 0 : _wanted[position]);

    private long MoveCost(int counter, Register register, int position) =>
        Math.Min(WriteThroughCost(counter, register, position), AddressCost(register));

    private long AddressCost(Register register) => _costs.Change(register, Register.Instruction) + _costs.Write + _costs.Switch;

    private long WriteThroughCost(int counter, Register register, int position) => _memory.Distance(counter, position) is >= 0 and var cells
        ? cells * _costs.Write + _costs.Change(register, Register.Data)
        : Impossible;

    private long FinishCost(int counter, Register register)
    {
        var addressed = _boundary.Cursor is { } cursor && cursor != counter;
        return (addressed ? _costs.Write : 0)
            + (addressed || _boundary.InstructionsFollow ? _costs.Change(register, Register.Instruction) : 0);
    }

    /// <summary>The counter and RS before the pass; where the cursor must be after it, and whether instructions follow.</summary>
    public readonly record struct Boundary(int Counter, Register Register, int? Cursor = null, bool InstructionsFollow = false);
}
