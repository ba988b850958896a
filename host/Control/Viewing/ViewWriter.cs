using System.Drawing;
using CharConsole.Control.Protocol;

namespace CharConsole.Control.Viewing;

/// <summary>Puts a panel's snapshot into the socket's terms.</summary>
internal static class ViewWriter
{
    // More than a window has function keys for, and too few to take a line past its limit.
    private const int MaxKeys = 32;

    public static View Write(string panel, PanelSnapshot snapshot)
    {
        var module = new ViewModule(snapshot.Controller, snapshot.HeaderPins, snapshot.HasRowGaps, snapshot.IsTall);
        var (glass, off, on) = snapshot.Colors;
        var dots = Enumerable.Range(0, snapshot.Size.Rows).Select(row => DotsOf(snapshot, row));
        return new(panel, module, new(Hex(glass), Hex(off), Hex(on)), [.. snapshot.Rows], [.. dots])
        {
            Cursor = CursorOf(snapshot),
            LastFrame = new(snapshot.LastFrame.Writes, (int)snapshot.LastFrame.WireTime.TotalMicroseconds),
            Typing = snapshot.TakesText,
            Keys = [.. snapshot.NamedKeys.Take(MaxKeys).Select(key => key.Name)],
            Lost = snapshot.DisplayFault,
        };
    }

    private static string Hex(Color color) => $"#{color.R:x2}{color.G:x2}{color.B:x2}";

    private static ViewCursor? CursorOf(PanelSnapshot snapshot) => snapshot.Cursor is var (column, row, style)
        ? new(column, row, style.HasFlag(CursorStyle.Underline), style.HasFlag(CursorStyle.Blink), snapshot.CursorInverts)
        : null;

    private static string DotsOf(PanelSnapshot snapshot, int row) =>
        Convert.ToHexStringLower([.. Enumerable.Range(0, snapshot.Size.Columns).SelectMany(column => snapshot.GetDots(column, row))]);
}
