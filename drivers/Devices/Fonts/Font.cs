using System.Text;
using CharConsole.Devices.Support;
using Iot.Device.Graphics;

namespace CharConsole.Devices.Fonts;

/// <summary>
/// The dots of every character that can be drawn: ASCII from Iot.Device.Bindings, and the rest from Sheets. There, a
/// block is a heading and eight rows of pictures; "♥=*" in a heading names the stand-in for when no slot is free.
/// </summary>
internal static class Font
{
    private const int SheetPitch = Dots.Width + 1;

    private static readonly Dictionary<int, (Dots Dots, char? StandIn)> Entries = Load();

    public static IEnumerable<int> Characters => Entries.Keys;

    public static Dots? Find(int character) => Entries.TryGetValue(character, out var entry) ? entry.Dots : null;

    public static char? StandIn(int character) => Entries.GetValueOrDefault(character).StandIn;

    private static Dictionary<int, (Dots, char?)> Load()
    {
        var entries = new Dictionary<int, (Dots, char?)>();
        Span<byte> rows = stackalloc byte[Dots.Height];
        var ascii = new Font5x8();
        for (var character = ' '; character <= '~'; character++)
        {
            ascii.GetCharData(character, out var shape);
            for (var y = 0; y < Dots.Height; y++)
            {
                rows[y] = (byte)shape[y];
            }

            entries[character] = (Dots.FromRows(rows), null);
        }

        var lines = Resources.In("Sheets/").SelectMany(Resources.Lines);
        foreach (var block in lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal)).Chunk(1 + Dots.Height))
        {
            foreach (var (index, name) in block[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
            {
                for (var y = 0; y < Dots.Height; y++)
                {
                    rows[y] = Dots.ParseRow(block[1 + y].AsSpan(index * SheetPitch, Dots.Width))!.Value;
                }

                entries[Rune.GetRuneAt(name, 0).Value] = (Dots.FromRows(rows), name is [.., '=', var standIn] ? standIn : null);
            }
        }

        return entries;
    }
}
