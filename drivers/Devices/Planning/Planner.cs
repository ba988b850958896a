using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>
/// Finds the cheapest writes from a shadow to a target, and changes neither. A plan loads glyph rows, writes text,
/// shifts the display, then sets the cursor and modes; so a cell that scrolls in is written while it is still hidden.
/// </summary>
internal readonly ref struct Planner
{
    private readonly Shadow _shadow;
    private readonly EncodedFrame _target;
    private readonly Geometry _geometry;
    private readonly BusCosts _costs;
    private readonly WritePass.Boundary _start;
    private readonly Span<byte> _wanted;
    private readonly Span<byte> _scratch;

    private Planner(Shadow shadow, EncodedFrame target, BusCosts costs, WritePass.Boundary start, Span<byte> wanted, Span<byte> scratch)
    {
        _shadow = shadow;
        _target = target;
        _geometry = shadow.Geometry;
        _costs = costs;
        _start = start;
        _wanted = wanted;
        _scratch = scratch;
    }

    public static void Fill(Plan plan, Shadow shadow, EncodedFrame target, BusCosts costs)
    {
        plan.Clear();

        // Nobody sees a display that is off; it catches up in the plan that turns it on.
        if (target.IsOn)
        {
            Span<byte> wanted = stackalloc byte[Geometry.Positions];
            Span<byte> scratch = stackalloc byte[Geometry.Positions];
            var start = AddGlyphs(plan, shadow, target, costs, scratch)
                ? new WritePass.Boundary(ShadowMemory.NoPosition, Register.Data)
                : new WritePass.Boundary(shadow.Text.Counter, shadow.Register);
            new Planner(shadow, target, costs, start, wanted, scratch).AddText(plan);
        }

        if (target.Control != shadow.Control)
        {
            plan.Add(Write.Instruction(target.Control));
        }
    }

    private static bool AddGlyphs(Plan plan, Shadow shadow, EncodedFrame target, BusCosts costs, Span<byte> scratch)
    {
        Span<byte> wanted = stackalloc byte[Cgram.Slots * Dots.Height];
        for (var row = 0; row < wanted.Length; row++)
        {
            wanted[row] = target.Slots[row / Dots.Height]?.Row(row % Dots.Height) ?? shadow.Glyphs.Bytes[row];
        }

        var pass = new WritePass(shadow.Glyphs, wanted, new(shadow.Glyphs.Counter, shadow.Register), costs, scratch);
        pass.AddTo(plan);
        return !pass.IsEmpty;
    }

    private void AddText(Plan plan)
    {
        var shift = ChooseShift();
        var counter = PassAt(shift).AddTo(plan);
        if (GoesHome(shift))
        {
            plan.Add(Write.Instruction(Instruction.Home));
            counter = 0;
        }
        else
        {
            var shifts = _geometry.ShiftsBetween(_shadow.Shift, shift);
            for (var step = 0; step < Math.Abs(shifts); step++)
            {
                plan.Add(Write.Instruction(shifts > 0 ? Instruction.ShiftLeft : Instruction.ShiftRight));
            }
        }

        if (CursorAt(shift) is { } cursor && cursor != counter)
        {
            plan.Add(_shadow.Text.Address(cursor));
        }
    }

    private int ChooseShift()
    {
        if (_geometry.MaxShift == 0)
        {
            return 0;
        }

        var best = _shadow.Shift;
        var least = PassAt(_shadow.Shift).Cost;
        var estimate = new CostEstimate(_shadow, _target, _costs, stackalloc byte[Geometry.Positions]);

        // Home first, then the nearest offsets, since a good early answer rules the others out cheaply.
        Consider(0, estimate, ref best, ref least);
        for (var distance = 1; distance <= _geometry.LineLength / 2 && distance * _costs.Write < least; distance++)
        {
            Consider((_shadow.Shift + distance) % _geometry.LineLength, estimate, ref best, ref least);
            Consider((_shadow.Shift - distance + _geometry.LineLength) % _geometry.LineLength, estimate, ref best, ref least);
        }

        return best == _shadow.Shift && ShouldRewind() ? 0 : best;
    }

    private void Consider(int shift, scoped in CostEstimate estimate, ref int best, ref long least)
    {
        if (shift == _shadow.Shift || shift > _geometry.MaxShift)
        {
            return;
        }

        var moves = GoesHome(shift) ? 1 : Math.Abs(_geometry.ShiftsBetween(_shadow.Shift, shift));
        if (estimate.At(shift) + moves * _costs.Write >= least)
        {
            return;
        }

        var cost = PassAt(shift).Cost + (moves + (GoesHome(shift) && CursorAt(shift) > 0 ? 1 : 0)) * _costs.Write;
        if (cost < least && !MovesUnchangedText(shift))
        {
            best = shift;
            least = cost;
        }
    }

    private bool ChangesFewerThan(int limit)
    {
        for (var cell = 0; cell < _geometry.Cells && limit > 0; cell++)
        {
            limit -= _target.Codes[cell] == _shadow.CodeAt(cell) ? 0 : 1;
        }

        return limit > 0;
    }

    // Also leaves in _wanted what DDRAM must hold for the target to show at this shift.
    private WritePass PassAt(int shift)
    {
        _shadow.Text.Bytes.CopyTo(_wanted);
        for (var cell = 0; cell < _geometry.Cells; cell++)
        {
            _wanted[_geometry.Position(cell, shift)] = _target.Codes[cell];
        }

        var boundary = _start with
        {
            Cursor = GoesHome(shift) ? null : CursorAt(shift),
            InstructionsFollow = shift != _shadow.Shift || _target.Control != _shadow.Control,
        };
        return new(_shadow.Text, _wanted, boundary, _costs, _scratch);
    }

    private int? CursorAt(int shift) => _target.Cursor is { } cell ? _geometry.Position(cell, shift) : null;

    // A slow Home takes forty times as long as a shift, and splits the transaction.
    private bool GoesHome(int shift) => _geometry.Chip.HomeIsQuick && shift == 0 && _shadow.Shift > 1;

    // Where each step can be seen, whatever is in both pictures must stay put through all of them. Follows SweepAt(shift).
    private bool MovesUnchangedText(int shift)
    {
        if (!_geometry.Chip.ShowsEachStep)
        {
            return false;
        }

        var step = GoesHome(shift) ? -_shadow.Shift : Math.Sign(shift - _shadow.Shift);
        for (var passing = _shadow.Shift; passing != shift; passing += step)
        {
            for (var cell = 0; cell < _geometry.Cells; cell++)
            {
                var code = _target.Codes[cell];
                if (code == _shadow.CodeAt(cell) && code != _wanted[_geometry.Position(cell, passing)])
                {
                    return true;
                }
            }
        }

        return false;
    }

    // The one plan that is not the cheapest for its own frame. When text scrolls on at the furthest shift, going
    // back to the start costs about one write more than staying, and makes the following steps cheap again.
    private bool ShouldRewind()
    {
        if (!_geometry.Chip.HasUncertainLineLength || _shadow.Shift != _geometry.MaxShift || !GoesHome(0) || ChangesFewerThan(3))
        {
            return false;
        }

        for (var cell = 0; cell < _geometry.Cells; cell++)
        {
            var next = _geometry.Position(cell, _shadow.Shift) + 1;
            if (next % _geometry.LineLength != 0 && _target.Codes[cell] != _shadow.Text.Bytes[next])
            {
                return false;
            }
        }

        PassAt(0);
        return !MovesUnchangedText(0);
    }
}
