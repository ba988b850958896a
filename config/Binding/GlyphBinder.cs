using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Binding;

/// <summary>[glyphs]. Each becomes a character, so that it can go wherever text can.</summary>
internal sealed class GlyphBinder(Diagnostics faults)
{
    private const int MaxGlyphs = 4096;
    private const int RowLength = 5;
    private const string BlankRow = ".....";

    private static readonly KeyType GlyphRows = KeyType.ListOf(new TextType { Pattern = "^[#.]{5}$" }, 7, 8);

    private static readonly TableDescriptor Descriptor = new(
        "glyph",
        "a glyph",
        new("rows", GlyphRows, "Five of # and . a row.") { IsRequired = true },
        new("fallback", new TextType { MaxLength = 1 }, "Shown when no slot is free."));

    public static readonly KeyType Type = KeyType.MapOf(KeyType.AnyOf(GlyphRows, KeyType.Table(() => Descriptor)));

    /// <summary>Defines `glyph`, in which a user's name hides an icon's.</summary>
    /// <returns>Gives the glyphs to a panel, which chooses their characters.</returns>
    public Action<PanelInstance> Bind(Node? node, SymbolTable symbols)
    {
        var glyphs = new List<(string Name, Glyph Glyph)>();
        foreach (var (name, entry) in faults.Entries(node))
        {
            if (glyphs.Count == MaxGlyphs)
            {
                faults.Add(entry.KeyAt, $"there are more glyphs than the limit of {MaxGlyphs}");
                break;
            }

            glyphs.Add((name, Glyph(entry)));
        }

        HashSet<string> names = [.. IconNames.All.Select(icon => icon.Name), .. glyphs.Select(glyph => glyph.Name)];
        var symbol = new Symbol("glyph") { Fields = names, Type = InferredType.Object(names) };
        symbols.Define(symbol);
        return panel =>
        {
            // A value of the file's own may have hidden it.
            if (symbols.Find(symbol.Name) == symbol)
            {
                var characters = Define(glyphs, panel.Options);
                panel.DefineComputed(symbol, _ => characters, needsPolling: false);
            }
        };
    }

    private static Record Define(List<(string Name, Glyph Glyph)> glyphs, PanelOptions options)
    {
        var characters = new Record();
        foreach (var (name, text) in IconNames.All)
        {
            characters[name] = new StringValue(text);
        }

        foreach (var (name, glyph) in glyphs)
        {
            characters[name] = new StringValue(options.DefineGlyph(glyph));
        }

        return characters;
    }

    private Glyph Glyph(Node entry)
    {
        var table = entry.Table is null ? null : Section.Open(entry, Descriptor, faults);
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
