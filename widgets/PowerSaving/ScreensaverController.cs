namespace CharConsole.Widgets.PowerSaving;

/// <summary>When the screensaver has the display, and what it draws.</summary>
internal sealed class ScreensaverController(Screensaver settings, bool emitsLight, bool hasKeys, int glyphSlots)
{
    private static readonly TimeSpan KeylessWakeInterval = TimeSpan.FromMinutes(5);

    private readonly ScreensaverMode _mode = settings.Mode ?? (emitsLight ? ScreensaverMode.Drift : ScreensaverMode.Off);
    private readonly TimeSpan _wakeEvery = settings.WakeEvery ?? (hasKeys ? Timeout.InfiniteTimeSpan : KeylessWakeInterval);
    private readonly DriftAnimation _drift = new(settings.Text);
    private readonly WearLeveller _leveller = new(glyphSlots);
    private readonly ActivityTracker _activity = new();

    public bool IsAsleep { get; private set; }

    public void Touch(Moment moment) => _activity.Touch(moment);

    /// <param name="moment">Now.</param>
    /// <param name="alerting">Whether an alert or a notification is on show.</param>
    public void Update(Moment moment, bool alerting)
    {
        var busy = alerting || (settings.Unless is { } unless && moment.Holds(unless));
        _activity.Update(moment, busy);
        var start = Moment.After(_activity.Last, settings.After);
        IsAsleep = !busy && moment.Reached(start) && !IsTimedWake(moment, moment.Elapsed - start);
    }

    public void Draw(Frame frame, Moment moment, Wear wear)
    {
        if (_mode == ScreensaverMode.Drift)
        {
            _drift.Draw(new(frame, moment), wear);
        }
        else if (_mode == ScreensaverMode.Off || !_leveller.Draw(new(frame, moment), wear))
        {
            frame.TurnOff();
        }
    }

    // Each interval ends with its wake.
    private bool IsTimedWake(Moment moment, TimeSpan asleep)
    {
        if (_wakeEvery <= TimeSpan.Zero)
        {
            return false;
        }

        var awake = Math.Clamp(settings.WakeFor.Ticks, 0, _wakeEvery.Ticks / 2);
        var left = _wakeEvery.Ticks - asleep.Ticks % _wakeEvery.Ticks;
        moment.WakeAt(Moment.After(moment.Elapsed, TimeSpan.FromTicks(left <= awake ? left : left - awake)));
        return left <= awake;
    }
}
