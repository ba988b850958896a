using System.Drawing;
using CharConsole.Devices.Emulation;

namespace CharConsole;

/// <summary>
/// A panel's glass at one moment, with all that is needed to draw it elsewhere, such as in a window or on a web page. It comes from the
/// panel's emulation of its display, and nothing is read back from the module. It never changes, so any thread may use it.
/// </summary>
public sealed class PanelSnapshot
{
    internal PanelSnapshot(Glass glass, Traffic traffic, bool takesText, IReadOnlyList<KeyPress> namedKeys, string? displayFault)
    {
        Glass = glass;
        Traffic = traffic;
        TakesText = takesText;
        NamedKeys = namedKeys;
        DisplayFault = displayFault;
    }

    /// <summary>The display's size, in characters.</summary>
    public (int Columns, int Rows) Size => (Glass.Model.Columns, Glass.Model.Rows);

    /// <summary>The text of each row, with one code point a cell, as <see cref="TestPanel.Rows"/> reads it.</summary>
    public IReadOnlyList<string> Rows => field ??= Glass.Rows;

    /// <summary>The hardware cursor; null while it is hidden, or is in memory that is not on show.</summary>
    public (int Column, int Row, CursorStyle Style)? Cursor =>
        Glass.Cursor is var (column, row, style) && style != CursorStyle.Hidden && Contains(column, row) ? (column, row, style) : null;

    /// <summary>Whether the cursor inverts the dots under it and does not blink, as on a display of dots.</summary>
    public bool CursorInverts => Glass.CursorInverts;

    /// <summary>The colours of the glass between the dots, of a dot that is off and of one that is on, in the present light.</summary>
    public (Color Glass, Color Off, Color On) Colors => (Opaque(Glass.Palette.Glass), Opaque(Glass.Palette.Off), Opaque(Glass.Palette.On));

    /// <summary>The name of the module's controller, such as "HD44780".</summary>
    public string Controller => Glass.Model.Chip.Name;

    /// <summary>How many pins the module's header has.</summary>
    public int HeaderPins => Glass.Model.Chip.HeaderPins;

    /// <summary>Whether the glass has a gap between its rows of characters.</summary>
    public bool HasRowGaps => Glass.Model.Chip.HasRowGaps;

    /// <summary>Whether each dot is drawn two high.</summary>
    public bool IsTall => Glass.Model.Tall;

    /// <summary>How many bytes the last frame sent to the controller, and how long they take on the wire.</summary>
    public (long Writes, TimeSpan WireTime) LastFrame => (Traffic.Writes, Traffic.WireTime);

    /// <summary>Whether an editor is taking text, so that a viewer should send it every character that is typed.</summary>
    public bool TakesText { get; }

    /// <summary>The keys that the panel has or binds, and that a computer's keyboard lacks, such as "play".</summary>
    public IReadOnlyList<KeyPress> NamedKeys { get; }

    /// <summary>Why the real display cannot be reached; null while it can, or if there is none.</summary>
    public string? DisplayFault { get; }

    internal Glass Glass { get; }

    internal Traffic Traffic { get; }

    /// <summary>A cell's eight rows of dots from the top, without the cursor. Each has five bits, with the left dot highest.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The display has no such cell.</exception>
    public byte[] GetDots(int column, int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)Size.Columns, nameof(column));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Size.Rows, nameof(row));
        var dots = Glass.DotsAt(column, row);
        var lines = new byte[Dots.Height];
        for (var y = 0; y < lines.Length; y++)
        {
            lines[y] = dots.Row(y);
        }

        return lines;
    }

    private static Color Opaque(int rgb) => Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));

    private bool Contains(int column, int row) => (uint)column < Size.Columns && (uint)row < Size.Rows;
}
