namespace CharConsole.Widgets.Screens;

/// <summary>The alerts and notifications that are waiting to be seen, in the order that they will be.</summary>
internal sealed class AlertQueue(IEnumerable<Alert> alerts)
{
    private const int MaxNotifications = 16;

    private readonly AlertState[] _states = [.. alerts.Select(alert => new AlertState(alert))];
    private readonly List<Entry> _queue = [];
    private Entry? _shown;
    private TimeSpan _shownAt;

    public bool IsEmpty => _queue.Count == 0;

    /// <summary>The one that has the display.</summary>
    public object? Top => IsEmpty ? null : _queue[0];

    /// <summary>Whether that one only reports a change, which a bound key may well be making.</summary>
    public bool IsPopUp => _queue is [{ Alert.IsPopUp: true }, ..];

    /// <summary>Notifications of one priority wait their turn. Past the limit, the least important and oldest is dropped.</summary>
    public void Notify(Widget content, TimeSpan duration, int priority)
    {
        // They go ahead of an alert of that priority together, or one that stands for days would hold them all back.
        var waiting = _queue.FindAll(entry => entry.Alert is null && entry.Priority == priority);
        _queue.RemoveAll(waiting.Contains);
        Insert([.. waiting, new(content, priority, null) { Left = Moment.After(default, duration) }]);
        if (_queue.Count(entry => entry.Alert is null) > MaxNotifications)
        {
            _queue.Remove(_queue.Where(entry => entry.Alert is null).MinBy(entry => entry.Priority)!);
        }
    }

    /// <summary>Takes over the notifications of a panel that has been reloaded.</summary>
    public void Inherit(AlertQueue old) => _queue.AddRange(old._queue.Where(entry => entry.Alert is null));

    /// <param name="moment">Now.</param>
    /// <param name="userEdited">Whether the menu has just changed a value, which then needs no pop-up.</param>
    public void Update(Moment moment, bool userEdited)
    {
        // Time runs only for what is on show, so nothing but a pop-up expires unseen.
        for (var index = _queue.Count - 1; index >= 0; index--)
        {
            var entry = _queue[index];
            entry.Left -= entry == _shown || entry.Alert is { IsPopUp: true } ? moment.Elapsed - _shownAt : default;
            if (entry.Left <= TimeSpan.Zero)
            {
                _queue.RemoveAt(index);
            }
        }

        moment.LoopPosition.MoveTo("an alert");
        foreach (var state in _states)
        {
            Update(state, moment, userEdited);
        }

        _shown = IsEmpty ? null : _queue[0];
        _shownAt = moment.Elapsed;
        if (_shown?.Left is { } left)
        {
            moment.WakeAt(moment.Elapsed + left);
        }
    }

    public void Draw(Canvas canvas)
    {
        canvas.Moment.LoopPosition.MoveTo("an alert");
        _queue[0].Content.Prepare(canvas.Moment);
        _queue[0].Content.Render(canvas);
    }

    public void Dismiss() => _queue.RemoveAt(0);

    private void Update(AlertState state, Moment moment, bool userEdited)
    {
        var alert = state.Alert;
        var holds = state.Alert.Test(moment);
        alert.Content.Tick(moment);
        if (!holds)
        {
            state.WasRaised = false;
            if (alert.Duration is null && state.Entry is { } over)
            {
                _queue.Remove(over);
            }

            return;
        }

        var waiting = state.Entry is not null && _queue.Contains(state.Entry);
        if ((alert.IsPopUp ? userEdited : state.WasRaised) || !(waiting || moment.Reached(state.CooldownEndsAt)))
        {
            return;
        }

        _queue.Remove(state.Entry!);
        state.WasRaised = true;
        state.CooldownEndsAt = Moment.After(moment.Elapsed, alert.Cooldown);
        state.Entry = new(alert.Content, alert.Priority, alert) { Left = alert.Duration is { } time ? Moment.After(default, time) : null };
        Insert([state.Entry]);
    }

    // Ahead of all others of their priority.
    private void Insert(List<Entry> entries) => _queue.InsertRange(_queue.Count(other => other.Priority > entries[0].Priority), entries);

    private sealed class Entry(Widget content, int priority, Alert? alert)
    {
        public Widget Content => content;

        public int Priority => priority;

        /// <summary>Null for a notification.</summary>
        public Alert? Alert => alert;

        public TimeSpan? Left { get; set; }
    }

    private sealed class AlertState(Alert alert)
    {
        public Alert Alert => alert;

        public Entry? Entry { get; set; }

        /// <summary>Whether it has been raised since its condition last became true.</summary>
        public bool WasRaised { get; set; }

        public TimeSpan CooldownEndsAt { get; set; }
    }
}
