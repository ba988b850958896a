namespace CharConsole.Widgets.Menus;

/// <summary>The code that runs off the loop. For the items' actions, it also keeps how each ended, and reports failures.</summary>
/// <param name="launch">Starts one off the loop.</param>
/// <param name="failed">Told the label of an item whose action or setter threw.</param>
internal sealed class Jobs(Func<Func<Task>, Task> launch, Action<string, Exception> failed)
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(30);

    private const string Busy = "...";

    // A second press this soon after the first is a double press, even if the action has already ended.
    private static readonly TimeSpan DoublePress = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan DoneShown = TimeSpan.FromSeconds(1);

    private readonly List<Job> _jobs = [];
    private readonly List<(Task Task, Action<bool> Finished)> _awaited = [];

    // With those that are past their time limit and still cleaning up. Other threads read it, under its lock.
    private readonly List<Job> _unfinished = [];

    /// <summary>Raised on the loop when an item's action has ended, well or not. Its argument is true if that followed an edit.</summary>
    public event Action<bool>? ActionEnded;

    /// <summary>Set when an edit is accepted, and cleared by whoever has taken note of that.</summary>
    public bool HasEdited { get; set; }

    /// <summary>Counts the times that an action was set going.</summary>
    public long Starts { get; private set; }

    /// <summary>Those whose code has not returned. Any thread may ask.</summary>
    public List<Job> Unfinished
    {
        get
        {
            lock (_unfinished)
            {
                return _unfinished.FindAll(job => !job.Task.IsCompleted);
            }
        }
    }

    public bool IsRunning(MenuItem item) => Find(item) is { Ended: null };

    public bool HasJustBegun(MenuItem item, Moment moment) => moment.Elapsed - Find(item)?.Began < DoublePress;

    /// <summary>What to show at an item's right: that it is running, else its value, else for a moment that it ended well.</summary>
    public string StatusText(MenuItem item, string value, Moment moment) => Find(item) switch
    {
        { Ended: null } => Busy,
        _ when item.IsChanging => Busy,
        { Ended: { } ended, Task.IsCompletedSuccessfully: true } when value == "" && !moment.Reached(ended + DoneShown) => moment.Words.Ok,
        _ => value,
    };

    /// <summary>Starts it now, or after the item's last if that is still running, so that the latest edit holds.</summary>
    public void Start(MenuItem item, Work work, Moment moment)
    {
        if (Find(item) is { Ended: null } running)
        {
            running.Next = work;
            return;
        }

        var job = new Job(moment.Elapsed, work.Limit) { Item = item, FollowsEdit = work.Finished is not null };
        if (Job.Current is { } caller && caller.Item == item)
        {
            caller.Successor = job;
        }

        Launch(job, work.Action, moment);
        Add(job, work.Finished);
    }

    /// <summary>Starts a job off the loop, and wakes the loop when it ends. Its owner watches its time limit and its result.</summary>
    public void Launch(Job job, Func<CancellationToken, Task> action, Moment moment) =>
        Watch(job, launch(() => job.Enter(() => action(job.Stop.Token))), moment);

    /// <summary>The same, for work that is already going on.</summary>
    public void Watch(Job job, Task task, Moment moment)
    {
        job.Task = task;
        Track(job, moment);
    }

    /// <summary>Cancels its token. A token's callbacks are the user's code, so they too run off the loop.</summary>
    public void Cancel(Job job) => _ = launch(() =>
    {
        job.Stop.Cancel();
        return Task.CompletedTask;
    });

    /// <summary>Calls a user's code now. Whatever of it goes on afterwards is the item's job. Returns whether it returned.</summary>
    /// <param name="item">Whose code it is.</param>
    /// <param name="code">It may be an async void method.</param>
    /// <param name="moment">Now.</param>
    /// <param name="finished">If it goes on afterwards, told on the loop whether that ended well.</param>
    public bool Call(MenuItem item, Action code, Moment moment, Action<bool>? finished = null)
    {
        using var scope = moment.LoopPosition.Enter(item);
        var job = new Job(moment.Elapsed, DefaultLimit) { Item = item };
        try
        {
            job.Task = job.Enter(() => CatchingContext.Run(code));
        }
        catch (Exception error)
        {
            failed(item.LabelNow(moment), error);
            return false;
        }

        if (!job.Task.IsCompletedSuccessfully)
        {
            Track(job, moment);
            Add(job, finished);
        }

        return true;
    }

    /// <summary>Stops a job's time while the user answers its question.</summary>
    public void Pause(Job? job)
    {
        if (job is { Kind: JobKind.Action } && Unfinished.Contains(job))
        {
            job.Questions++;
            job.BeginWait();
        }
    }

    public void Resume(Job? job, Moment moment)
    {
        if (job is { Questions: > 0 })
        {
            job.Questions--;
            job.Deadline = Moment.After(moment.Elapsed, job.Limit);
            job.EndWait();
            Starts++;
        }
    }

    public void Update(Moment moment)
    {
        while (_awaited.FindIndex(static awaited => awaited.Task.IsCompleted) is >= 0 and var ended)
        {
            var (task, finished) = _awaited[ended];
            _awaited.RemoveAt(ended);
            finished(task.IsCompletedSuccessfully);
        }

        for (var index = _jobs.Count - 1; index >= 0; index--)
        {
            var job = _jobs[index];
            if (job.Ended is null && (job.Task.IsCompleted || job.IsOverdue(moment)))
            {
                End(job, moment);
            }
            else if (moment.Elapsed > job.Ended + DoneShown)
            {
                _jobs.RemoveAt(index);
            }
        }
    }

    /// <summary>Any thread may call it.</summary>
    public void CancelAll() => Unfinished.ForEach(Cancel);

    private void Add(Job job, Action<bool>? finished)
    {
        if (finished is not null)
        {
            _awaited.Add((job.Task, finished));
        }

        _jobs.Add(job);
    }

    private void Track(Job job, Moment moment)
    {
        Starts++;
        lock (_unfinished)
        {
            _unfinished.RemoveAll(other => other.Task.IsCompleted);
            _unfinished.Add(job);
        }

        job.Task.ContinueWith(_ => moment.Wake(), default, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    private void End(Job job, Moment moment)
    {
        job.Ended = moment.Elapsed;
        var fault = job.Fault(moment.Words);
        if (!job.Task.IsCompleted)
        {
            Cancel(job);
        }

        if (job.Next is { } next)
        {
            Start(job.Item!, next, moment);
        }

        if (fault is not null)
        {
            failed(job.Item!.LabelNow(moment), fault);
        }

        ActionEnded?.Invoke(job.FollowsEdit);
    }

    // One that is running, else the latest.
    private Job? Find(MenuItem item)
    {
        Job? found = null;
        foreach (var job in _jobs)
        {
            if (job.Item!.Identity == item.Identity && (job.Ended is null || found is not { Ended: null }))
            {
                found = job;
            }
        }

        return found;
    }
}
