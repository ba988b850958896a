using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>What the controller holds, as far as the writes sent to it can tell. It starts as start-up leaves it.</summary>
internal sealed class Shadow : IDisplayMemory
{
    public Shadow(Geometry geometry)
    {
        Geometry = geometry;
        Text = ShadowMemory.Text(geometry);
    }

    public Geometry Geometry { get; }

    public ShadowMemory Text { get; }

    public ShadowMemory Glyphs { get; } = ShadowMemory.Glyphs();

    /// <summary>How far the display is shifted left.</summary>
    public int Shift { get; private set; }

    public byte Control { get; private set; } = Instruction.DisplayControl;

    public bool IsOn => (Control & Instruction.DisplayOn) != 0;

    public bool ShowsCursor => (Control & (Instruction.CursorOn | Instruction.BlinkOn)) != 0;

    /// <summary>Where the last write left RS.</summary>
    public Register Register { get; private set; }

    public byte CodeAt(int cell) => Text.Bytes[Geometry.Position(cell, Shift)];

    public Dots? Slot(int slot)
    {
        var rows = Glyphs.Bytes.AsSpan(slot * Dots.Height, Dots.Height);
        return rows.Contains(ShadowMemory.Unknown) ? null : Dots.FromRows(rows);
    }

    /// <summary>Follows one of the writes that the planner makes.</summary>
    public void Apply(Write write)
    {
        Register = write.Register;
        if (write.Register == Register.Data)
        {
            var memory = Text.Counter == ShadowMemory.NoPosition ? Glyphs : Text;
            memory.Bytes[memory.Counter] = write.Value;
            memory.Counter = memory.After(memory.Counter);
            return;
        }

        switch (write.Value)
        {
            case >= Instruction.CgramAddress:
                Text.Counter = Text.PositionOf(write.Value);
                Glyphs.Counter = Glyphs.PositionOf(write.Value);
                break;
            case Instruction.ShiftLeft or Instruction.ShiftRight:
                Shift = (Shift + Geometry.LineLength + (write.Value == Instruction.ShiftLeft ? 1 : -1)) % Geometry.LineLength;
                break;
            case Instruction.Home:
                Text.Counter = 0;
                Glyphs.Counter = ShadowMemory.NoPosition;
                Shift = 0;
                break;
            default:
                Control = write.Value;
                break;
        }
    }

    /// <summary>Call after anything but a plan has moved the address counter.</summary>
    public void ForgetCounter(Register register)
    {
        Text.Counter = ShadowMemory.NoPosition;
        Glyphs.Counter = ShadowMemory.NoPosition;
        Register = register;
    }
}
