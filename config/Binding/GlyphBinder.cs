using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[glyphs]. Each becomes a character, so that it can go wherever text can.</summary>
internal sealed class GlyphBinder(Diagnostics faults)
{
    private const int MaxGlyphs = 4096;
    private const int RowLength = 5;
    private const string BlankRow = ".....";

    /// <summary>Defines `glyph`, where a user's name hides an icon's.</summary>
    /// <returns>Gives the glyphs to a panel, which chooses their characters.</returns>
    public Action<PanelOptions> Bind(Node? node, ValueStore values)
    {
        var names = new Record();
        foreach (var (name, text) in IconNames.All)
        {
            names[name] = new StringValue(text);
        }

        var glyphs = new List<(string Name, Glyph Glyph)>();
        foreach (var (name, entry) in faults.Entries(node))
        {
            if (glyphs.Count == MaxGlyphs)
            {
                faults.Add(entry.KeyAt, $"there are more glyphs than the limit of {MaxGlyphs}");
                break;
            }

            names[name] = StringValue.Empty;
            glyphs.Add((name, Glyph(entry)));
        }

        values.Define("glyph", new BuiltIn(_ => names, names.Names.ToHashSet()));
        return options => glyphs.ForEach(named => names[named.Name] = new StringValue(options.DefineGlyph(named.Glyph)));
    }

    private Glyph Glyph(Node entry)
    {
        var table = entry.Table is null ? null : Section.Open(entry, Grammar.Glyph, faults);
        var picture = Picture(table is null ? entry : table.Required("rows"));
        return picture with { Fallback = Fallback(table?["fallback"]) };
    }

    private char Fallback(Node? node) => faults.Text(node) switch
    {
        null => default,
        [var character] => character,
        _ => faults.Expected<char>(node, "one character"),
    };

    private Glyph Picture(Node? node) => faults.List(node) switch
    {
        null => default,
        { Count: 7 or 8 } rows => new([.. rows.Select(Row)]),
        var rows => faults.Refuse<Glyph>(node!, $"a glyph has 7 or 8 rows, not {rows.Count}"),
    };

    private string Row(Node row) => row.Value is string { Length: RowLength } dots && !dots.AsSpan().ContainsAnyExcept('#', '.')
        ? dots
        : faults.Refuse<string>(row, "a glyph's row is five characters, '#' for a lit dot and '.' for a dark one") ?? BlankRow;
}
