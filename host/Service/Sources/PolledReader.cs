using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Sources;

/// <summary>Reads a source at intervals, and whenever it is asked to. Readings never overlap, even if one ignores its token.</summary>
internal sealed class PolledReader(string name, SourceRules rules, ValueContext context, ReadTracker tracker)
    : SourceReader(name, rules, context, tracker)
{
    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromDays(1);

    // For a source that has no interval, which would be the longest delay.
    private static readonly TimeSpan MaxRetryDelayWithoutInterval = TimeSpan.FromMinutes(5);

    // A knob changes its setting many times a second, and a price on the same screen must not be fetched as often.
    private static readonly TimeSpan EditRefreshInterval = TimeSpan.FromSeconds(2);

    private readonly List<(long Number, TaskCompletionSource Ended)> _waiters = [];
    private readonly Backoff _backoff = new(FirstRetryDelay, MaxRetryDelay);
    private readonly RateLimiter _editRefreshes = new(burst: 1, EditRefreshInterval);
    private Staleness _staleness;
    private bool _isDue = true;
    private TimeSpan? _lastTick;
    private TimeSpan? _retryAt;
    private long _readingCount;
    private long _endedCount;
    private long _sequence;
    private object? _result;

    private enum Staleness
    {
        None,
        AfterEdit,
        AfterAction,
    }

    /// <summary>How many readings have begun. Any thread may ask.</summary>
    public long ReadingCount => Volatile.Read(ref _readingCount);

    /// <summary>The context's sequence number from when the last good reading began.</summary>
    public long GoodSequence { get; private set; }

    private bool HasInterval => Rules.Interval != Timeout.InfiniteTimeSpan;

    /// <summary>Has it read again as soon as the panel uses it, since an action may have changed what it would say.</summary>
    /// <param name="afterEdit">If so, many calls in a row share a reading.</param>
    public void Invalidate(bool afterEdit)
    {
        if (_staleness != Staleness.AfterAction)
        {
            _staleness = afterEdit ? Staleness.AfterEdit : Staleness.AfterAction;
        }
    }

    public override void NoteUse()
    {
        if (!Context.IsOnLoop || _staleness == Staleness.None)
        {
            return;
        }

        if (_staleness == Staleness.AfterAction)
        {
            _isDue = true;
        }
        else if (Moment.Reached(_editRefreshes.AvailableAt()))
        {
            _editRefreshes.Take(Moment.Elapsed);
            _staleness = Staleness.None;
            _isDue = true;
        }
    }

    /// <summary>Any thread may call it.</summary>
    public Task WaitForReading(long number)
    {
        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Context.RunOnLoop(Enlist, dropped: _ => ended.TrySetCanceled());
        return ended.Task;

        void Enlist()
        {
            _waiters.Add((Math.Min(number, _readingCount + 1), ended));
            _isDue |= number > _readingCount;
            ReleaseWaiters();
        }
    }

    public override void Collect()
    {
        if (Running is { Task.IsCompleted: true })
        {
            var wasAbandoned = IsAbandoned;
            var cause = EndRunning();
            if (!wasAbandoned)
            {
                EndReading(cause);
            }
        }
        else if (Running is not null && !IsAbandoned && Running.IsOverdue(Moment))
        {
            Abandon();
            EndReading(TimedOut);
        }

        State.Update();
    }

    public override void StartIfDue()
    {
        if (Context.Mode == ReadMode.Never)
        {
            return;
        }

        _isDue |= HaveArgumentsChanged();
        if (Context.Mode == ReadMode.Continuous)
        {
            _isDue |= HasTicked();
            _isDue |= _retryAt is { } retry && Moment.Reached(retry);
        }

        if (_isDue && Running is null && !IsWaitingForInputs())
        {
            BeginReading();
        }
    }

    public override Task Stop()
    {
        _endedCount = long.MaxValue;
        ReleaseWaiters();
        return base.Stop();
    }

    // The ticks keep to the interval however long the readings take, and those that were missed are one.
    private bool HasTicked()
    {
        _lastTick ??= Moment.Elapsed;
        if (!HasInterval || !Moment.Reached(_lastTick.Value + Rules.Interval))
        {
            return false;
        }

        var late = (Moment.Elapsed - _lastTick.Value).Ticks % Rules.Interval.Ticks;
        _lastTick = Moment.Elapsed - TimeSpan.FromTicks(late);
        Moment.WakeAt(_lastTick.Value + Rules.Interval);
        return true;
    }

    private void BeginReading()
    {
        _isDue = false;
        _retryAt = null;
        _staleness = Staleness.None;
        _sequence = Context.NextSequence();
        Interlocked.Increment(ref _readingCount);
        var read = Context.Mode == ReadMode.Once && HasEndedOnce ? RepeatReading() : Rules.Read!;
        Launch(JobKind.Background, LoopTimeLimit, async stop => _result = await read(stop).ConfigureAwait(false));
        Running!.IsOverdue(Moment);
    }

    private Func<CancellationToken, Task<object?>> RepeatReading()
    {
        var outcome = State.Error is { } error ? Task.FromException<object?>(new PanelException(error)) : Task.FromResult(State.Value);
        return _ => outcome;
    }

    private void EndReading(string? cause)
    {
        HasEndedOnce = true;
        if (cause is null)
        {
            GoodSequence = _sequence;
            _backoff.Reset();
            State.Succeed(_result);
        }
        else
        {
            ScheduleRetry();
            State.Fail(cause, Rules.Keep);
        }

        _endedCount = _readingCount;
        ReleaseWaiters();
    }

    private void ScheduleRetry()
    {
        var delay = _backoff.Next();
        if (!HasInterval)
        {
            _retryAt = Moment.Elapsed + (delay < MaxRetryDelayWithoutInterval ? delay : MaxRetryDelayWithoutInterval);
        }
        else if (delay < Rules.Interval)
        {
            _retryAt = Moment.Elapsed + delay;
        }
    }

    private void ReleaseWaiters()
    {
        for (var index = _waiters.Count - 1; index >= 0; index--)
        {
            if (_waiters[index].Number <= _endedCount)
            {
                _waiters[index].Ended.TrySetResult();
                _waiters.RemoveAt(index);
            }
        }
    }
}
