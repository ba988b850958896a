using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>The shadow of DDRAM or CGRAM, by position, and how the address counter runs through it.</summary>
internal sealed class ShadowMemory
{
    /// <summary>A CGRAM row that was never written. No real row has its top bits set.</summary>
    public const byte Unknown = 0xFF;

    /// <summary>No position: the counter is in the other memory, or the datasheets disagree on where it went.</summary>
    public const int NoPosition = -1;

    private readonly byte[] _addressing;
    private readonly int _segmentLength;

    private ShadowMemory(byte[] addressing, int segmentLength, byte content)
    {
        _addressing = addressing;
        _segmentLength = segmentLength;
        Bytes = new byte[addressing.Length];
        Array.Fill(Bytes, content);
    }

    public byte[] Bytes { get; }

    public bool IsGlyphs => _addressing[0] == Instruction.CgramAddress;

    public int Counter { get; set; } = NoPosition;

    /// <summary>As Clear leaves it. The counter runs round all of it, unless a line's length is in doubt.</summary>
    public static ShadowMemory Text(Geometry geometry) => new(
        [.. Enumerable.Range(0, Geometry.Positions).Select(at => (byte)(Instruction.DdramAddress | geometry.Address(at)))],
        geometry.Chip.HasUncertainLineLength ? geometry.LineLength : 0,
        (byte)' ');

    /// <summary>As at power-up. No datasheet says that the counter wraps here.</summary>
    public static ShadowMemory Glyphs() => new(
        [.. Enumerable.Range(0, Cgram.Slots * Dots.Height).Select(at => (byte)(Instruction.CgramAddress | at))],
        Cgram.Slots * Dots.Height,
        Unknown);

    /// <summary>The instruction that puts the counter at a position.</summary>
    public Write Address(int position) => Write.Instruction(_addressing[position]);

    public int PositionOf(byte addressInstruction) => _addressing.AsSpan().IndexOf(addressInstruction);

    /// <summary>Where a write at this position leaves the counter.</summary>
    public int After(int position) =>
        _segmentLength == 0 ? (position + 1 == Bytes.Length ? 0 : position + 1)
        : (position + 1) % _segmentLength == 0 ? NoPosition
        : position + 1;

    /// <summary>How many data writes take the counter from one position to another; negative if none do.</summary>
    public int Distance(int from, int to) =>
        from == NoPosition ? -1
        : _segmentLength == 0 ? (to >= from ? to - from : to - from + Bytes.Length)
        : from / _segmentLength == to / _segmentLength ? to - from
        : -1;
}
