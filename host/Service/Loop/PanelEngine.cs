using System.Runtime.CompilerServices;
using CharConsole.Devices;
using CharConsole.Widgets;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>A panel's state, and the way from it to a frame. It belongs to one thread, and has no thread or timer of its own.</summary>
internal sealed class PanelEngine
{
    private readonly Inbox _inbox;
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly long _start;
    private readonly Moment _moment;
    private readonly ConditionalWeakTable<object, object> _reported = [];
    private Frame _frame = null!;
    private Frame? _shown;

    /// <param name="options">The panel.</param>
    /// <param name="inbox">Work from other threads.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">For the faults of widgets and actions.</param>
    /// <param name="launch">Starts a menu's action.</param>
    public PanelEngine(PanelOptions options, Inbox inbox, TimeProvider time, ILogger log, Func<Func<Task>, Task> launch)
    {
        (_inbox, _time, _log, _start, _moment) = (inbox, time, log, time.GetTimestamp(), new(ReportOnce));
        Jobs = new(action => WakeAfter(launch(action)), ReportAction);
        Load(options);
    }

    public PanelOptions Options { get; private set; } = null!;

    public Director Director { get; private set; } = null!;

    public Jobs Jobs { get; }

    /// <summary>Gets the same frames as the hardware.</summary>
    public EmulatedDisplay Emulator { get; private set; } = null!;

    public IDisplay? Hardware { get; set; }

    public IMirror? Mirror { get; set; }

    /// <summary>Raised for each exception from a widget or a condition, even those that are not logged again.</summary>
    public event Action<Exception>? Faulted;

    /// <summary>Replaces what the panel shows, keeping its page.</summary>
    public void Load(PanelOptions options)
    {
        options.Validate();
        if (Options is null || options.HardwareSignature != Options.HardwareSignature)
        {
            (Emulator, _frame, _shown) = (new(options.Display, options.Bus), new(options.Display.Columns, options.Display.Rows), null);
        }

        (Options, Director, _moment.Glyphs) = (options, new(options.Content, _moment, Jobs, Director), options.Glyphs);
        options.Attach?.Invoke(_moment);
    }

    /// <summary>Does what was posted and draws a frame. Returns how long until the next is due; null for never.</summary>
    public TimeSpan? Step()
    {
        Begin();

        // No more than were waiting, so that a flood of them cannot hold back the picture.
        for (var waiting = _inbox.Count; waiting > 0 && _inbox.Take() is { } work; waiting--)
        {
            try
            {
                work(this);
            }
            catch (Exception error)
            {
                ReportOnce(work, error);
            }
        }

        Draw();
        return _moment.Next - _time.GetElapsedTime(_start);
    }

    /// <summary>Brings the glass up to date within a step.</summary>
    public void Draw()
    {
        Director.Draw(_frame);
        if (Options.RefreshInterval is { } interval)
        {
            _moment.WakeEvery(interval);
        }

        Show();
    }

    public void Notify(string text, TimeSpan? duration, int priority)
    {
        var message = new Message(text ?? "");
        Director.Notify(message, duration ?? message.ReadingTime(_frame.Columns, _frame.Rows), priority);
    }

    /// <summary>Cancels the actions, and shows the farewell or goes dark.</summary>
    public void Stop()
    {
        Jobs.CancelAll();
        Begin();
        _frame.GoDark();
        if (Options.Farewell is { } farewell)
        {
            new Director(new([farewell], null, [], null), _moment, Jobs).Draw(_frame);
        }

        Show();
    }

    /// <summary>Darkens a display that is about to be let go of. The next frame is shown whole.</summary>
    public void GoDark()
    {
        _frame.GoDark();
        Hardware?.Show(_frame);
        _shown = null;
    }

    private void Begin() => _moment.Begin(_time.GetElapsedTime(_start), _time.GetLocalNow());

    private void Show()
    {
        if (_shown is not null && _frame.Matches(_shown))
        {
            return;
        }

        (_shown ??= new(_frame.Columns, _frame.Rows)).CopyFrom(_frame);
        Hardware?.Show(_frame);
        Emulator.Show(_frame);
        Mirror?.Show(Emulator.Look(), Emulator.LastFrame);
    }

    private Task WakeAfter(Task action)
    {
        action.ContinueWith(_ => _inbox.Wake(), default, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
        return action;
    }

    private void ReportOnce(object source, Exception error)
    {
        Faulted?.Invoke(error);
        if (_reported.TryAdd(source, source))
        {
            Log.WidgetFailed(_log, error is PanelException ? null : error, error.Message);
        }
    }

    private void ReportAction(string label, Exception error)
    {
        Log.ActionFailed(_log, error is PanelException or TimeoutException ? null : error, label, error.Message);
        Notify($"{label} failed\n{error.Message}", null, 1);
    }
}

/// <summary>A fault in a panel's file or in a command that it runs. Its message says it all, so no stack trace is logged.</summary>
internal sealed class PanelException(string message) : Exception(message);
