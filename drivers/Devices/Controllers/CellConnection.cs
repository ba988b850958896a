using CharConsole.Devices.Models;
using CharConsole.Devices.Planning;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Controllers;

/// <summary>An opened <see cref="CellDevice"/> and its shadow. Repair writes each glyph and row again, one a step.</summary>
internal sealed class CellConnection : IConnection
{
    // No ROM has a character here, so a cell that holds it is always written.
    private const byte UnknownCode = Cgram.Slots;

    private readonly CellDevice _device;
    private readonly IDisplayModel _model;
    private readonly Batching _batching;
    private readonly GlyphSlots _slots;
    private readonly EncodedFrame _held;
    private readonly EncodedFrame _target;
    private readonly EncodedFrame _intermediate;
    private Light? _light;
    private Cursor? _cursor;
    private bool _cursorMoved;
    private int _repairStep;

    public CellConnection(IDisplayModel model, CellDevice device)
    {
        _device = device;
        _model = model;
        _batching = device.Batching;
        _slots = new(_model);
        _held = new(_model.Columns * _model.Rows);
        _target = new(_held.Codes.Length);
        _intermediate = new(_held.Codes.Length);
        _repairStep = RepairSteps;
        Array.Fill(_held.Codes, UnknownCode);
        Opening.Guard(device, () =>
        {
            device.Open();
            return device;
        });
    }

    public long Writes { get; private set; }

    public long Rewrites { get; private set; }

    public bool IsUnanswered => false;

    public TimeSpan PowerUpDelay => _device.PowerUpDelay;

    public bool IsRepairing => _repairStep < RepairSteps;

    private int RepairSteps => _model.Chip.GlyphSlots + _model.Rows;

    public void Show(Frame frame)
    {
        _slots.Fill(_target, frame, _held);
        if (GlyphSlots.FillIntermediate(_intermediate, _target, _held))
        {
            SendText(_intermediate);
        }

        SendGlyphs();
        SendText(_target);
        SendCursor(frame.Power ? frame.Cursor : default);
        if (frame.Light != _light)
        {
            _device.SetLight(frame.Light);
            _light = frame.Light;
        }
    }

    public void Attach(KeyReporter? keys, Action<Exception> lost) => _device.Attach(keys, lost);

    public TimeSpan? RunDeferred() => _device.RunDeferred();

    public void BeginRepair(bool allowsRiskyResync)
    {
        Rewrites++;
        _repairStep = 0;
        _device.RestoreModes();
        _device.SetLight(_light ?? Light.On);
        var cursor = _cursor ?? default;
        _device.SetCursor(cursor.Column, cursor.Row, cursor.Style);
    }

    public void ContinueRepair()
    {
        var step = _repairStep++;
        var row = step - _model.Chip.GlyphSlots;
        if (row >= 0)
        {
            Write(0, row, RowOf(_held, row));
        }
        else if (_held.Slots[step] is { } shape)
        {
            Define(step, shape);
        }

        SendCursor(_cursor ?? default);
    }

    public void Dispose() => _device.Dispose();

    private Span<byte> RowOf(EncodedFrame target, int row) => target.Codes.AsSpan(row * _model.Columns, _model.Columns);

    private void SendGlyphs()
    {
        for (var slot = 0; slot < _model.Chip.GlyphSlots; slot++)
        {
            if (_target.Slots[slot] is { } shape && shape != _held.Slots[slot])
            {
                Define(slot, shape);
            }
        }
    }

    private void SendText(EncodedFrame target)
    {
        for (var row = 0; row < _model.Rows; row++)
        {
            var held = RowOf(_held, row);
            var wanted = RowOf(target, row);
            while (_batching.FirstRun(held, wanted) is { } run)
            {
                Write(run.Start.Value, row, wanted[run]);
                wanted[run].CopyTo(held[run]);
            }
        }
    }

    private void SendCursor(Cursor cursor)
    {
        if (cursor != _cursor || (_cursorMoved && cursor.Style != CursorStyle.Hidden))
        {
            _device.SetCursor(cursor.Column, cursor.Row, cursor.Style);
        }

        _cursor = cursor;
        _cursorMoved = false;
    }

    private void Write(int column, int row, ReadOnlySpan<byte> codes)
    {
        _device.Write(column, row, codes);
        Writes += codes.Length;
        _cursorMoved = true;
    }

    private void Define(int slot, Dots shape)
    {
        Span<byte> rows = stackalloc byte[Dots.Height];
        for (var y = 0; y < rows.Length; y++)
        {
            rows[y] = shape.Row(y);
        }

        _device.DefineGlyph(slot, rows);
        _held.Slots[slot] = shape;
        Writes += rows.Length;
        _cursorMoved = true;
    }
}
