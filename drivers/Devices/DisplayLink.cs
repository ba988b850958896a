using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Transports;
using Microsoft.Extensions.Logging;

namespace CharConsole.Devices;

/// <summary>When a display is repaired.</summary>
/// <param name="Interval">The longest that a fault may stay; null for never.</param>
/// <param name="ResyncsOled">Whether timed repair may resynchronise a write-only OLED, which can swap its rows.</param>
internal sealed record RepairPolicy(TimeSpan? Interval, bool ResyncsOled = false);

/// <summary>Keeps the latest frame on a display that may be absent, unplugged or disturbed. One thread uses it.</summary>
internal sealed partial class DisplayLink(DisplayModel model, Bus bus, RepairPolicy policy, IBoard board, TimeProvider time, ILogger log)
    : IDisplay, IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly long _start = time.GetTimestamp();
    private readonly Frame _frame = new(model.Columns, model.Rows);
    private IConnection? _display;
    private KeyReporter? _keys;
    private volatile Exception? _loss;
    private TimeSpan _due;
    private TimeSpan? _untilDeferred;
    private TimeSpan _repairBegan;
    private long _repairsBefore;
    private TimeSpan _lastCompareTime;
    private bool _warnedOfReads;

    /// <summary>Makes a reporter for the module's own keys, each time that it is connected.</summary>
    public Func<KeyReporter>? MakeReporter { get; init; }

    /// <summary>Called on any thread when <see cref="Maintain"/> is due sooner than it said.</summary>
    public Action? Wake { get; set; }

    /// <summary>Why the display cannot be reached, and the likely fix; null while it can.</summary>
    public string? Fault { get; private set; }

    public bool IsPresent => Fault is null;

    public long Writes { get; private set; }

    public long Repairs { get; private set; }

    private TimeSpan Now => time.GetElapsedTime(_start);

    public void Show(Frame frame)
    {
        _frame.CopyFrom(frame);
        if (Fault is null)
        {
            Attempt(static link => link.SendFrame());
        }
    }

    /// <summary>Does the retry, repair step or deferred work that is due. Returns how long until the next; null for never.</summary>
    public TimeSpan? Maintain()
    {
        if (_loss is { } loss)
        {
            Fail(loss);
        }
        else if (Fault is not null && Now >= _due)
        {
            Attempt(static link => link.SendFrame());
        }
        else if (_display is not null && policy.Interval is not null && Now >= _due)
        {
            Attempt(static link => link.TakeRepairStep(link._display!));
        }

        _untilDeferred = null;
        if (_display is not null)
        {
            Attempt(static link => link._untilDeferred = link._display!.RunDeferred());
        }

        var isIdle = Fault is null && (_display is null || policy.Interval is null);
        var wait = isIdle || _untilDeferred < _due - Now ? _untilDeferred : _due - Now;
        return wait < TimeSpan.Zero ? TimeSpan.Zero : wait;
    }

    public void Dispose()
    {
        try
        {
            _display?.Dispose();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A driver may write to a device as it closes it, and that device may be what has gone.
        }

        _keys?.Close();
        _keys = null;
        _display = null;
        _loss = null;
    }

    // A display may start and still take no frame, so it is back only once it has taken one.
    private void SendFrame()
    {
        (_display ?? Connect()).Show(_frame);
        if (Fault is not null)
        {
            LogBack(log, bus);
            Fault = null;
        }
    }

    private IConnection Connect()
    {
        _display = model.Chip.Connect(model, bus, board, _frame.Light);
        _keys = MakeReporter?.Invoke();
        _display.Attach(_keys, loss =>
        {
            _loss = loss;
            Wake?.Invoke();
        });
        WarnIfUnanswered(_display);
        _repairBegan = Now;
        Schedule(_display, policy.Interval / 40 ?? default);
        return _display;
    }

    private void TakeRepairStep(IConnection display)
    {
        var rewrites = display.Rewrites;
        if (display.IsRepairing)
        {
            display.ContinueRepair();
        }
        else
        {
            _repairBegan = Now;
            _repairsBefore = Repairs;
            display.BeginRepair(policy.ResyncsOled);
            WarnIfUnanswered(display);
        }

        Repairs += display.Rewrites - rewrites;
        if (!display.IsRepairing)
        {
            var duration = Now - _repairBegan;
            _lastCompareTime = Repairs == _repairsBefore ? duration : _lastCompareTime;
            Schedule(display, duration);
        }
    }

    // A fault just after one repair began must be gone an interval later, so the next begins early by twice its length (to
    // compare, then to rewrite) and by the delay after a power cut. It leaves the bus alone half the time.
    private void Schedule(IConnection display, TimeSpan duration)
    {
        var interval = policy.Interval ?? default;
        var powerUp = TimeSpan.FromTicks(Math.Min(display.PowerUpDelay.Ticks, interval.Ticks / 10));

        // Reads are slower than writes on an expander, so a repair that only wrote says too little about the next.
        var length = duration > _lastCompareTime ? duration : _lastCompareTime;
        var early = _repairBegan + interval - 2 * length - powerUp;
        var afterRest = Now + duration;
        _due = early > afterRest ? early : afterRest;
    }

    private void WarnIfUnanswered(IConnection display)
    {
        if (display.IsUnanswered && !_warnedOfReads)
        {
            _warnedOfReads = true;
            LogUnanswered(log, bus);
        }
    }

    // Part of a failed transfer may have landed, so the only way on is to start again. Drivers throw all kinds of exception.
    private void Attempt(Action<DisplayLink> work)
    {
        var before = _display?.Writes ?? 0;
        try
        {
            work(this);
            Writes += _display!.Writes - before;
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error)
    {
        var fault = DeviceErrors.Explain(error, bus);
        if (Fault is null)
        {
            LogLost(log, bus, fault);
        }

        Fault = fault;
        _due = Now + (error is ExpanderResetException ? default : RetryInterval);
        Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "Cannot reach the display at {Bus}: {Fault}. Trying again every second.")]
    private static partial void LogLost(ILogger log, Bus bus, string fault);

    [LoggerMessage(LogLevel.Information, "The display at {Bus} is back.")]
    private static partial void LogBack(ILogger log, Bus bus);

    [LoggerMessage(LogLevel.Warning, "The display at {Bus} does not answer reads; is its R/W pin grounded? Using fixed waits.")]
    private static partial void LogUnanswered(ILogger log, Bus bus);
}
