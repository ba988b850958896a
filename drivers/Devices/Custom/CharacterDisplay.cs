using CharConsole.Devices.Controllers;
using CharConsole.Devices.Custom;
using CharConsole.Devices.Protocol;

namespace CharConsole;

/// <summary>
/// A display of your own, such as a serial front panel. Say how to put cells on it, and the panel finds the codes and the glyph
/// slots, sends only what has changed, repairs it, opens it again after a failure, and previews it.
/// </summary>
/// <remarks>
/// Its methods are called on the display's own thread, one at a time, and may block. If any throws, the display is closed and
/// is opened again each second; the exception's message is what the log and the panel's status give as the cause.
/// </remarks>
public abstract class CharacterDisplay
{
    private const int MaxColumns = 80;
    private const int MaxRows = 16;

    /// <summary>Describes it. Nothing should be opened yet, since the panel may be only previewed.</summary>
    /// <param name="columns">1 to 80.</param>
    /// <param name="rows">1 to 16.</param>
    /// <param name="glyphSlots">How many glyphs can be defined, 0 to 8. Without any, bars are whole cells and letters lose accents.</param>
    /// <param name="rom">Which character each code shows.</param>
    protected CharacterDisplay(int columns, int rows, int glyphSlots = 0, Rom rom = Rom.A00)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(columns);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(columns, MaxColumns);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, MaxRows);
        ArgumentOutOfRangeException.ThrowIfNegative(glyphSlots);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(glyphSlots, Cgram.Slots);
        Model = new(new CustomChip(this, glyphSlots, rom), columns, rows);
        Wiring = new CustomBus(this);
    }

    internal DisplayModel Model { get; }

    internal Bus Wiring { get; }

    /// <summary>What a <see cref="Write"/> costs beside its cells, in bytes; 4 unless set. A gap up to that is written through.</summary>
    protected int WriteOverhead { get; init; } = Batching.DefaultOverhead;

    /// <summary>Whether each <see cref="Write"/> must be a whole row.</summary>
    protected bool WritesWholeRows { get; init; }

    /// <summary>Its name in the log. Override it to add where it is.</summary>
    public override string ToString() => GetType().Name;

    /// <summary>Opens its device and readies it. It may show anything afterwards: every cell is then written.</summary>
    protected abstract void Open();

    /// <summary>Puts cells in one row, counted from 0. They never pass the row's end.</summary>
    /// <param name="column">The first cell's.</param>
    /// <param name="row">The row.</param>
    /// <param name="codes">ROM codes, and slots' numbers for glyphs.</param>
    protected abstract void Write(int column, int row, ReadOnlySpan<byte> codes);

    /// <summary>Loads a glyph slot. A display that has slots must override it.</summary>
    /// <param name="slot">From 0.</param>
    /// <param name="rows">Eight, from the top. Bit 4 is the left dot.</param>
    protected virtual void DefineGlyph(int slot, ReadOnlySpan<byte> rows) =>
        throw new NotSupportedException($"{GetType().Name} has glyph slots, so it must override {nameof(DefineGlyph)}");

    /// <summary>Sets the light, when it changes and at each repair.</summary>
    protected virtual void SetLight(Light light)
    {
    }

    /// <summary>Sets the cursor, when it changes, at each repair, and after any write while it is shown.</summary>
    protected virtual void SetCursor(int column, int row, CursorStyle style)
    {
    }

    /// <summary>Lets go of its device, and leaves the picture up. It follows each <see cref="Open"/>, even one that threw.</summary>
    protected virtual void Close()
    {
    }

    /// <summary>Gives the rest of the library the protected members.</summary>
    internal sealed class Adapter(CharacterDisplay display) : CellDevice
    {
        public override Batching Batching => new(display.WriteOverhead, display.WritesWholeRows);

        public override void Open() => display.Open();

        public override void Write(int column, int row, ReadOnlySpan<byte> codes) => display.Write(column, row, codes);

        public override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) => display.DefineGlyph(slot, rows);

        public override void SetLight(Light light) => display.SetLight(light);

        public override void SetCursor(int column, int row, CursorStyle style) => display.SetCursor(column, row, style);

        public override void Dispose() => display.Close();
    }
}
