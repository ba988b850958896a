namespace CharConsole.Widgets;

/// <summary>The menu's actions: which are running, and how each ended.</summary>
/// <param name="launch">Starts one off the loop, and wakes the loop when it ends.</param>
/// <param name="failed">Told the label of an item whose action or setter threw.</param>
internal sealed class Jobs(Func<Func<Task>, Task> launch, Action<string, Exception> failed)
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(30);

    // A second press this soon after the first is a double press, even if the action has already ended.
    private static readonly TimeSpan DoublePress = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan DoneShown = TimeSpan.FromSeconds(1);

    private readonly List<Job> _jobs = [];

    public IEnumerable<Task> Running => _jobs.Where(job => job.Ended is null).Select(job => job.Task);

    public bool IsBusy(MenuItem item, Moment moment) =>
        Find(item) is { } job && (job.Ended is null || moment.Now - job.Began < DoublePress);

    /// <summary>What to show in the place of an item's value.</summary>
    public string? Mark(MenuItem item, Moment moment) => Find(item) switch
    {
        { Ended: null } => "...",
        { Ended: { } ended, Task.IsCompletedSuccessfully: true } when item is ActionItem && !moment.Reached(ended + DoneShown) => "OK",
        _ => null,
    };

    /// <summary>Starts it now, or after the item's last if that is still running, so that the latest edit holds.</summary>
    public void Start(MenuItem item, Func<Func<CancellationToken, Task>> prepare, TimeSpan limit, Moment moment)
    {
        if (Find(item) is { Ended: null } running)
        {
            running.Next = prepare;
            return;
        }

        _jobs.RemoveAll(job => job.Item == item);
        var (action, stop) = (prepare(), new CancellationTokenSource());
        _jobs.Add(new(item, launch(() => action(stop.Token)), stop, moment.Now, limit));
    }

    public void Update(Moment moment)
    {
        for (var index = _jobs.Count - 1; index >= 0; index--)
        {
            var job = _jobs[index];
            if (job.Ended is null && (job.Task.IsCompleted || moment.Reached(Moment.After(job.Began, job.Limit))))
            {
                End(job, moment);
            }
            else if (moment.Now > job.Ended + DoneShown)
            {
                _jobs.RemoveAt(index);
            }
        }
    }

    public void Report(string label, Exception error) => failed(label, error);

    public void CancelAll() => _jobs.ForEach(job => _ = job.Stop.CancelAsync());

    private void End(Job job, Moment moment)
    {
        job.Ended = moment.Now;
        var error = job.Task.IsCompleted
            ? job.Task.Exception?.InnerException ?? (job.Task.IsCanceled ? new OperationCanceledException("cancelled") : null)
            : new TimeoutException($"timed out after {job.Limit.TotalSeconds:0.###} s");
        try
        {
            if (!job.Task.IsCompleted)
            {
                // Its callbacks are the user's code, so they too run off the loop.
                _ = launch(() =>
                {
                    job.Stop.Cancel();
                    return Task.CompletedTask;
                });
            }

            if (job.Next is { } next)
            {
                Start(job.Item, next, job.Limit, moment);
            }
        }
        catch (Exception next)
        {
            error = next;
        }

        if (error is not null)
        {
            Report(job.Item.LabelNow(moment), error);
        }
    }

    private Job? Find(MenuItem item)
    {
        foreach (var job in _jobs)
        {
            if (job.Item == item)
            {
                return job;
            }
        }

        return null;
    }

    private sealed record Job(MenuItem Item, Task Task, CancellationTokenSource Stop, TimeSpan Began, TimeSpan Limit)
    {
        public TimeSpan? Ended { get; set; }

        public Func<Func<CancellationToken, Task>>? Next { get; set; }
    }
}
