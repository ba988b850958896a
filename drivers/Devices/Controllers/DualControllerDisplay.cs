using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole.Devices.Controllers;

/// <summary>A 40x4: two displays of 40x2, each with its own glyphs and cursor, that share every wire but E.</summary>
internal sealed class DualControllerDisplay : IConnection
{
    private readonly Transport _transport;
    private readonly ShadowedDisplay[] _halves = new ShadowedDisplay[2];
    private readonly Frame _half;

    private DualControllerDisplay(IDisplayModel half, Transport transport, Light light)
    {
        _transport = transport;
        _half = new(half.Columns, half.Rows);
        transport.SetInitialLight(light);
        for (var index = 0; index < _halves.Length; index++)
        {
            transport.Select(index);
            _halves[index] = new(new Controller(half, transport, canRead: false, light));
        }
    }

    public long Writes => _halves[0].Writes + _halves[1].Writes;

    public long Rewrites => _halves[0].Rewrites;

    public bool IsUnanswered => false;

    public TimeSpan PowerUpDelay => _halves[0].PowerUpDelay;

    public bool IsRepairing => _halves[1].IsRepairing;

    public static DualControllerDisplay Open(IDisplayModel model, IBus bus, IBoard board, Light light)
    {
        var transport = bus.Acquire(board, model);
        return Opening.Guard(transport, () => new DualControllerDisplay(model.Half, transport, light));
    }

    public void Show(Frame frame)
    {
        // The half that is to have the cursor goes last, so that there are never two.
        var withCursor = frame.Cursor.Row / _half.Rows;
        Show(frame, 1 - withCursor, default);
        Show(frame, withCursor, frame.Cursor with { Row = frame.Cursor.Row % _half.Rows });
    }

    public void BeginRepair(bool allowsRiskyResync)
    {
        Select(0).BeginRepair(allowsRiskyResync);
        Select(1).BeginRepair(allowsRiskyResync);
    }

    public void ContinueRepair() => Select(_halves[0].IsRepairing ? 0 : 1).ContinueRepair();

    public void Dispose() => _transport.Dispose();

    private ShadowedDisplay Select(int index)
    {
        _transport.Select(index);
        return _halves[index];
    }

    private void Show(Frame frame, int index, Cursor cursor)
    {
        for (var row = 0; row < _half.Rows; row++)
        {
            frame.Row(index * _half.Rows + row).CopyTo(_half.Row(row));
        }

        _half.Cursor = cursor;
        _half.Light = frame.Light;
        _half.Power = frame.Power;
        Select(index).Show(_half);
    }
}
