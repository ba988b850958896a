namespace CharConsole.Devices;

/// <summary>Turns a frame into codes, giving each shape that the ROM lacks one of the display's slots.</summary>
internal sealed class GlyphSlots
{
    private readonly CharacterMap _map;
    private readonly byte? _romBlock;
    private readonly int _slots;
    private readonly ShapeBudget _budget;
    private readonly WordBudget _words;
    private readonly Rendition[] _renditions;
    private readonly long[] _lastUsed = new long[Memory.Slots];
    private long _frames;

    public GlyphSlots(DisplayModel model)
    {
        _map = new(model.Rom);
        _slots = model.Chip.GlyphSlots;
        _renditions = new Rendition[model.Columns * model.Rows];
        _budget = new(_renditions.Length, _slots);
        _words = new(model, _map, _budget);

        // With no block and no slot to draw one in, every bar would read as empty.
        _romBlock = RomTable.Of(model.Rom).Code(Dots.Full) ?? (_slots == 0 ? (byte)'#' : null);
    }

    public void Fill(Target target, Frame frame, IHeld shadow)
    {
        frame = Fit(frame);
        Place(target, shadow);
        for (var cell = 0; cell < _renditions.Length; cell++)
        {
            target.Codes[cell] = CodeFor(_renditions[cell], target);
        }

        var cursor = frame.Power ? frame.Cursor : default;
        target.Cursor = cursor.Style == CursorStyle.Hidden ? null : cursor.Row * frame.Columns + cursor.Column;
        target.Control = (byte)(Instruction.DisplayControl | (frame.Power ? Instruction.DisplayOn : 0) | (int)cursor.Style);
    }

    /// <summary>
    /// If the target redefines a slot that the glass still shows, fills a stage to send first: the target without its new
    /// shapes. Then no cell shows a shape that was meant for another.
    /// </summary>
    public static bool FillStage(Target stage, Target target, IHeld shadow)
    {
        var redefined = 0;
        for (var slot = 0; slot < Memory.Slots; slot++)
        {
            redefined |= target.Slots[slot] is { } shape && shape != shadow.Slot(slot) ? 1 << slot : 0;
        }

        if (redefined == 0 || !shadow.IsOn)
        {
            return false;
        }

        var needed = false;
        for (var cell = 0; cell < target.Codes.Length; cell++)
        {
            var shown = shadow.CodeAt(cell);
            var wanted = target.Codes[cell];
            var inTheWay = IsIn(redefined, shown) && shown != wanted;
            needed |= inTheWay;
            stage.Codes[cell] = !IsIn(redefined, wanted) ? wanted : inTheWay ? (byte)' ' : shown;
        }

        stage.Control = shadow.Control;
        return needed && target.IsOn;
    }

    private static bool IsIn(int slots, byte code) => code < Memory.Slots && (slots >> code & 1) != 0;

    private static int SlotOf(Dots shape, Target target)
    {
        for (var slot = 0; slot < Memory.Slots; slot++)
        {
            if (target.Slots[slot] == shape)
            {
                return slot;
            }
        }

        return -1;
    }

    // Settles the budget, and returns the frame that the renditions are of.
    private Frame Fit(Frame frame)
    {
        _budget.Clear();
        var cells = frame.Cells;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if ((_renditions[cell] = _map.Find(cells[cell])) is { Shape: { } shape, Rank: var rank })
            {
                _budget.Claim(shape, rank);
            }
        }

        _budget.Settle();
        var fitted = _words.Fit(frame, _renditions);
        for (var cell = 0; fitted != frame && cell < cells.Length; cell++)
        {
            _renditions[cell] = _map.Find(fitted.Cells[cell]);
        }

        return fitted;
    }

    private void Place(Target target, IHeld shadow)
    {
        _frames++;
        Array.Clear(target.Slots);
        for (var slot = 0; slot < Memory.Slots; slot++)
        {
            if (shadow.Slot(slot) is { } held && _budget.IndexOf(held) >= 0 && SlotOf(held, target) < 0)
            {
                target.Slots[slot] = held;
                _lastUsed[slot] = _frames;
            }
        }

        for (var index = 0; index < _budget.Count; index++)
        {
            if (SlotOf(_budget[index], target) < 0)
            {
                var slot = Vacancy(_budget[index], target, shadow);
                target.Slots[slot] = _budget[index];
                _lastUsed[slot] = _frames;
            }
        }
    }

    // Best is a slot that nothing shows, the longest unused first. Next is one shown only where the new shape is going.
    private int Vacancy(Dots shape, Target target, IHeld shadow)
    {
        var shown = 0;
        var shownElsewhere = 0;
        for (var cell = 0; cell < _renditions.Length; cell++)
        {
            if (shadow.CodeAt(cell) is < Memory.Slots and var slot)
            {
                shown |= 1 << slot;
                shownElsewhere |= _renditions[cell].Shape == shape ? 0 : 1 << slot;
            }
        }

        var best = 0;
        var least = long.MaxValue;
        for (byte slot = 0; slot < _slots; slot++)
        {
            var reluctance = (IsIn(shownElsewhere, slot) ? 2 : IsIn(shown, slot) ? 1 : 0) * _frames + _lastUsed[slot];
            if (target.Slots[slot] is null && reluctance < least)
            {
                best = slot;
                least = reluctance;
            }
        }

        return best;
    }

    private byte CodeFor(in Rendition rendition, Target target)
    {
        if (rendition.Shape is not { } shape)
        {
            return rendition.Code;
        }

        var slot = SlotOf(shape, target);
        if (slot >= 0 || rendition.Rank < Rank.Step)
        {
            return slot >= 0 ? (byte)slot : rendition.Code;
        }

        var nearest = _budget.Nearest(shape, _romBlock is not null);
        slot = SlotOf(nearest, target);
        return slot >= 0 ? (byte)slot : nearest == Dots.Blank ? (byte)' ' : _romBlock!.Value;
    }
}
