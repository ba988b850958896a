using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[glyphs]. Each becomes a private-use character, so that it can go wherever text can.</summary>
internal sealed class GlyphBinder(Faults faults)
{
    private const int Most = 4096;

    /// <summary>Defines `glyph`, where a user's name hides an icon's.</summary>
    public List<Glyph> Bind(Node? node, ValueStore values)
    {
        var (glyphs, names) = (new List<Glyph>(), new Record());
        foreach (var (name, text) in Icons.All)
        {
            names[name.ToLowerInvariant()] = new StringValue(text);
        }

        foreach (var (name, entry) in faults.Entries(node))
        {
            if (glyphs.Count == Most)
            {
                faults.Add(entry.KeyAt, $"there are more glyphs than the limit of {Most}");
                break;
            }

            names[name] = new StringValue($"{(char)(Canvas.FirstGlyph + glyphs.Count)}");
            var table = entry.Table is null ? null : Section.Open(entry, Grammar.Glyph, faults);
            glyphs.Add(new() { Dots = Picture(table is null ? entry : table.Required("rows")), Fallback = Fallback(table?["fallback"]) });
        }

        values.Define("glyph", new BuiltIn(_ => names, names.Names.ToHashSet()));
        return glyphs;
    }

    private char Fallback(Node? node) => faults.Text(node) switch
    {
        null => default,
        [var character] => character,
        _ => faults.Expected<char>(node, "one character"),
    };

    private Dots Picture(Node? node) => faults.List(node) switch
    {
        null => default,
        { Count: Dots.Height or Dots.Height - 1 } rows => Dots.FromRows([.. rows.Select(Row)]),
        var rows => faults.Refuse<Dots>(node!, $"a glyph has 7 or 8 rows, not {rows.Count}"),
    };

    private byte Row(Node row) => Dots.ParseRow(row.Value as string)
        ?? faults.Refuse<byte>(row, "a glyph's row is five characters, '#' for a lit dot and '.' for a dark one");
}
