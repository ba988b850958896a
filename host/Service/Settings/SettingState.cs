using CharConsole.Service.Sources;
using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Settings;

/// <summary>
/// The one owner of a setting, for as long as its name lasts. It checks each change, queues it, applies it, saves it, and follows the
/// real value in between. It belongs to the loop, but for the members that say otherwise.
/// </summary>
/// <remarks>
/// The value on show is always worked out from the rest: the latest change that has yet to end, or else the last value that was
/// applied. A change that fails is simply dropped, so there is nothing to undo.
/// </remarks>
internal sealed class SettingState(string name, ValueContext context, SourceSet sources, SettingsStorage storage)
{
    private readonly ChangeQueue _queue = new();
    private readonly Follower _follower = new(context, sources.Tracker);
    private readonly SettingSaver _saver = new(name, context, storage);
    private volatile SettingRules? _rules;
    private volatile object? _value;
    private volatile bool _isKnown;

    // Null until a value has been applied, restored or followed, so that the setting goes along with a change of its default.
    private object? _applied;
    private Attempt? _attempt;
    private bool _isStopped;

    public string Name => name;

    public ValueContext Context => context;

    /// <summary>The latest that the panel has had for it; null before it has had any. Any thread may ask.</summary>
    public SettingRules? Rules => _rules;

    /// <summary>Whether the panel has it now. One that a reload has removed only finishes its running change.</summary>
    public bool IsDeclared { get; private set; }

    /// <summary>What the panel shows; null before it has any rules. Any thread may ask.</summary>
    public object? Value => _value;

    /// <summary>False while it has only its default, and what it follows has yet to answer. Any thread may ask.</summary>
    public bool IsKnown => _isKnown;

    /// <summary>Any thread may ask.</summary>
    public string? SaveError => _rules is { IsSaved: true } ? storage.Fault : null;

    /// <summary>Whether no change of it is waiting, running or being saved.</summary>
    public bool IsIdle => _attempt is null && !_queue.HasWaiting && _saver.IsIdle;

    /// <summary>Whether it is waiting for its sources to see the last change.</summary>
    public bool IsHeld => _follower.IsHeld;

    public bool HasChangeBy(MenuItem item) => _queue.HasChangeBy(item) || _saver.HasChangeBy(item);

    /// <summary>Goes on under new rules. Its value stays if they allow it.</summary>
    public void Declare(SettingRules rules)
    {
        var isSameKind = IsDeclared && rules.Kind == _rules!.Kind;
        if (!isSameKind)
        {
            FailWaiting($"{name} is no longer {_rules?.KindName}");
        }

        // It may have been secret only as a copy of another setting, which still is.
        if (_rules is { IsSecret: true } && rules is { IsSecret: false, IsSaved: false })
        {
            _applied = null;
        }

        _rules = rules;
        IsDeclared = true;
        _applied = rules.KeepIfAllowed(_applied);
        if (_applied is not null && rules.IsSaved)
        {
            _saver.Save(_applied);
        }

        Restore();
        RememberCurrent(_value!);
    }

    /// <summary>Takes its saved value, unless it has another by now.</summary>
    public void Restore()
    {
        if (IsDeclared && _rules!.IsSaved)
        {
            _applied ??= _rules.KeepIfAllowed(storage.Get(name));
        }

        Show();
    }

    /// <summary>Takes it out of the panel.</summary>
    public void Retire()
    {
        IsDeclared = false;
        _applied = null;
        FailWaiting(NotASetting);
    }

    /// <summary>Takes a change, whose task tells how it ends.</summary>
    /// <exception cref="ArgumentException">The setting cannot have that value.</exception>
    /// <exception cref="OperationCanceledException">The panel has stopped.</exception>
    public Task<ChangeOutcome> Request(object value, ItemChange? item, Job? requester)
    {
        if (_isStopped)
        {
            throw new OperationCanceledException("The panel has stopped.");
        }

        var rules = IsDeclared ? _rules! : throw new ArgumentException(NotASetting);
        var isOwnRequest = IsRunningOnBehalfOf(requester);
        var change = new SettingChange(rules.Normalize(value), item) { Requester = isOwnRequest ? null : requester };
        Remember(change.Value);
        if (Refusal(change) is { } refusal)
        {
            throw new ArgumentException(refusal);
        }

        _queue.Add(change);
        StartNext();
        Show();
        return isOwnRequest ? Task.FromResult(ChangeOutcome.Queued) : change.Outcome;
    }

    /// <summary>Takes in whatever has ended, starts what is next, and follows the real value.</summary>
    public void Update()
    {
        while (EndAttempt())
        {
            StartNext();
        }

        if (IsDeclared && _rules!.Follow is not null)
        {
            Follow(_rules);
        }

        _saver.Update();
        Show();
    }

    /// <summary>At the stop: fails what has not begun. The panel then cancels what has.</summary>
    public void BeginStop()
    {
        _isStopped = true;
        FailWaiting(context.Moment.Words.Cancelled);
    }

    /// <summary>Once the running change has had its time to end: keeps its value if it succeeded, and otherwise fails it.</summary>
    public void EndRunning()
    {
        if (_attempt is { Job.Task.IsCompleted: true })
        {
            EndAttempt();
        }
        else if (_queue.Running is { } change)
        {
            _queue.Running = null;
            Fail(change, new OperationCanceledException(context.Moment.Words.Cancelled));
        }

        _saver.Flush();
        Show();
    }

    /// <inheritdoc cref="SettingSaver.EndAll"/>
    public void EndSaving() => _saver.EndAll();

    private string NotASetting => $"{name} is not a setting of this panel";

    private static async Task ApplyInOrder(SettingRules rules, SettingChange change, CancellationToken stop)
    {
        if (rules.Apply is { } apply)
        {
            await (apply(change.Value, stop) ?? Task.CompletedTask).ConfigureAwait(false);
        }

        if (change.Item?.Apply is { } applyItem)
        {
            stop.ThrowIfCancellationRequested();
            await (applyItem(stop) ?? Task.CompletedTask).ConfigureAwait(false);
        }
    }

    // An action that waited for a change of its own setting would wait for itself.
    private bool IsRunningOnBehalfOf(Job? requester)
    {
        for (var job = requester; job is not null; job = job.Parent)
        {
            if (job == _attempt?.Job)
            {
                return true;
            }
        }

        return false;
    }

    private string? Refusal(SettingChange change)
    {
        var rules = _rules!;
        var requirement = rules.IsOfKind(change.Value)
            ? rules.Requirement(change.Value, ignoresLimits: change.Item?.IsOriginal == true)
            : rules.KindName;
        return requirement is null ? null : $"{name} must be {requirement}";
    }

    private void StartNext()
    {
        while (_attempt is null && _queue.HasWaiting)
        {
            var change = _queue.TakeNext();
            try
            {
                Start(change);
            }
            catch (Exception error)
            {
                Fail(change, error);
            }
        }
    }

    // The options and the rules may have changed while it waited, so it is checked again.
    private void Start(SettingChange change)
    {
        var rules = _rules!;
        if (Refusal(change) is { } refusal)
        {
            throw new PanelException(refusal);
        }

        if (rules.Apply is null && change.Item?.Apply is null)
        {
            Commit(change, isSent: false, isPretended: false);
            return;
        }

        var job = new Job(context.Moment.Elapsed, change.Item?.TimeLimit ?? rules.TimeLimit) { Name = name, Parent = change.Requester };
        _attempt = new(change, job, context.ActionsRun);
        _queue.Running = change;
        context.Launch(job, stop => ApplyInOrder(rules, change, stop));
    }

    // Returns whether the setting is free for the next change.
    private bool EndAttempt()
    {
        if (_attempt is not var (change, job, actionsBefore))
        {
            return false;
        }

        if (!job.Task.IsCompleted)
        {
            WatchTimeLimit(change, job);
            return false;
        }

        var wasGivenUp = _queue.Running is null;
        _attempt = null;
        _queue.Running = null;
        job.Parent = null;
        if (job.Fault(context.Moment.Words) is not { } fault)
        {
            // Even after its time limit, an action that succeeds has changed the device, and the panel must show that.
            Commit(change, isSent: true, isPretended: context.Mode != ReadMode.Continuous && context.ActionsRun != actionsBefore);
        }
        else if (!wasGivenUp)
        {
            Fail(change, _isStopped ? new OperationCanceledException(context.Moment.Words.Cancelled) : fault);
        }

        sources.Invalidate(afterEdit: true);
        _follower.Refresh();
        return true;
    }

    // An action that ignores its token still keeps the next from starting. Those that wait for it fail after as long again.
    private void WatchTimeLimit(SettingChange change, Job job)
    {
        if (!job.IsOverdue(context.Moment))
        {
            return;
        }

        job.Deadline = Moment.After(context.Moment.Elapsed, job.Limit);
        context.Moment.WakeAt(job.Deadline);
        if (_queue.Running is null)
        {
            FailWaiting($"an earlier change of {name} has not ended");
            return;
        }

        var limit = change.Item is null ? Durations.Format(job.Limit) : $"{job.Limit.TotalSeconds:0.###} s";
        _queue.Running = null;
        Fail(change, new TimeoutException($"{context.Moment.Words.TimedOut} {limit}"));
        context.Cancel(job);
    }

    private void Commit(SettingChange change, bool isSent, bool isPretended)
    {
        var rules = _rules!;
        if (!rules.IsOfKind(change.Value))
        {
            change.End(ChangeOutcome.Applied);
            return;
        }

        _applied = rules.Normalize(change.Value);
        if (rules.Follow is not null && IsDeclared && !_isStopped)
        {
            _follower.NoteApplied(rules, isSent ? change.Value : null, isPretended);
            _follower.Refresh();
        }

        if (rules.IsSaved)
        {
            _saver.Save(_applied, change, change.Item?.TimeLimit ?? rules.TimeLimit);
        }
        else
        {
            change.End(ChangeOutcome.Applied);
        }
    }

    private void Follow(SettingRules rules)
    {
        if (_attempt is not null)
        {
            _follower.Observe(rules);
            return;
        }

        if (_follower.Read(rules, _applied ?? rules.Default) is not { } followed || followed.Equals(_applied))
        {
            return;
        }

        _applied = rules.Normalize(followed);
        if (rules.IsSaved)
        {
            _saver.SaveLater(_applied);
        }
    }

    private void FailWaiting(string cause)
    {
        while (_queue.HasWaiting)
        {
            Fail(_queue.TakeNext(), new PanelException(cause));
        }
    }

    // The display stays quiet if an action will show the failure as its own, or if a newer change will say how things stand.
    private void Fail(SettingChange change, Exception cause)
    {
        var error = context.Secrets.Hide(cause);
        var isShown = change.Requester is not { IsRunning: true } && !_queue.HasWaitingFor(change.Target) && !_isStopped;
        context.ReportFailure(change.Item?.Label ?? name, error, isShown);
        change.Fail(error as PanelException ?? new PanelException(error.Message, error));
    }

    private void Remember(object value)
    {
        if (_rules!.IsSecret)
        {
            context.Secrets.Add(DataWriter.Format(value)!);
        }
    }

    private void RememberCurrent(object value) => context.Secrets.SetCurrent(name, _rules!.IsSecret ? DataWriter.Format(value)! : "");

    private void Show()
    {
        if (_rules is not { } rules)
        {
            return;
        }

        var pending = _queue.Latest?.Value;
        var chosen = rules.IsOfKind(pending) ? pending : _applied;
        var value = chosen ?? rules.Default;
        var isKnown = chosen is not null || rules.Follow is null;
        if (!ReferenceEquals(value, _value) || isKnown != _isKnown)
        {
            RememberCurrent(value);
            _value = value;
            _isKnown = isKnown;
            context.NoteChange();
        }
    }

    /// <summary>A change whose actions have been started, and have not returned.</summary>
    /// <param name="Change">The change.</param>
    /// <param name="Job">Runs its actions.</param>
    /// <param name="ActionsBefore">How many actions the panel had run when it began.</param>
    private sealed record Attempt(SettingChange Change, Job Job, long ActionsBefore);
}
