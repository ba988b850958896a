using System.Collections.Concurrent;
using System.Globalization;
using CharConsole.Devices.Support;

namespace CharConsole.Devices.Fonts;

/// <summary>
/// Which character each code of a ROM shows. A file in Roms has a line for every sixteen codes, with U+FFFD for a blank
/// or doubtful one. Lines that start with "==" group a character of the ROM with others that it can pass for.
/// </summary>
internal sealed class RomTable
{
    private const int Unknown = 0xFFFD;

    private static readonly ConcurrentDictionary<Rom, RomTable> Tables = new();

    private readonly int?[] _characters = new int?[256];
    private readonly Dictionary<int, byte> _codes = [];
    private readonly Dictionary<Dots, byte> _shapes = new() { [Dots.Blank] = (byte)' ' };
    private readonly Rom _rom;

    private RomTable(Rom rom)
    {
        _rom = rom;
        foreach (var line in Resources.Lines($"Roms/{rom.ToString().ToLowerInvariant()}"))
        {
            if (int.TryParse(line.AsSpan(0, 2), NumberStyles.HexNumber, null, out var first))
            {
                AddCodes(first, line[3..]);
            }
            else
            {
                Array.ForEach(line[3..].Split(' '), AddLookalikes);
            }
        }
    }

    public static RomTable Of(Rom rom) => Tables.GetOrAdd(rom, static rom => new(rom));

    public int? Character(byte code) => _characters[code];

    public byte? Code(int character) => _codes.TryGetValue(character, out var code) ? code : null;

    /// <summary>The code that shows exactly this picture, if any does.</summary>
    public byte? Code(Dots shape) => _shapes.TryGetValue(shape, out var code) ? code : null;

    /// <summary>A character of the font on this ROM's baseline: A02's letters sit one row lower than the others'.</summary>
    public Dots? Draw(int character) => _rom == Rom.A02 ? Font.Find(character)?.Lowered() : Font.Find(character);

    private void AddCodes(int code, string characters)
    {
        foreach (var rune in characters.EnumerateRunes())
        {
            if (rune.Value != Unknown)
            {
                _characters[code] = rune.Value;
                _codes[rune.Value] = (byte)code;
                if (Draw(rune.Value) is { } shape)
                {
                    _shapes.TryAdd(shape, (byte)code);
                }
            }

            code++;
        }
    }

    private void AddLookalikes(string group)
    {
        foreach (var lookalike in group.AsSpan(1))
        {
            _codes[lookalike] = _codes[group[0]];
        }
    }
}
