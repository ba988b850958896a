using System.Globalization;
using System.Text;
using CharConsole.Devices.Models;
using static System.FormattableString;

namespace CharConsole.Devices.Emulation;

/// <summary>Draws a module as a picture. Lengths are in dots, from the top left dot of the first cell.</summary>
internal static class GlassPicture
{
    private const int PixelsPerDot = 5;
    private const int CellWidth = Dots.Width + 1;

    // How far each part reaches beyond the dots.
    private const int GlassMargin = 3;
    private const int BezelMargin = 7;
    private const int BoardMarginX = 13;
    private const int BoardMarginY = 14;

    private const int MaxPins = 16;
    private const int HoleInset = 4;
    private const string Drill = "#0b0d0c";

    /// <summary>A standalone SVG whose title is the rows as text. A blinking cursor is caught while lit.</summary>
    public static string Svg(Glass glass)
    {
        var width = glass.Model.Columns * CellWidth - 1;
        var height = (glass.Model.Rows - 1) * RowPitch(glass.Model) + CellHeight(glass.Model);
        var boardWidth = width + 2 * BoardMarginX;
        var boardHeight = height + 2 * BoardMarginY;
        var palette = glass.Palette;
        var lit = LitDots(glass);

        // The dots are whole squares under a grid in the glass's colour, so that a run of them is one stroke.
        return Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" role="img" width="{boardWidth * PixelsPerDot}" height="{boardHeight * PixelsPerDot}"
             viewBox="{-BoardMarginX} {-BoardMarginY} {boardWidth} {boardHeight}">
            <title>{Escape(string.Join('\n', glass.Rows))}</title>
            <defs>
            <pattern id="cell" width="{CellWidth}" height="{RowPitch(glass.Model)}" patternUnits="userSpaceOnUse">
            <rect width="{Dots.Width}" height="{CellHeight(glass.Model)}" fill="{Hex(palette.Off)}"/></pattern>
            <pattern id="grid" width="1" height="1" patternUnits="userSpaceOnUse">
            <path d="M0 .9H.9V0" fill="none" stroke="{Hex(palette.Glass)}" stroke-width=".2" opacity=".7"/></pattern>
            <linearGradient id="light" x2=".3" y2="1">
            <stop stop-color="#fff" stop-opacity=".1"/><stop offset=".5" stop-opacity="0"/><stop offset="1" stop-opacity=".12"/>
            </linearGradient>
            </defs>
            <rect {Around(BoardMarginX, BoardMarginY)} rx="2" fill="{Hex(Palette.Board)}"/>
            <rect {Around(BoardMarginX, BoardMarginY)} rx="2" fill="url(#light)"/>
            {Pads(MountingHoles(width, height), 5.4, 3.2)}
            {Pads(PinHeader(width, glass.Model.Chip.HeaderPins), 2.6, 1.1)}
            <text x="{width + BezelMargin - 3}" y="{height + BoardMarginY - 2.4}" text-anchor="end" font-family="monospace" font-size="3"
             fill="#dfe8df">{glass.Model}</text>
            <rect {Around(BezelMargin, BezelMargin)} transform="translate(.3 .7)" rx="1.8" opacity=".35"/>
            <rect {Around(BezelMargin, BezelMargin)} rx="1.5" fill="{Hex(Palette.Bezel)}" stroke="#3a3e42" stroke-width=".3"/>
            <path d="M2 -5H{width - 2}M2 {height + 5}H{width - 2}" stroke="#000" stroke-width=".7" stroke-linecap="round" opacity=".6"/>
            <rect {Around(GlassMargin, GlassMargin)} rx="1" fill="{Hex(palette.Glass)}" stroke="#000" stroke-width=".4"/>
            <rect {Around(0, 0)} fill="url(#cell)"/>
            <path id="lit" d="{lit}" transform="translate(0 .5)" stroke="{Hex(palette.On)}"/>
            <rect {Around(0, 0)} fill="url(#grid)"/>
            <rect {Around(GlassMargin, GlassMargin)} rx="1" fill="url(#light)"/>
            </svg>

            """);

        string Around(int x, int y) => Invariant($"x=\"{-x}\" y=\"{-y}\" width=\"{width + 2 * x}\" height=\"{height + 2 * y}\"");
    }

    private static int CellHeight(IDisplayModel model) => Dots.Height * model.DotHeight;

    private static int RowPitch(IDisplayModel model) => CellHeight(model) + (model.Chip.HasRowGaps ? 1 : 0);

    // A horizontal stroke for each run of lit dots.
    private static string LitDots(Glass glass)
    {
        var path = new StringBuilder();
        for (var row = 0; row < glass.Model.Rows; row++)
        {
            var top = row * RowPitch(glass.Model);
            var cells = Enumerable.Range(0, glass.Model.Columns).Select(column => glass.DotsAt(column, row, blinkLit: true)).ToArray();
            for (var y = 0; y < CellHeight(glass.Model); y++)
            {
                int? pen = null;
                for (int x = 0, run = 0; x < cells.Length * CellWidth; x++)
                {
                    if (x % CellWidth < Dots.Width && cells[x / CellWidth][x % CellWidth, y / glass.Model.DotHeight])
                    {
                        run++;
                    }
                    else if (run > 0)
                    {
                        var move = pen is null ? Invariant($"M{x - run} {top + y}") : Invariant($"m{x - run - pen} 0");
                        path.Append(CultureInfo.InvariantCulture, $"{move}h{run}");
                        pen = x;
                        run = 0;
                    }
                }
            }
        }

        return path.ToString();
    }

    private static (double X, double Y)[] MountingHoles(int width, int height)
    {
        var (x, y) = (BoardMarginX - HoleInset, BoardMarginY - HoleInset);
        return [(-x, -y), (width + x, -y), (-x, height + y), (width + x, height + y)];
    }

    // The pins are closer together on a module eight characters wide.
    private static IEnumerable<(double X, double Y)> PinHeader(int width, int pins) =>
        Enumerable.Range(0, pins).Select(pin => (pin * Math.Min(3.75, width / MaxPins + 0.9), 3.25 - BoardMarginY));

    // A stroke of no length with round ends is a disc.
    private static string Pads(IEnumerable<(double X, double Y)> centres, double diameter, double drill)
    {
        var path = string.Concat(centres.Select(centre => Invariant($"M{centre.X:0.##} {centre.Y:0.##}h0")));
        return Disc(Hex(Palette.Solder), diameter) + Disc(Drill, drill);

        string Disc(string colour, double size) =>
            Invariant($"""<path d="{path}" stroke="{colour}" stroke-width="{size}" stroke-linecap="round"/>""");
    }

    private static string Hex(int colour) => Invariant($"#{colour:x6}");

    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
