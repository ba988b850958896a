using System.Collections.Concurrent;
using System.Text;
using CharConsole.Devices.Chips;
using CharConsole.Devices.Fonts;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>What an emulated display shows at one moment.</summary>
/// <param name="model">The module.</param>
/// <param name="rom">The ROM in use.</param>
/// <param name="codes">Each cell's, row by row.</param>
/// <param name="shapes">The dots of each cell that does not show the ROM.</param>
internal sealed class Glass(IDisplayModel model, Rom rom, byte[] codes, Dots?[] shapes)
{
    /// <summary>An HD44780 has its eight glyphs twice over.</summary>
    public const int DefaultGlyphCodes = 16;

    private const char UnnamedShape = '▒';

    private static readonly ConcurrentDictionary<Rom, Dictionary<Dots, int>> Names = new();

    private readonly RomTable _rom = RomTable.Of(rom);
    private readonly byte[] _codes = codes;
    private readonly Dots?[] _shapes = shapes;

    public IDisplayModel Model => model;

    public Cursor Cursor { get; init; }

    public bool IsOn { get; init; }

    public Light Light { get; init; }

    /// <summary>Each cell's, in a <see cref="ChipAppearance"/>, which has no codes to tell them by.</summary>
    public Rune[]? Characters { get; init; }

    /// <summary>Where all is drawn, so is the cursor, which inverts and does not blink.</summary>
    public bool CursorInverts => rom == Rom.None;

    public bool Backlight => Light.IsOn;

    public Palette Palette => model.Palette.With(Light);

    /// <summary>The rows as text. A CGRAM glyph is the character that it depicts, a block element, or else a shade.</summary>
    public string[] Rows => [.. Enumerable.Range(0, model.Rows).Select(RowText)];

    /// <summary>The shapes of the cells whose codes are glyphs'.</summary>
    public static Dots?[] Shapes(byte[] codes, byte[] cgram, int glyphCodes = DefaultGlyphCodes) => Array.ConvertAll(
        codes, code => code < glyphCodes ? Dots.FromRows(cgram.AsSpan(code % Cgram.Slots * Dots.Height, Dots.Height)) : (Dots?)null);

    /// <summary>The same picture in another light.</summary>
    public Glass WithLight(Light light) => new(model, rom, _codes, _shapes) { Cursor = Cursor, IsOn = IsOn, Light = light };

    /// <summary>This half of a module, and the other.</summary>
    public Glass StackOn(Glass lower, IDisplayModel whole) => new(whole, rom, [.. _codes, .. lower._codes], [.. _shapes, .. lower._shapes])
    {
        Cursor = lower.Cursor.Style == CursorStyle.Hidden ? Cursor : lower.Cursor with { Row = model.Rows + lower.Cursor.Row },
        IsOn = IsOn || lower.IsOn,
        Light = Light,
    };

    /// <summary>A cell's dots, without the cursor.</summary>
    public Dots DotsAt(int column, int row) => ShapeAt(column, row) ?? _rom.Draw(_rom.Character(CodeAt(column, row)) ?? ' ') ?? Dots.Blank;

    /// <summary>A cell's dots with the cursor, in the lit or the dark half of a blink.</summary>
    public Dots DotsAt(int column, int row, bool blinkLit)
    {
        var style = (column, row) == (Cursor.Column, Cursor.Row) ? Cursor.Style : CursorStyle.Hidden;
        var dots = DotsAt(column, row);
        var block = style.HasFlag(CursorStyle.Blink) ? Dots.Full : Dots.Blank;
        var line = style.HasFlag(CursorStyle.Underline) ? Dots.Block(0, Dots.Height - 1, Dots.Width, 1) : Dots.Blank;
        return CursorInverts ? new(dots.Bits ^ block.Bits ^ line.Bits) : dots | line | (blinkLit ? block : Dots.Blank);
    }

    public byte CodeAt(int column, int row) => _codes[row * model.Columns + column];

    public Rune CharacterAt(int column, int row)
    {
        if (Characters is not null)
        {
            return Characters[row * model.Columns + column];
        }

        var character = ShapeAt(column, row) is { } shape
            ? Names.GetOrAdd(rom, NameShapes).GetValueOrDefault(shape, UnnamedShape)
            : _rom.Character(CodeAt(column, row)) ?? Rune.ReplacementChar.Value;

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

    private Dots? ShapeAt(int column, int row) => _shapes[row * model.Columns + column];

    private int? CharacterBefore(int column, int row) => _rom.Character(CodeAt(column - 1, row));

    private string RowText(int row) => string.Concat(Enumerable.Range(0, model.Columns).Select(column => CharacterAt(column, row)));
}
