using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Sources;

/// <summary>Keeps one source's value up to date, for as long as the panel has that source. It belongs to the loop.</summary>
internal abstract class SourceReader(string name, SourceRules rules, ValueContext context, ReadTracker tracker)
{
    // Sources whose arguments name each other would otherwise wait for each other for ever.
    private static readonly TimeSpan InputTimeout = TimeSpan.FromSeconds(30);

    private readonly List<SourceReader> _inputs = [];
    private readonly TimeSpan _createdAt = context.Moment.Elapsed;
    private object? _arguments;

    public string Name => name;

    /// <summary>A reload replaces them. A reading that has begun goes on under the old ones.</summary>
    public SourceRules Rules { get; set; } = rules;

    public SourceState State { get; } = new(name, context);

    /// <summary>Whether its first reading, or its first run, has ended.</summary>
    public bool HasEndedOnce { get; protected set; }

    protected ValueContext Context => context;

    protected Moment Moment => context.Moment;

    /// <summary>The reading or the run that has not returned.</summary>
    protected Job? Running { get; private set; }

    /// <summary>Whether that has been cancelled, so that its result no longer counts.</summary>
    protected bool IsAbandoned { get; private set; }

    /// <summary>
    /// The time limit of the loop's clock. A single reading is timed on the real clock instead, since a fake one stands still.
    /// </summary>
    protected TimeSpan LoopTimeLimit => context.Mode == ReadMode.Once ? Timeout.InfiniteTimeSpan : Rules.TimeLimit;

    protected string TimedOut => $"timed out after {Durations.Format(Rules.TimeLimit)}";

    /// <summary>Any thread may call it.</summary>
    public object? Peek()
    {
        tracker.NoteRead(this);
        return State.Value;
    }

    /// <summary>Says that the panel shows or tests it. Any thread may call it.</summary>
    public virtual void NoteUse()
    {
    }

    /// <summary>Takes in whatever has arrived. It comes before each frame.</summary>
    public abstract void Collect();

    /// <summary>Starts whatever is due. It comes after each frame, which has shown which sources are in use.</summary>
    public abstract void StartIfDue();

    /// <summary>Cancels what is running, and returns that.</summary>
    public virtual Task Stop()
    {
        Abandon();
        return Running?.Task ?? Task.CompletedTask;
    }

    /// <summary>Works out its arguments, and returns whether they have changed since the last call.</summary>
    protected bool HaveArgumentsChanged()
    {
        var before = _arguments;
        _arguments = Rules.Arguments is { } arguments ? tracker.Evaluate(arguments, _inputs) : null;
        return !Equals(before, _arguments);
    }

    /// <summary>Whether a polled source in its arguments has yet to end its first reading.</summary>
    protected bool IsWaitingForInputs() =>
        Rules.Arguments is not null
        && _inputs.Exists(input => input is PolledReader { HasEndedOnce: false } && input != this)
        && !Moment.Reached(_createdAt + InputTimeout);

    protected void Launch(JobKind kind, TimeSpan limit, Func<CancellationToken, Task> action)
    {
        var job = new Job(Moment.Elapsed, limit) { Name = name, Kind = kind };
        if (context.Mode == ReadMode.Once)
        {
            job.Stop.CancelAfter(Rules.TimeLimit);
        }

        Running = job;
        IsAbandoned = false;
        context.Launch(job, action);
    }

    protected void Abandon()
    {
        if (Running is not null && !IsAbandoned)
        {
            IsAbandoned = true;
            context.Cancel(Running);
        }
    }

    /// <summary>Forgets a job that has returned, and gives why it failed; null if it did not.</summary>
    protected string? EndRunning()
    {
        var job = Running!;
        var fault = job.Fault(Moment.Words);
        Running = null;
        HasEndedOnce = true;
        return fault is not null && job.Stop.IsCancellationRequested ? TimedOut : fault?.Message;
    }
}
