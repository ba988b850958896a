using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>A quick lower bound on a <see cref="WritePass"/>'s cost at any shift. It saves forty passes for a new page.</summary>
internal readonly ref struct CostEstimate
{
    private readonly Shadow _shadow;
    private readonly BusCosts _costs;
    private readonly ReadOnlySpan<byte> _unshifted;

    /// <param name="shadow">What DDRAM holds.</param>
    /// <param name="target">What the glass should show.</param>
    /// <param name="costs">The bus's costs.</param>
    /// <param name="buffer">One byte a position, to keep.</param>
    public CostEstimate(Shadow shadow, EncodedFrame target, BusCosts costs, Span<byte> buffer)
    {
        _shadow = shadow;
        _costs = costs;
        _unshifted = buffer;
        for (var cell = 0; cell < target.Codes.Length; cell++)
        {
            buffer[shadow.Geometry.Position(cell, 0)] = target.Codes[cell];
        }
    }

    public long At(int shift)
    {
        var length = _shadow.Geometry.LineLength;
        var width = _shadow.Geometry.Width;
        var beforeWrap = Math.Min(width, length - shift);

        // A gap of one takes a write. A longer one takes two, or an address and two changes of RS. The last is not crossed.
        var longGapExtra = Math.Min(_costs.Write, 2 * _costs.Switch);
        var cost = -_costs.Write - longGapExtra;
        for (var line = 0; line < _shadow.Geometry.VisibleLines; line++)
        {
            var codes = _unshifted.Slice(line * length, width);
            var held = _shadow.Text.Bytes.AsSpan(line * length, length);
            cost += SegmentCost(codes[..beforeWrap], held[shift..], longGapExtra) + SegmentCost(codes[beforeWrap..], held, longGapExtra);
        }

        return Math.Max(0, cost);
    }

    private long SegmentCost(ReadOnlySpan<byte> codes, ReadOnlySpan<byte> held, long longGapExtra)
    {
        // One bit a cell, the first highest, so that the cell after another is one bit to the right.
        var changed = 0L;
        for (var index = 0; index < codes.Length; index++)
        {
            changed = changed << 1 | (codes[index] == held[index] ? 0L : 1L);
        }

        var written = changed | changed >> 1;
        return long.PopCount(written) * _costs.Write + long.PopCount(changed >> 2 & ~written) * longGapExtra;
    }
}
