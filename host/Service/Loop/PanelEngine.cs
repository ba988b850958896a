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
    private IDisplay? _hardware;
    private Frame _frame = null!;
    private Frame? _shown;

    /// <param name="options">The panel.</param>
    /// <param name="panel">Its face to other threads.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">For the faults of widgets and actions.</param>
    /// <param name="launch">Starts a menu's action.</param>
    public PanelEngine(PanelOptions options, Panel panel, TimeProvider time, ILogger log, Func<Func<Task>, Task> launch)
    {
        (_inbox, _time, _log, _start) = (panel.Inbox, time, log, time.GetTimestamp());
        _moment = new(ReportOnce) { Terminal = panel.Tty };
        Jobs = new(action => WakeAfter(launch(action)), ReportAction);
        options.Validate();
        Load(options);
    }

    public PanelOptions Options { get; private set; } = null!;

    public Director Director { get; private set; } = null!;

    public Jobs Jobs { get; }

    /// <summary>Gets the same frames as the hardware.</summary>
    public IEmulation Emulator { get; private set; } = null!;

    public WearLedger Ledger { get; private set; } = null!;

    public IMirror? Mirror { get; set; }

    /// <summary>Raised for each exception from a widget or a condition, even those that are not logged again.</summary>
    public event Action<Exception>? Faulted;

    /// <summary>Replaces what the panel shows, keeping its page.</summary>
    public void Load(PanelOptions options)
    {
        (Options, Director, _moment.Glyphs) = (options, new(options.CreateContent(), _moment, Jobs, Director), options.Glyphs);
        options.Attach?.Invoke(_moment);
    }

    /// <summary>Starts on a display, or with null on its emulation alone. It must come before the first step.</summary>
    public void Attach(IDisplay? hardware, PanelOptions options)
    {
        var model = options.Model;
        _hardware = hardware;
        Emulator = model.Chip.Emulate(model, options.Wiring);
        _frame = new(model.Columns, model.Rows);
        _shown = null;
        Ledger = new(model, hardware is not null && model.Chip.EmitsLight ? new(WearFile.PathOf(options), model, _log) : null);
        _moment.Terminal.Resize(model.Columns, model.Rows);
    }

    /// <summary>Darkens a display that is about to be let go of.</summary>
    public void Detach()
    {
        _frame.GoDark();
        _hardware?.Show(_frame);
        SaveWear().Wait();
    }

    public Task SaveWear() => Ledger.Save(_moment.Now);

    /// <summary>Only an OLED wears, and only while it is there.</summary>
    public void RecordWear()
    {
        if (Options.Model.Chip.EmitsLight || Options.Screensaver?.Mode is ScreensaverMode.Drift or ScreensaverMode.Even)
        {
            Ledger.Record(_hardware is { IsPresent: false } ? null : Emulator.Look(), _moment.Now);
        }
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
        Director.Draw(_frame, Ledger.Wear);
        if (Options.RefreshInterval is { } interval)
        {
            _moment.WakeEvery(interval);
        }

        Show();
        Ledger.SaveIfDue(_moment);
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
            new Director(new([farewell], null, [], null), _moment, Jobs).Draw(_frame, Ledger.Wear);

            // A terminal's bell may have it out just now.
            _frame.Light = Light.On;
        }

        Show();
        SaveWear().Wait();
    }

    private void Begin() => _moment.Begin(_time.GetElapsedTime(_start), _time.GetLocalNow());

    private void Show()
    {
        if (_shown is not null && _frame.Matches(_shown))
        {
            return;
        }

        (_shown ??= new(_frame.Columns, _frame.Rows)).CopyFrom(_frame);
        _hardware?.Show(_frame);
        Emulator.Show(_frame);
        RecordWear();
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
