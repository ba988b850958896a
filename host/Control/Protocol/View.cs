namespace CharConsole.Control.Protocol;

/// <summary>A panel's glass on the socket. It holds dots and no ROM codes, so a viewer can draw a display that is new to it.</summary>
/// <param name="Panel">The panel's name.</param>
/// <param name="Module">What surrounds the dots.</param>
/// <param name="Colors">The colours in the present light.</param>
/// <param name="Rows">A code point for each cell.</param>
/// <param name="Dots">For each row, 16 hex digits a cell: its eight lines from the top, as CGRAM holds them.</param>
internal sealed record View(string? Panel, ViewModule? Module, ViewColors? Colors, string?[]? Rows, string?[]? Dots)
{
    /// <summary>Absent while it is hidden.</summary>
    public ViewCursor? Cursor { get; init; }

    public ViewTraffic? LastFrame { get; init; }

    /// <summary>Whether an editor is taking text.</summary>
    public bool Typing { get; init; }

    /// <summary>The panel's keys beyond the usual.</summary>
    public string?[]? Keys { get; init; }

    /// <summary>Why the real display cannot be reached.</summary>
    public string? Lost { get; init; }
}

internal sealed record ViewModule(string? Controller, int Pins, bool RowGaps, bool Tall);

/// <summary>Each is "#rrggbb".</summary>
internal sealed record ViewColors(string? Glass, string? Off, string? On);

internal sealed record ViewCursor(int Column, int Row, bool Underline, bool Blink, bool Inverts);

internal sealed record ViewTraffic(long Writes, int Microseconds);
