using CharConsole.Devices.Fonts;

namespace CharConsole.Devices.Planning;

/// <summary>The distinct shapes that a frame needs drawn, and which of them get a slot.</summary>
internal sealed class ShapeBudget(int cells, int slots)
{
    private readonly (Dots Shape, Rank Rank)[] _claims = new (Dots, Rank)[cells];
    private int _textSignature;
    private int _textRoom;

    public int Count { get; private set; }

    public Dots this[int index] => _claims[index].Shape;

    public void Clear() => Count = 0;

    public void Claim(Dots shape, Rank rank)
    {
        var index = IndexOf(shape);
        if (index < 0)
        {
            _claims[Count++] = (shape, rank);
        }
        else if (rank > _claims[index].Rank)
        {
            _claims[index].Rank = rank;
        }
    }

    /// <summary>Claims all of a word's shapes, or none if that would make more than so many.</summary>
    public bool TryClaim(ReadOnlySpan<ResolvedCell> word, int room)
    {
        var before = Count;
        foreach (var letter in word)
        {
            if (letter.Shape is { } shape)
            {
                Claim(shape, letter.Rank);
            }
        }

        var fits = Count <= room;
        Count = fits ? Count : before;
        return fits;
    }

    public int IndexOf(Dots shape)
    {
        for (var index = 0; index < Count; index++)
        {
            if (_claims[index].Shape == shape)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Drops shapes until each has a slot. The choice depends on the shapes alone, not on where they are.</summary>
    public void TrimToSlots()
    {
        var text = 0;
        var signature = 0;
        foreach (var (shape, rank) in _claims.AsSpan(0, Count))
        {
            if (rank < Rank.Step)
            {
                text = text + 1;
                signature = signature + HashCode.Combine(shape.Bits * 0x9E3779B97F4A7C15);
            }
        }

        // A moving bar needs a slot, then none, then one again. While the text stays the same it does not take that slot
        // back, or a letter would flicker between two forms.
        var gauges = Count - text;
        var room = Math.Max(0, slots - gauges);
        _textRoom = signature == _textSignature ? Math.Min(_textRoom, room) : room;
        _textSignature = signature;
        Trim(Math.Min(slots, gauges + Math.Min(text, _textRoom)));
    }

    /// <summary>Drops the weakest shapes until no more than so many are left.</summary>
    public void Trim(int room)
    {
        while (Count > room)
        {
            _claims[LowestPriority()] = _claims[--Count];
        }
    }

    /// <summary>The kept gauge shape, blank or, if the ROM has one, full block that looks most like a dropped one.</summary>
    public Dots Nearest(Dots shape, bool romHasBlock)
    {
        var nearest = romHasBlock && shape.DistanceTo(Dots.Full) < shape.DistanceTo(Dots.Blank) ? Dots.Full : Dots.Blank;
        foreach (var (other, rank) in _claims.AsSpan(0, Count))
        {
            if (rank >= Rank.Step && other != shape
                && (shape.DistanceTo(other), other.Bits).CompareTo((shape.DistanceTo(nearest), nearest.Bits)) < 0)
            {
                nearest = other;
            }
        }

        return nearest;
    }

    // The lowest rank; among gauge shapes, the one that another can stand in for best.
    private int LowestPriority()
    {
        var weakest = 0;
        var least = ulong.MaxValue;
        for (var index = 0; index < Count; index++)
        {
            var (shape, rank) = _claims[index];
            var loss = rank < Rank.Step ? 0 : shape == Dots.Full ? Dots.Count : shape.DistanceTo(Nearest(shape, true));
            var worth = ((ulong)rank << 8 | (uint)loss) << Dots.Count | shape.Bits;
            if (worth < least)
            {
                weakest = index;
                least = worth;
            }
        }

        return weakest;
    }
}
