using System.Collections.Concurrent;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Controllers;

/// <summary>What the modules on a serial port share: the port, and the way from their keys to the panel's.</summary>
internal abstract class SerialModule(IDisplayModel model, ISerialBus bus, int defaultSpeed, IBoard board) : CellDevice
{
    // Long enough for a key's repeats to take a number from 0 to 100.
    private static readonly TimeSpan KeyReleaseTimeout = TimeSpan.FromSeconds(10);

    // Each key that is down, with the time at which it went down.
    private readonly ConcurrentDictionary<KeyPress, TimeSpan> _down = new();
    private IDisposable? _claim;
    private ISerialLine? _line;
    private volatile KeyReporter? _keys;
    private volatile Action<Exception>? _lost;

    protected IDisplayModel Module => model;

    protected IBoard Board => board;

    protected ISerialLine Line => _line!;

    protected int Speed => bus.Speed ?? defaultSpeed;

    protected bool HasKeys => bus.HasKeys(model);

    public sealed override void Attach(KeyReporter? keys, Action<Exception> lost)
    {
        _keys = keys;
        _lost = lost;
    }

    public sealed override void RestoreModes() => SendModes();

    // A release that was lost on the wire would leave its key repeating for ever.
    public override TimeSpan? RunDeferred()
    {
        TimeSpan? soonest = null;
        foreach (var (key, since) in _down)
        {
            var left = since + KeyReleaseTimeout - board.Now;
            if (left <= TimeSpan.Zero)
            {
                Report(key, isDown: false);
            }
            else
            {
                soonest = soonest < left ? soonest : left;
            }
        }

        return soonest;
    }

    public sealed override void Open()
    {
        bus.Validate(model);
        _claim = board.Claim(bus);
        _line = board.OpenSerial(bus.Device, Speed);
        _line.Listen(Receive, error => _lost?.Invoke(error));
        Start();
        SendModes();
    }

    public sealed override void Dispose()
    {
        using (_claim)
        {
            _line?.Dispose();
        }
    }

    /// <summary>What is done once for each connection.</summary>
    protected abstract void Start();

    /// <summary>What is sent at the start and in each repair.</summary>
    protected abstract void SendModes();

    /// <summary>Takes a byte from the module, on any thread.</summary>
    protected abstract void Receive(byte value);

    /// <summary>Says what one of the module's keys did.</summary>
    /// <param name="name">As the chip's keypad has it.</param>
    /// <param name="isDown">Null for a press whose release will not be reported.</param>
    protected void ReportKey(string name, bool? isDown)
    {
        if (bus.KeyFor(model, name) is not { } key)
        {
            _keys?.Unmapped(name);
        }
        else if (isDown is null)
        {
            _keys?.Press(key);
        }
        else
        {
            Report(key, isDown.Value);
        }
    }

    private void Report(KeyPress key, bool isDown)
    {
        // A second press without a release shows that one was lost.
        if (_down.TryRemove(key, out _))
        {
            _keys?.Report(key, isDown: false);
        }

        if (isDown)
        {
            _down[key] = board.Now;
            _keys?.Report(key, isDown: true);
        }
    }
}
