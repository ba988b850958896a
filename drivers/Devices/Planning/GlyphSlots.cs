using CharConsole.Devices.Fonts;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>Turns a frame into codes, giving each shape that the ROM lacks one of the display's slots.</summary>
internal sealed class GlyphSlots
{
    private readonly CharacterMap _map;
    private readonly byte? _romBlock;
    private readonly int _slots;
    private readonly ShapeBudget _budget;
    private readonly WordBudget _words;
    private readonly ResolvedCell[] _resolvedCells;
    private readonly long[] _lastUsed = new long[Cgram.Slots];
    private long _frames;

    public GlyphSlots(IDisplayModel model)
    {
        _map = new(model.Rom);
        _slots = model.Chip.GlyphSlots;
        _resolvedCells = new ResolvedCell[model.Columns * model.Rows];
        _budget = new(_resolvedCells.Length, _slots);
        _words = new(model, _map, _budget);

        // With no block and no slot to draw one in, every bar would read as empty.
        _romBlock = RomTable.Of(model.Rom).Code(Dots.Full) ?? (_slots == 0 ? (byte)'#' : null);
    }

    public void Fill(EncodedFrame target, Frame frame, IDisplayMemory shadow)
    {
        frame = Fit(frame);
        AssignSlots(target, shadow);
        for (var cell = 0; cell < _resolvedCells.Length; cell++)
        {
            target.Codes[cell] = CodeFor(_resolvedCells[cell], target);
        }

        var cursor = frame.Power ? frame.Cursor : default;
        target.Cursor = cursor.Style == CursorStyle.Hidden ? null : cursor.Row * frame.Columns + cursor.Column;
        target.Control = (byte)(Instruction.DisplayControl | (frame.Power ? Instruction.DisplayOn : 0) | (int)cursor.Style);
    }

    /// <summary>
    /// If the target redefines a slot that the glass still shows, fills a frame to send first: the target without its new
    /// shapes. Then no cell shows a shape that was meant for another.
    /// </summary>
    public static bool FillIntermediate(EncodedFrame intermediate, EncodedFrame target, IDisplayMemory shadow)
    {
        var redefined = 0;
        for (var slot = 0; slot < Cgram.Slots; slot++)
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
            intermediate.Codes[cell] = !IsIn(redefined, wanted) ? wanted : inTheWay ? (byte)' ' : shown;
        }

        intermediate.Control = shadow.Control;
        return needed && target.IsOn;
    }

    private static bool IsIn(int slots, byte code) => code < Cgram.Slots && (slots >> code & 1) != 0;

    private static int SlotOf(Dots shape, EncodedFrame target)
    {
        for (var slot = 0; slot < Cgram.Slots; slot++)
        {
            if (target.Slots[slot] == shape)
            {
                return slot;
            }
        }

        return -1;
    }

    // Chooses the shapes that get slots, and returns the frame that _resolvedCells describes.
    private Frame Fit(Frame frame)
    {
        _budget.Clear();
        var cells = frame.Cells;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if ((_resolvedCells[cell] = _map.Find(cells[cell])) is { Shape: { } shape, Rank: var rank })
            {
                _budget.Claim(shape, rank);
            }
        }

        _budget.TrimToSlots();
        var fitted = _words.Fit(frame, _resolvedCells);
        for (var cell = 0; fitted != frame && cell < cells.Length; cell++)
        {
            _resolvedCells[cell] = _map.Find(fitted.Cells[cell]);
        }

        return fitted;
    }

    private void AssignSlots(EncodedFrame target, IDisplayMemory shadow)
    {
        _frames++;
        Array.Clear(target.Slots);
        for (var slot = 0; slot < Cgram.Slots; slot++)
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
                var slot = ChooseFreeSlot(_budget[index], target, shadow);
                target.Slots[slot] = _budget[index];
                _lastUsed[slot] = _frames;
            }
        }
    }

    // Best is a slot that nothing shows, the longest unused first. Next is one shown only where the new shape is going.
    private int ChooseFreeSlot(Dots shape, EncodedFrame target, IDisplayMemory shadow)
    {
        var shown = 0;
        var shownElsewhere = 0;
        for (var cell = 0; cell < _resolvedCells.Length; cell++)
        {
            if (shadow.CodeAt(cell) is < Cgram.Slots and var slot)
            {
                shown |= 1 << slot;
                shownElsewhere |= _resolvedCells[cell].Shape == shape ? 0 : 1 << slot;
            }
        }

        var best = 0;
        var least = long.MaxValue;
        for (byte slot = 0; slot < _slots; slot++)
        {
            var penalty = (IsIn(shownElsewhere, slot) ? 2 : IsIn(shown, slot) ? 1 : 0) * _frames + _lastUsed[slot];
            if (target.Slots[slot] is null && penalty < least)
            {
                best = slot;
                least = penalty;
            }
        }

        return best;
    }

    private byte CodeFor(in ResolvedCell resolved, EncodedFrame target)
    {
        if (resolved.Shape is not { } shape)
        {
            return resolved.Code;
        }

        var slot = SlotOf(shape, target);
        if (slot >= 0 || resolved.Rank < Rank.Step)
        {
            return slot >= 0 ? (byte)slot : resolved.Code;
        }

        var nearest = _budget.Nearest(shape, _romBlock is not null);
        slot = SlotOf(nearest, target);
        return slot >= 0 ? (byte)slot : nearest == Dots.Blank ? (byte)' ' : _romBlock!.Value;
    }
}
