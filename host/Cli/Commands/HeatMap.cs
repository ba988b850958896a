using System.Text;
using CharConsole.Widgets.PowerSaving;
using static System.FormattableString;

namespace CharConsole.Cli.Commands;

/// <summary>Wear, dot by dot, from dark for never lit to pale for the most-worn.</summary>
/// <param name="wear">How long each dot has been lit.</param>
/// <param name="ratedHours">The module's rated time to half brightness; 0 if that is not known.</param>
internal sealed class HeatMap(Wear wear, int ratedHours)
{
    private const int Pitch = Dots.Width + 1;
    private const int Margin = 2;
    private const int Zoom = 6;
    private const string Shades = ".:-=+*#@";
    private const string Plain = "\e[0m";

    // Each is lighter than the last, so that it reads without colour vision too.
    private static readonly int[] Colours = [0x1B1530, 0x3B1A66, 0x6E1F7C, 0xA02F74, 0xD1445C, 0xF0713F, 0xFAAE3D, 0xFCF0A8];

    private readonly long _top = Math.Max(1, wear.Max);

    private string Summary
    {
        get
        {
            var percent = 100 * TimeSpan.FromTicks(wear.Max).TotalHours / ratedHours;
            var figure = percent < 0.001 ? "under 0.001" : Invariant($"{percent:0.###}");
            var share = ratedHours == 0 ? "" : Invariant($", an estimated {figure}% of the rated {ratedHours:N0} hours");
            return $"Most-worn dot: {Time(wear.Max)}{share}. Least-worn: {Time(wear.Min)}.";
        }
    }

    /// <summary>A display too wide for the terminal is shown a part at a time.</summary>
    public string Text(bool colour, int width)
    {
        var text = new StringBuilder();
        foreach (var columns in Enumerable.Range(0, wear.Columns).Chunk(Math.Max(1, width / Pitch)))
        {
            for (var row = 0; row < wear.Rows; row++)
            {
                for (var y = 0; y < Dots.Height; y += colour ? 2 : 1)
                {
                    text.AppendJoin(' ', columns.Select(column => colour ? HalfBlocks(column, row, y) : Shaded(column, row, y)))
                        .AppendLine();
                }

                text.AppendLine();
            }
        }

        var scale = colour ? string.Concat(Colours.Select((_, level) => $"\e[38;2;{Rgb(level)}m█")) + Plain : Shades;
        return $"{text}never lit {scale} {Time(_top)}\n{Summary}\n";
    }

    public string Svg()
    {
        var (width, height) = (wear.Columns * Pitch - 1 + 2 * Margin, wear.Rows * (Dots.Height + 1) - 1 + 2 * Margin);
        var paths =
            from row in Enumerable.Range(0, wear.Rows)
            from column in Enumerable.Range(0, wear.Columns)
            from y in Enumerable.Range(0, Dots.Height)
            from x in Enumerable.Range(0, Dots.Width)
            group $"M{Margin + column * Pitch + x} {Margin + row * (Dots.Height + 1) + y}h1v1h-1z" by Level(column, row, x, y) into dots
            select $"""<path fill="#{Colours[dots.Key]:X6}" shape-rendering="crispEdges" d="{string.Concat(dots)}"/>""";
        var whole = height + 3;
        var fontSize = Math.Min(2, width / 55.0);
        return Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {whole}" width="{width * Zoom}" height="{whole * Zoom}">
            <title>{Summary}</title>
            <rect width="100%" height="100%" fill="#000"/>
            {string.Join('\n', paths)}
            <text x="{Margin}" y="{height + 1}" fill="#CCC" font-family="sans-serif" font-size="{fontSize:0.##}">{Summary}</text>
            </svg>

            """);
    }

    private static string Rgb(int level) => $"{Colours[level] >> 16};{Colours[level] >> 8 & 0xFF};{Colours[level] & 0xFF}";

    private static string Time(long ticks) => TimeSpan.FromTicks(ticks) is var time && time.TotalHours >= 1
        ? Invariant($"{time.TotalHours:0.#} h")
        : Invariant($"{time.TotalSeconds:0.#} s");

    private string Shaded(int column, int row, int y) =>
        string.Concat(Enumerable.Range(0, Dots.Width).Select(x => Shades[Level(column, row, x, y)]));

    private string HalfBlocks(int column, int row, int y) => string.Concat(Enumerable.Range(0, Dots.Width)
        .Select(x => $"\e[38;2;{Rgb(Level(column, row, x, y))};48;2;{Rgb(Level(column, row, x, y + 1))}m▀")) + Plain;

    private int Level(int column, int row, int x, int y) =>
        (int)Math.Ceiling((double)wear[column, row, x, y] / _top * (Colours.Length - 1));
}
