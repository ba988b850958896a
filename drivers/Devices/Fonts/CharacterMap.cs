using System.Text;
using AnyAscii;

namespace CharConsole.Devices.Fonts;

/// <summary>How one cell can be shown.</summary>
/// <param name="Code">A ROM code: the cell itself, or what stands in for it when <paramref name="Shape"/> gets no slot.</param>
/// <param name="Shape">What to load into a glyph slot, if the ROM does not have it.</param>
/// <param name="Rank">The shape's claim to a slot.</param>
internal readonly record struct ResolvedCell(byte Code, Dots? Shape = null, Rank Rank = default);

/// <summary>Finds a cell in the ROM; else in the font; else the nearest single character of the ROM.</summary>
internal sealed class CharacterMap(Rom rom)
{
    private const int MaxCacheSize = 1024;
    private const int HiraganaToKatakana = 'ァ' - 'ぁ';

    // The ASCII signs that some ROMs lack, and what every ROM can show instead.
    private const string MissingSigns = "\\~{}|`";
    private const string MissingSignStandIns = "/-()!'";

    private readonly RomTable _rom = RomTable.Of(rom);
    private readonly Dictionary<int, ResolvedCell> _cache = [];
    private readonly Dictionary<int, string> _spellings = [];

    public ResolvedCell Find(in Cell cell)
    {
        if (!cell.IsPicture)
        {
            return Find(cell.Character);
        }

        return _rom.Code(cell.Dots) is { } code ? new(code) : new(Find(cell.Character).Code, cell.Dots, cell.Rank);
    }

    public ResolvedCell Find(int character)
    {
        // Every ROM has these at their ASCII codes.
        if (character is ' ' or (>= '%' and <= '?') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'))
        {
            return new((byte)character);
        }

        if (!_cache.TryGetValue(character, out var resolved))
        {
            if (_cache.Count == MaxCacheSize)
            {
                _cache.Clear();
            }

            _cache[character] = resolved = Resolve(character);
        }

        return resolved;
    }

    /// <summary>A cell's dots, on a display that can draw any number of shapes.</summary>
    public Dots Draw(in Cell cell)
    {
        var resolved = Find(cell);
        return resolved.Shape ?? _rom.Draw(_rom.Character(resolved.Code) ?? ' ') ?? Dots.Blank;
    }

    /// <summary>Whether the ROM shows it with neither a slot nor a stand-in.</summary>
    public bool IsInRom(int character) =>
        _rom.Code(character) is not null || (_rom.Draw(character) is { } shape && _rom.Code(shape) is not null);

    /// <summary>A letter in one or more characters of ASCII.</summary>
    public string Spelling(int letter)
    {
        if (!_spellings.TryGetValue(letter, out var spelling))
        {
            if (_spellings.Count == MaxCacheSize)
            {
                _spellings.Clear();
            }

            _spellings[letter] = spelling = Spell(letter);
        }

        return spelling;
    }

    private static bool IsIdeograph(int character) => character is (>= '\u3400' and <= '\uD7FF') or >= 0x20000;

    // AnyAscii drops a kana's voicing mark, which has a cell of its own, and spells shin as it does samekh.
    private static string Spell(int letter) => letter switch
    {
        'ﾞ' => "\"",
        'ﾟ' => "*",
        '\u05E9' => "sh",
        _ when IsIdeograph(letter) => "?",
        _ => char.ConvertFromUtf32(letter).Transliterate() is { Length: > 0 } latin ? latin : "'",
    };

    private ResolvedCell Resolve(int character)
    {
        if (!Rune.IsValid(character) || Rune.IsControl(new(character)))
        {
            return new((byte)' ');
        }

        character += character is >= 'ぁ' and <= 'ゖ' ? HiraganaToKatakana : 0;
        if (_rom.Code(character) is { } code)
        {
            return new(code);
        }

        if ((_rom.Draw(character) ?? DrawLookalike(character)) is not { } shape)
        {
            return new(Nearest(character));
        }

        var accented = Composition.Unaccented(character) is not null;
        return _rom.Code(shape) is { } same ? new(same) : new(Nearest(character), shape, accented ? Rank.Accent : Rank.Character);
    }

    // The font has katakana at half width only, and A00's table pairs the two widths.
    private Dots? DrawLookalike(int character)
    {
        var japanese = RomTable.Of(Rom.A00);
        return japanese.Code(character) is { } code ? _rom.Draw(japanese.Character(code)!.Value) : null;
    }

    private byte Nearest(int character)
    {
        if (Composition.Unaccented(character) is { } plain && _rom.Code(plain) is { } plainCode)
        {
            return plainCode;
        }

        // A02 has Cyrillic capitals only, and a capital reads better than a transliteration.
        if (_rom.Code(Rune.ToUpperInvariant(new(character)).Value) is { } capital)
        {
            return capital;
        }

        // The first letter of an ideograph's or a Korean syllable's reading only misleads.
        if (IsIdeograph(character))
        {
            return (byte)'?';
        }

        // AnyAscii names an emoji between colons, which is no single character.
        var ascii = Font.StandIn(character)
            ?? (char.ConvertFromUtf32(character).Transliterate() is [>= ' ' and <= '~' and var first, ..] and not [':', _, ..]
                ? first
                : '?');
        return _rom.Code(ascii) ?? (byte)MissingSignStandIns[MissingSigns.IndexOf(ascii)];
    }
}
