using CharConsole.Devices.Controllers;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Emulation;

/// <summary>Stands in for a user's own display. It has the same size, slots and ROM, and only stores what it is sent.</summary>
internal sealed class EmulatedCells : CellDevice, IEmulation
{
    private readonly IDisplayModel _model;
    private readonly byte[] _codes;
    private readonly byte[] _glyphs = new byte[Cgram.Slots * Dots.Height];
    private readonly CellConnection _connection;
    private Light _light;
    private Cursor _cursor;
    private bool _isOn;

    public EmulatedCells(IDisplayModel model, Batching batching)
    {
        Batching = batching;
        _model = model;
        _codes = [.. Enumerable.Repeat((byte)' ', model.Columns * model.Rows)];
        _connection = new(model, this);
    }

    public override Batching Batching { get; }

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

    public Glass Snapshot() => new(_model, _model.Rom, [.. _codes], Glass.Shapes(_codes, _glyphs))
    {
        Cursor = _cursor,
        IsOn = _isOn,
        Light = _light,
    };

    public override void Open()
    {
    }

    public override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
        codes.CopyTo(_codes.AsSpan(row * _model.Columns + column));

    public override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) => rows.CopyTo(_glyphs.AsSpan(slot * Dots.Height));

    public override void SetLight(Light light) => _light = light;

    public override void SetCursor(int column, int row, CursorStyle style) => _cursor = new(column, row, style);

    public override void Dispose()
    {
    }
}
