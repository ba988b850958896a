using CharConsole.Service.Sources;
using CharConsole.Service.Values;

namespace CharConsole.Service.Settings;

/// <summary>
/// Decides when what a setting follows is news. After a change it is not, until its sources have had the chance to see that change.
/// Nor is a late echo of an earlier change.
/// </summary>
internal sealed class Follower(ValueContext context, ReadTracker tracker)
{
    // A device may go on reporting older values for this long before it obeys.
    private static readonly TimeSpan SettleTime = TimeSpan.FromSeconds(5);

    // A battery-powered thermostat may take most of this to report a new setpoint.
    private static readonly TimeSpan EchoWindow = TimeSpan.FromMinutes(1);

    private readonly List<SourceReader> _sources = [];
    private readonly Dictionary<object, TimeSpan> _sentAt = [];
    private Hold? _hold;
    private (object Value, TimeSpan Since)? _echo;

    /// <summary>Whether it is waiting for its sources to see a change.</summary>
    public bool IsHeld => _hold is not null;

    /// <summary>Notes a change that has just been applied.</summary>
    /// <param name="rules">The setting's.</param>
    /// <param name="sent">The value, if an action has sent it anywhere.</param>
    /// <param name="isPretended">Whether that action was only printed, so that no reading can show it.</param>
    public void NoteApplied(SettingRules rules, object? sent, bool isPretended)
    {
        var now = context.Moment.Elapsed;
        foreach (var (value, _) in _sentAt.Where(entry => now - entry.Value > EchoWindow).ToList())
        {
            _sentAt.Remove(value);
        }

        if (sent is not null)
        {
            _sentAt[sent] = now;
        }

        _echo = null;
        _hold = new(context.NextSequence(), now, Evaluate(rules), TrustsReadings: !isPretended && context.Mode != ReadMode.Never);
    }

    /// <summary>Has its polled sources read again.</summary>
    public void Refresh()
    {
        foreach (var source in _sources)
        {
            (source as PolledReader)?.Invalidate(afterEdit: false);
        }
    }

    /// <summary>Takes note of the followed value while a change is running, when the setting may not take it.</summary>
    public void Observe(SettingRules rules)
    {
        if (Evaluate(rules) is { } value)
        {
            NoteReport(value);
        }
    }

    /// <summary>The value that the setting should take; null if there is no news.</summary>
    /// <param name="rules">The setting's.</param>
    /// <param name="current">The value that it has.</param>
    public object? Read(SettingRules rules, object current)
    {
        if (Evaluate(rules) is not { } value)
        {
            return null;
        }

        NoteReport(value);
        if (_hold is { } hold && !IsNews(hold, value))
        {
            return null;
        }

        if (!value.Equals(current) && IsUnsettledEcho(value))
        {
            return null;
        }

        _hold = null;
        _echo = null;
        return value;
    }

    private object? Evaluate(SettingRules rules)
    {
        var followed = tracker.Evaluate(rules.Follow!, _sources);
        try
        {
            return rules.Coerce(followed);
        }
        catch (PanelException error)
        {
            context.Moment.Fail(rules.Follow!, error);
            return null;
        }
    }

    private bool IsNews(Hold hold, object value)
    {
        // Without a source to go by, only a change in the value is news.
        var hasSpoken = hold.TrustsReadings && _sources.Count > 0;
        foreach (var source in _sources)
        {
            if (hold.TrustsReadings && source is PolledReader polled && polled.GoodSequence < hold.Sequence)
            {
                return false;
            }

            hasSpoken &= source is not StreamingReader stream || stream.HeardAt >= hold.Since + SettleTime;
        }

        return hasSpoken || !value.Equals(hold.Seen);
    }

    private void NoteReport(object value)
    {
        // Once the value has moved, a return to where it was is a change too.
        if (_hold is { Seen: { } seen } && !value.Equals(seen))
        {
            _hold = _hold with { Seen = null };
        }

        if (!value.Equals(_echo?.Value))
        {
            var now = context.Moment.Elapsed;
            var wasSent = _sentAt.TryGetValue(value, out var sentAt) && now - sentAt <= EchoWindow;
            _echo = wasSent ? (value, now) : null;
        }
    }

    // A report of a value that the panel has sent is believed only when it has stood for a while, and been read again if it can be.
    private bool IsUnsettledEcho(object value)
    {
        if (_echo is not { Since: var since })
        {
            return false;
        }

        if (!context.Moment.Reached(since + SettleTime))
        {
            return true;
        }

        _echo = null;
        if (!_sources.Exists(source => source is PolledReader))
        {
            return false;
        }

        _sentAt.Remove(value);
        _hold = new(context.NextSequence(), since, Seen: null, TrustsReadings: true);
        Refresh();
        _sources.ForEach(source => source.NoteUse());
        return true;
    }

    /// <param name="Sequence">Readings that began before this do not count.</param>
    /// <param name="Since">When the change ended.</param>
    /// <param name="Seen">The followed value then; null if there was none, or it has moved since.</param>
    /// <param name="TrustsReadings">Whether a later reading is news even if it gives that same value.</param>
    private sealed record Hold(long Sequence, TimeSpan Since, object? Seen, bool TrustsReadings);
}
