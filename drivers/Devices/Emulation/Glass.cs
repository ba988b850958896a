using System.Collections.Concurrent;
using System.Text;

namespace CharConsole.Devices;

/// <summary>What an emulated display shows at one moment.</summary>
internal sealed class Glass(DisplayModel model, Rom rom, byte[] codes, byte[] cgram)
{
    private const int CgramCodes = 16;
    private const char UnnamedShape = '▒';

    private static readonly ConcurrentDictionary<Rom, Dictionary<Dots, int>> Names = new();

    private readonly RomTable _rom = RomTable.Of(rom);

    public DisplayModel Model => model;

    public Cursor Cursor { get; init; }

    public bool IsOn { get; init; }

    public Light Light { get; init; }

    public bool Backlight => Light.IsOn;

    public Palette Palette => model.Palette.With(Light);

    /// <summary>The rows as text. A CGRAM glyph is the character that it depicts, a block element, or else a shade.</summary>
    public string[] Rows => [.. Enumerable.Range(0, model.Rows).Select(RowText)];

    /// <summary>The same picture in another light.</summary>
    public Glass In(Light light) => new(model, rom, codes, cgram) { Cursor = Cursor, IsOn = IsOn, Light = light };

    /// <summary>A cell's dots, without the cursor.</summary>
    public Dots DotsAt(int column, int row) => CodeAt(column, row) is var code && code < CgramCodes
        ? Dots.FromRows(cgram.AsSpan(code % Memory.Slots * Dots.Height, Dots.Height))
        : _rom.Draw(_rom.Character(code) ?? ' ') ?? Dots.Blank;

    /// <summary>A cell's dots with the cursor, in the lit or the dark half of a blink.</summary>
    public Dots DotsAt(int column, int row, bool blinkLit)
    {
        var style = (column, row) == (Cursor.Column, Cursor.Row) ? Cursor.Style : CursorStyle.Hidden;
        return style.HasFlag(CursorStyle.Blink) && blinkLit ? Dots.Full
            : style.HasFlag(CursorStyle.Underline) ? DotsAt(column, row) | Dots.Block(0, Dots.Height - 1, Dots.Width, 1)
            : DotsAt(column, row);
    }

    public byte CodeAt(int column, int row) => codes[row * model.Columns + column];

    public Rune CharacterAt(int column, int row)
    {
        var code = CodeAt(column, row);
        var character = code < CgramCodes
            ? Names.GetOrAdd(rom, NameShapes).GetValueOrDefault(DotsAt(column, row), UnnamedShape)
            : _rom.Character(code) ?? Rune.ReplacementChar.Value;

        // The Japanese ROMs' semi-voicing mark is also their degree sign.
        var afterKana = column > 0 && CharacterBefore(column, row) is >= 'ﾊ' and <= 'ﾎ';
        return new(character == 'ﾟ' && !afterKana ? '°' : character);
    }

    private static Dictionary<Dots, int> NameShapes(Rom rom)
    {
        var names = new Dictionary<Dots, int> { [Dots.Full] = '█', [Dots.Blank] = ' ' };
        foreach (var (index, name) in "▎▍▋▊".Index())
        {
            names[Dots.Block(0, 0, index + 1, Dots.Height)] = name;
        }

        for (var height = 1; height < Dots.Height; height++)
        {
            names[Dots.Block(0, Dots.Height - height, Dots.Width, height)] = '▁' + height - 1;
            names[Dots.Block(0, 0, Dots.Width, height)] = height == 1 ? '▔' : '▀';
        }

        foreach (var character in Font.Characters.Order())
        {
            names.TryAdd(RomTable.Of(rom).Draw(character)!.Value, character);
        }

        return names;
    }

    private int? CharacterBefore(int column, int row) => _rom.Character(CodeAt(column - 1, row));

    private string RowText(int row) => string.Concat(Enumerable.Range(0, model.Columns).Select(column => CharacterAt(column, row)));
}
