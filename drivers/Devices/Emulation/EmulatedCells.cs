using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Devices;

/// <summary>Stands in for a <see cref="CharacterDisplay"/> by being one, of the same size, slots and ROM, that only remembers.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its connection is to itself, and holds nothing to let go of.")]
internal sealed class EmulatedCells : CharacterDisplay, IEmulation
{
    private readonly DisplayModel _original;
    private readonly byte[] _codes;
    private readonly byte[] _glyphs = new byte[ShadowMemory.Slots * Dots.Height];
    private readonly CellConnection _connection;
    private Light _light;
    private Cursor _cursor;
    private bool _isOn;

    public EmulatedCells(DisplayModel model, Batching batching)
        : base(model.Columns, model.Rows, model.Chip.GlyphSlots, model.Rom)
    {
        WriteOverhead = batching.Overhead;
        WritesWholeRows = batching.WholeRows;
        _original = model;
        _codes = [.. Enumerable.Repeat((byte)' ', model.Columns * model.Rows)];
        _connection = new(this);
    }

    /// <summary>Without a time, since the wire's speed is not known.</summary>
    public Traffic LastFrame { get; private set; }

    public long Writes => _connection.Writes;

    public IReadOnlyList<string> Violations => [];

    public void Show(Frame frame)
    {
        var before = Writes;
        _connection.Show(frame);
        _isOn = frame.Power;
        LastFrame = new(Writes - before, TimeSpan.Zero, Calls: 0);
    }

    public Glass Snapshot() => new(_original, _original.Rom, [.. _codes], Glass.Shapes(_codes, _glyphs))
    {
        Cursor = _cursor,
        IsOn = _isOn,
        Light = _light,
    };

    protected override void Open()
    {
    }

    protected override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
        codes.CopyTo(_codes.AsSpan(row * _original.Columns + column));

    protected override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) => rows.CopyTo(_glyphs.AsSpan(slot * Dots.Height));

    protected override void SetLight(Light light) => _light = light;

    protected override void SetCursor(int column, int row, CursorStyle style) => _cursor = new(column, row, style);
}
