using CharConsole.Devices;
using CharConsole.Devices.Emulation;
using CharConsole.Service.Io;
using CharConsole.Service.Logging;
using CharConsole.Service.State;
using CharConsole.Service.Storage;
using CharConsole.Service.Time;
using CharConsole.Widgets.Menus;
using CharConsole.Widgets.Screens;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>A panel's state, and the way from it to a frame. It belongs to one thread, and has no thread or timer of its own.</summary>
internal sealed class PanelEngine
{
    private readonly Panel _panel;
    private readonly Moment _moment;
    private readonly TimeProvider _time;
    private readonly Func<Func<Task>, Task> _launch;
    private readonly long _start;
    private readonly bool _isTest;
    private readonly TimeZoneWatcher? _zone;
    private readonly KeyRepeater _keys;
    private readonly CatchingContext _context;
    private object?[] _signature = [];
    private KeyPress[] _namedKeys = [];
    private bool _hasStepped;
    private IDisplay? _display;
    private Frame _frame = null!;
    private Frame? _shown;
    private long _frames;

    /// <param name="options">The panel.</param>
    /// <param name="panel">Its face to other threads.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">For the faults of widgets and actions.</param>
    /// <param name="launch">Starts a user's code off the loop.</param>
    /// <param name="isTest">Whether to leave the user's own saved settings alone.</param>
    public PanelEngine(
        PanelOptions options, Panel panel, TimeProvider time, ILogger log, Func<Func<Task>, Task> launch, bool isTest = false)
    {
        options.Validate();
        _panel = panel;
        _isTest = isTest;
        _moment = panel.Moment;
        _time = time;
        Log = log;
        _launch = launch;
        _start = time.GetTimestamp();
        _zone = time == TimeProvider.System ? TimeZoneWatcher.OfSystem() : null;
        Faults = new(log, panel.Secrets);
        WearTrackers = new(time, log);
        Jobs = new(launch, (label, error) => ReportFailure(label, error, isShown: true));
        Jobs.ActionEnded += Runtime.InvalidateSources;
        Runtime.Context.Start(time, _start, log, Jobs, ReportFailure);
        _moment.Failed = Faults.ReportOnce;
        _context = new(Faults.Report);
        _keys = new(key => ViewSelector.HasLongPress(key), press => ViewSelector.Press(press));
        Load(options);
    }

    public PanelOptions Options { get; private set; } = null!;

    public ViewSelector ViewSelector { get; private set; } = null!;

    public Jobs Jobs { get; }

    public PanelRuntime Runtime => _panel.Runtime;

    public ILogger Log { get; }

    public FaultLog Faults { get; }

    /// <summary>Shows the same frame as the hardware.</summary>
    public IEmulation Emulator { get; private set; } = null!;

    public WearTracker WearTracker { get; private set; } = null!;

    public WearTrackers WearTrackers { get; }

    public Hardware? Hardware { get; set; }

    public IMirror? Mirror { get; set; }

    /// <summary>Loads a panel whose hardware is another. If that fails, it must be left on what it had. Null if it only emulates.</summary>
    public Func<PanelOptions, Task>? ReplaceHardware { get; set; }

    /// <summary>Replaces what the panel shows, keeping its page.</summary>
    public void Load(PanelOptions options)
    {
        ViewSelector = new(options.CreateContent(), _moment, Jobs, ViewSelector);
        Options = options;
        _moment.Glyphs = options.Glyphs;
        _namedKeys = [.. options.NamedKeys];
        _panel.KnownKeys = options.GetKnownKeys();
        _moment.Words = options.Words;
        _moment.Wraps = options.Wraps;
        _moment.HasBackItems = options.HasKey(KeyPress.Single);
        _panel.ViewSelector = ViewSelector;
        _panel.ActionRunner = options.ActionRunner;
        var settingsPath = _isTest && !options.HasOwnStateDirectory ? null : SettingsFile.PathOf(options.StateDirectory, options.Name);
        Runtime.Reconcile(options.Declarations, options.System, options.Setup, settingsPath);
        if (_hasStepped)
        {
            RaiseLoaded();
        }
    }

    /// <summary>Swaps in another panel: at once, unless its hardware is another too. No second may begin until this has ended.</summary>
    public Task Reload(PanelOptions next)
    {
        next.Validate();
        var hasOtherHardware = !next.HardwareSignature.SequenceEqual(_signature);
        if (hasOtherHardware && ReplaceHardware is not null)
        {
            return ReplaceHardware(next);
        }

        if (hasOtherHardware)
        {
            Attach(null, next);
        }

        Load(next);
        return Task.CompletedTask;
    }

    /// <summary>Starts on a display, or with null on its emulation alone. It must come before the first step.</summary>
    public void Attach(IDisplay? display, PanelOptions options)
    {
        var model = options.Model;
        _display = display;
        _signature = options.HardwareSignature;
        _frame = new(model.Columns, model.Rows);
        _shown = null;
        var emulator = EmulatedDisplay.Create(model, options.Wiring);
        Emulator = display is null ? emulator : new DeferredEmulation(emulator);
        WearTracker = display is not null && model.Chip.EmitsLight ? WearTrackers.Open(options.WearPath, model) : new(model, null);
        _moment.Terminal.Resize(model.Columns, model.Rows);
    }

    /// <summary>Turns off its display, sends it no more frames, and stops recording its wear.</summary>
    public void Detach()
    {
        TurnOffDisplay();
        StopRecordingWear();
        _display = null;
        WearTracker = new(Options.Model, null);

        // If nothing is attached after all, the next reload must connect, even to the same hardware.
        _signature = [];
    }

    /// <summary>Turns off a display that is about to be let go of. It touches nothing that a stuck step could be using.</summary>
    public void TurnOffDisplay()
    {
        var dark = new Frame(_frame.Columns, _frame.Rows);
        dark.TurnOff();
        _display?.Show(dark);
    }

    /// <summary>The emulated glass, with the level and colour that were asked for. A light that nothing can switch stays on.</summary>
    public Glass ReadGlass()
    {
        var glass = Emulator.Snapshot();
        return Options.LightDevice is not null || glass.Backlight == _frame.Light.IsOn ? glass.WithLight(_frame.Light) : glass;
    }

    /// <summary>The frame on show. Those who watch the panel are given it too.</summary>
    public PanelSnapshot TakeSnapshot()
    {
        var takesText = ViewSelector.TakesText;
        var fault = Hardware?.Display.Link.Fault;
        if (_panel.SnapshotPublisher.FindCurrent(_frames, takesText, _namedKeys, fault) is { } current)
        {
            return current;
        }

        var snapshot = new PanelSnapshot(ReadGlass(), Emulator.LastFrame, takesText, _namedKeys, fault);
        _panel.SnapshotPublisher.Publish(_frames, snapshot);
        return snapshot;
    }

    public Task SaveWear() => WearTracker.Save(_moment.Elapsed);

    /// <summary>Stops recording wear for a display that is being let go of, and begins to save it.</summary>
    public void StopRecordingWear()
    {
        WearTracker.Record(null, _moment.Elapsed);
        _ = SaveWear();
    }

    /// <summary>Only an OLED wears, and only while it is there.</summary>
    public void RecordWear()
    {
        if (Options.Model.Chip.EmitsLight || Options.Screensaver?.Mode is ScreensaverMode.Drift or ScreensaverMode.Even)
        {
            WearTracker.Record(_display is { IsPresent: false } ? null : Emulator.Snapshot(), _moment.Elapsed);
        }
    }

    /// <summary>Does what was posted and draws a frame. Returns how long until the next is due; null for never.</summary>
    public TimeSpan? Step()
    {
        using var scope = new CatchingContext.Scope(_context);
        Begin();
        if (!_hasStepped)
        {
            _hasStepped = true;
            RaiseLoaded();
        }

        // Keys and requests must see the readings and results that came before them.
        if (_panel.WorkQueue.Count > 0)
        {
            UpdateValues();
        }

        // No more than were waiting, so that a flood of them cannot hold back the picture.
        for (var waiting = _panel.WorkQueue.Count; waiting > 0 && _panel.WorkQueue.Take() is { } work; waiting--)
        {
            Attempt(work);
        }

        if (_keys.Poll(_moment.Elapsed) is { } due)
        {
            _moment.WakeAt(due);
        }

        Draw();
        Runtime.StartReadings();
        Runtime.Context.LeaveLoop();
        return _moment.Next - _time.GetElapsedTime(_start);
    }

    /// <summary>Between steps, wakes the code whose dialogs have closed. Returns whether there was any.</summary>
    public bool RunReplies()
    {
        var replied = false;
        while (_panel.WorkQueue.TakeReply() is { } reply)
        {
            replied = true;
            _ = _launch(() =>
            {
                reply();
                return Task.CompletedTask;
            });
        }

        return replied;
    }

    /// <summary>Brings the glass up to date within a step.</summary>
    public void Draw()
    {
        UpdateValues();
        if (Runtime.IsAwaitingFirstReadings)
        {
            return;
        }

        ViewSelector.Draw(_frame, WearTracker.Wear, _panel.Light);
        if (Options.RefreshInterval is { } interval)
        {
            _moment.WakeEvery(interval);
        }

        Show();
        Mirror?.Expect(ViewSelector.TakesText, _namedKeys);
        PublishSnapshot();
        WearTracker.SaveIfDue(_moment);
    }

    public void Take(KeyEvent key) => _keys.Take(key.Key, key.Motion, _time.GetElapsedTime(_start, key.Timestamp));

    public void Notify(string text, TimeSpan? duration, int priority)
    {
        var message = new NotificationView(text ?? "");
        ViewSelector.Notify(message, duration ?? message.ReadingTime(_frame.Columns, _frame.Rows), priority);
    }

    /// <summary>Shows the farewell, or goes dark.</summary>
    public void Stop()
    {
        using var scope = new CatchingContext.Scope(_context);
        Begin();
        _frame.TurnOff();
        if (Options.Farewell is { } farewell)
        {
            var light = ViewSelector.LightFor(_panel.Light);
            var content = new Content([farewell], null, [], null) { EmitsLight = Options.Model.Chip.EmitsLight };
            new ViewSelector(content, _moment, Jobs).Draw(_frame, WearTracker.Wear, light);

            // A terminal's bell may have it out just now.
            _frame.Light = light;
        }

        Show();
        if (Options.Farewell is not null)
        {
            PublishSnapshot();
        }

        Runtime.BeginStop();
        Runtime.Context.LeaveLoop();
    }

    private void UpdateValues()
    {
        _moment.LoopPosition.MoveTo("the panel's values");
        Runtime.Update();
    }

    private void PublishSnapshot()
    {
        if (_panel.SnapshotPublisher.IsWatched)
        {
            TakeSnapshot();
        }
    }

    private void Begin()
    {
        var elapsed = _time.GetElapsedTime(_start);
        _zone?.Check(elapsed);
        _moment.Begin(elapsed, _time.GetLocalNow());
        Runtime.Context.EnterLoop();
    }

    private void RaiseLoaded() => Attempt(_ => Options.RaiseLoaded(_panel));

    private void Attempt(Action<PanelEngine> work)
    {
        _moment.LoopPosition.MoveTo("a call from another thread");
        try
        {
            work(this);
        }
        catch (Exception error)
        {
            Faults.Report(error);
        }
    }

    private void Show()
    {
        if (_shown is not null && _frame.Matches(_shown))
        {
            return;
        }

        _shown ??= new(_frame.Columns, _frame.Rows);
        _shown.CopyFrom(_frame);
        _frames++;
        _display?.Show(_frame);
        Emulator.Show(_frame);
        RecordWear();
        Mirror?.Show(ReadGlass(), Emulator.LastFrame);
    }

    private void ReportFailure(string label, Exception cause, bool isShown)
    {
        var error = _panel.Secrets.Hide(cause);
        Faults.ReportAction(label, error);
        if (isShown)
        {
            Notify($"{label} {_moment.Words.Failed}\n{(error as PanelException)?.Brief ?? error.Message}", null, 1);
        }
    }
}
