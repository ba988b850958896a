using CharConsole.Devices.Emulation;

namespace CharConsole.Cli;

/// <summary>Puts a sight of the panel into the socket's terms.</summary>
internal static class ViewWriter
{
    // More than a window has function keys for, and too few to take a line past its limit.
    private const int MaxKeys = 32;

    public static View Write(string panel, PanelSnapshot snapshot)
    {
        var glass = snapshot.Glass;
        var chip = glass.Model.Chip;
        var palette = glass.Palette;
        var module = new ViewModule(chip.Name, chip.HeaderPins, chip.HasRowGaps, glass.Model.Tall);
        var colors = new ViewColors($"#{palette.Glass:x6}", $"#{palette.Off:x6}", $"#{palette.On:x6}");
        return new(panel, module, colors, glass.Rows, [.. Enumerable.Range(0, glass.Model.Rows).Select(row => DotsOf(glass, row))])
        {
            Cursor = CursorOf(glass),
            LastFrame = new(snapshot.Traffic.Writes, (int)snapshot.Traffic.WireTime.TotalMicroseconds),
            Typing = snapshot.TakesText,
            Keys = [.. snapshot.NamedKeys.Take(MaxKeys).Select(key => key.Name)],
            Lost = snapshot.DisplayFault,
        };
    }

    private static ViewCursor? CursorOf(Glass glass)
    {
        var (column, row, style) = glass.Cursor;

        // A controller's cursor may be in memory that is not on show.
        return style != CursorStyle.Hidden && (uint)column < glass.Model.Columns && (uint)row < glass.Model.Rows
            ? new(column, row, style.HasFlag(CursorStyle.Underline), style.HasFlag(CursorStyle.Blink), glass.CursorInverts)
            : null;
    }

    private static string DotsOf(Glass glass, int row)
    {
        var lines = new byte[glass.Model.Columns * Dots.Height];
        for (var column = 0; column < glass.Model.Columns; column++)
        {
            var dots = glass.DotsAt(column, row);
            for (var y = 0; y < Dots.Height; y++)
            {
                lines[column * Dots.Height + y] = dots.Row(y);
            }
        }

        return Convert.ToHexStringLower(lines);
    }
}
