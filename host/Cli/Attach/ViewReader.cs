using System.Buffers;
using System.Globalization;
using System.Text;
using CharConsole.Cli.Support;
using CharConsole.Control.Protocol;
using CharConsole.Devices.Chips;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Cli.Attach;

/// <summary>Makes a snapshot of what came over the socket, trusting none of it. No text that it returns has a control character.</summary>
internal static class ViewReader
{
    private const int MaxPins = 40;

    public static CommandException Malformed(string cause) => new(Exit.Failed, $"the panel sent a malformed picture: {cause}");

    public static (string Panel, PanelSnapshot Snapshot) Read(View view)
    {
        var traffic = view.LastFrame is { } last ? new Traffic(last.Writes, TimeSpan.FromMicroseconds(last.Microseconds), 0) : default;
        var fault = view.Lost is null ? null : OutsideText.Printable(view.Lost);
        var snapshot = new PanelSnapshot(GlassOf(view), traffic, view.Typing, [.. (view.Keys ?? []).Select(KeyOf)], fault);
        return (OutsideText.Printable(Require(view.Panel, "panel")), snapshot);
    }

    private static T Require<T>(T? value, string field)
        where T : class => value ?? throw Malformed($"it has no \"{field}\"");

    private static Glass GlassOf(View view)
    {
        Rune[][] rows = [.. Require(view.Rows, "rows").Select(CharactersOf)];
        var columns = rows is [var first, ..] ? first.Length : 0;
        if (columns == 0 || rows.Any(row => row.Length != columns))
        {
            throw Malformed("its rows are empty, or not all of one length");
        }

        if (Require(view.Dots, "dots").Length != rows.Length)
        {
            throw Malformed("its dots and its rows do not agree");
        }

        Dots[] dots = [.. view.Dots!.SelectMany(row => DotsOf(row, columns))];
        return AppearanceOf(view).CreateGlass(columns, [.. rows.SelectMany(row => row)], dots, CursorOf(view.Cursor, columns, rows.Length));
    }

    private static ChipAppearance AppearanceOf(View view)
    {
        var module = Require(view.Module, "module");
        var colors = Require(view.Colors, "colors");
        if (module.Pins is < 0 or > MaxPins)
        {
            throw Malformed($"a module cannot have {module.Pins} pins");
        }

        var palette = new Palette(ColorOf(colors.Glass), ColorOf(colors.Off), ColorOf(colors.On));
        return new(OutsideText.Printable(Require(module.Controller, "controller")), module.RowGaps, module.Pins, palette)
        {
            IsTall = module.Tall,
            CursorInverts = view.Cursor is { Inverts: true },
        };
    }

    private static Rune[] CharactersOf(string? row) =>
        row is null || row.Any(char.IsControl) ? throw Malformed("a row is not printable text") : [.. row.EnumerateRunes()];

    private static IEnumerable<Dots> DotsOf(string? row, int columns)
    {
        var lines = new byte[columns * Dots.Height];
        var isHex = row?.Length == 2 * lines.Length && Convert.FromHexString(row, lines, out _, out _) == OperationStatus.Done;
        return isHex && lines.All(line => line <= Dots.FullRow)
            ? lines.Chunk(Dots.Height).Select(cell => Dots.FromRows(cell))
            : throw Malformed("a cell's dots are not eight bytes from 00 to 1f");
    }

    private static int ColorOf(string? text) =>
        text is ['#', .. { Length: 6 } digits] && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var rgb)
            ? rgb
            : throw Malformed("a colour is not #rrggbb");

    private static Cursor CursorOf(ViewCursor? cursor, int columns, int rows)
    {
        if (cursor is null)
        {
            return default;
        }

        var style = (cursor.Underline ? CursorStyle.Underline : 0) | (cursor.Blink ? CursorStyle.Blink : 0);
        return (uint)cursor.Column < columns && (uint)cursor.Row < rows
            ? new(cursor.Column, cursor.Row, style)
            : throw Malformed("its cursor is off the glass");
    }

    private static KeyPress KeyOf(string? name) =>
        string.IsNullOrEmpty(name) || name.Any(char.IsControl) ? throw Malformed("a key has no printable name") : new(name);
}
