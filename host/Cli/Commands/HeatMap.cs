using System.Globalization;
using System.Text;
using CharConsole.Widgets;

namespace CharConsole.Cli;

/// <summary>Wear, dot by dot, from dark for never lit to pale for the most-worn.</summary>
/// <param name="wear">The ledger.</param>
/// <param name="ratedHours">The module's rated time to half brightness.</param>
internal sealed class HeatMap(Wear wear, int ratedHours)
{
    private const int Pitch = Dots.Width + 1;
    private const string Shades = ".:-=+*#@";

    // Each is lighter than the last, so that it reads without colour vision too.
    private static readonly int[] Colours = [0x1B1530, 0x3B1A66, 0x6E1F7C, 0xA02F74, 0xD1445C, 0xF0713F, 0xFAAE3D, 0xFCF0A8];

    private readonly long _top = Math.Max(1, wear.Most);

    private string Summary => string.Create(
        CultureInfo.InvariantCulture,
        $"Most-worn dot: {Time(wear.Most)}, an estimated {100 * TimeSpan.FromTicks(wear.Most).TotalHours / ratedHours:0.####}% of the rated {ratedHours:N0} hours. Least-worn: {Time(wear.Least)}.");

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
                    text.AppendJoin(colour ? "\e[0m " : " ", columns.Select(column => string.Concat(Enumerable.Range(0, Dots.Width).Select(x => colour
                        ? $"\e[38;2;{Rgb(Level(column, row, x, y))};48;2;{Rgb(Level(column, row, x, y + 1))}m▀"
                        : $"{Shades[Level(column, row, x, y)]}"))));
                    text.AppendLine(colour ? "\e[0m" : "");
                }

                text.AppendLine();
            }
        }

        var scale = colour ? string.Concat(Colours.Select((_, level) => $"\e[38;2;{Rgb(level)}m█")) + "\e[0m" : Shades;
        return $"{text}never lit {scale} {Time(_top)}\n{Summary}\n";
    }

    public string Svg()
    {
        var (width, height) = (wear.Columns * Pitch + 3, wear.Rows * (Dots.Height + 1) + 3);
        var dots = from cell in Enumerable.Range(0, wear.Columns * wear.Rows)
                   from dot in Enumerable.Range(0, Dots.Count)
                   let place = (Column: cell % wear.Columns, Row: cell / wear.Columns, X: dot % Dots.Width, Y: dot / Dots.Width)
                   group $"M{2 + place.Column * Pitch + place.X} {2 + place.Row * (Dots.Height + 1) + place.Y}h1v1h-1z"
                       by Level(place.Column, place.Row, place.X, place.Y);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height + 3}" width="{width * 6}" height="{(height + 3) * 6}">
            <title>{Summary}</title>
            <rect width="100%" height="100%" fill="#000"/>
            {string.Join('\n', dots.Select(level => $"""<path fill="#{Colours[level.Key]:X6}" shape-rendering="crispEdges" d="{string.Concat(level)}"/>"""))}
            <text x="2" y="{height + 1}" fill="#CCC" font-family="sans-serif" font-size="{(Math.Min(2.0, width / 55.0)).ToString("0.##", CultureInfo.InvariantCulture)}">{Summary}</text>
            </svg>

            """;
    }

    private static string Rgb(int level) => $"{Colours[level] >> 16};{Colours[level] >> 8 & 0xFF};{Colours[level] & 0xFF}";

    private static string Time(long ticks) => TimeSpan.FromTicks(ticks) is var time && time.TotalHours >= 1
        ? string.Create(CultureInfo.InvariantCulture, $"{time.TotalHours:0.#} h")
        : string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.#} s");

    private int Level(int column, int row, int x, int y) => (int)Math.Min(Colours.Length - 1, Math.Ceiling((double)wear[column, row, x, y] / _top * (Colours.Length - 1)));
}
