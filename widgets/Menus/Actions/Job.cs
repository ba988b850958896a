using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Widgets.Menus;

/// <summary>One run of code off the loop: an item's action, a setting's change, or a source's reading.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its action may use the token for ever, and the source has no timer.")]
internal sealed class Job(TimeSpan began, TimeSpan limit)
{
    private static readonly AsyncLocal<Job?> CurrentJob = new();

    private int _waits;
    private int _resumes;

    /// <summary>The one whose code is running, across its awaits.</summary>
    public static Job? Current => CurrentJob.Value;

    /// <summary>The item that shows its progress; null if a setting or a source has started it.</summary>
    public MenuItem? Item { get; init; }

    /// <summary>The name of that setting or source.</summary>
    public string Name { get; init; } = "";

    public JobKind Kind { get; init; }

    /// <summary>Whether it applies an edit, of which a knob makes many in a second.</summary>
    public bool FollowsEdit { get; init; }

    /// <summary>The job that is waiting for this one, if any is.</summary>
    public Job? Parent { get; set; }

    /// <summary>The job that carries on from this one: an item's action, after the code that chose the item has returned.</summary>
    public Job? Successor { get; set; }

    /// <summary>Whether it, or what carries on from it, has yet to return.</summary>
    public bool IsRunning => !Task.IsCompleted || Successor?.IsRunning == true;

    /// <summary>What the log calls it.</summary>
    public string Label => Item?.LastLabel ?? Name;

    public TimeSpan Began => began;

    public TimeSpan Limit => limit;

    public CancellationTokenSource Stop { get; } = new();

    public Task Task { get; set; } = Task.CompletedTask;

    public TimeSpan Deadline { get; set; } = Moment.After(began, limit);

    /// <summary>How many of its questions are open. Its time does not run while any is.</summary>
    public int Questions { get; set; }

    /// <summary>When the loop saw it end, or gave up on it.</summary>
    public TimeSpan? Ended { get; set; }

    /// <summary>What to start when it ends.</summary>
    public Work? Next { get; set; }

    /// <summary>Whether it is waiting for the user or a test's clock, which no real time will bring. Any thread may ask.</summary>
    public bool IsWaiting => Volatile.Read(ref _waits) > 0;

    /// <summary>How many such waits have ended.</summary>
    public int Resumes => Volatile.Read(ref _resumes);

    /// <summary>Whether its time has run out. If not, the loop wakes when it does.</summary>
    public bool IsOverdue(Moment moment) => Questions == 0 && limit >= TimeSpan.Zero && moment.Reached(Deadline);

    /// <summary>Why it has ended badly, or has not ended in time; null if it ended well.</summary>
    public Exception? Fault(PanelWords words) => Task switch
    {
        { IsCompleted: false } => new TimeoutException($"{words.TimedOut} {limit.TotalSeconds:0.###} s"),
        { IsCanceled: true } => new OperationCanceledException(words.Cancelled),
        _ => Task.Exception?.InnerException,
    };

    public void BeginWait() => Interlocked.Increment(ref _waits);

    public void EndWait()
    {
        Interlocked.Increment(ref _resumes);
        Interlocked.Decrement(ref _waits);
    }

    /// <summary>Calls its code, with it as <see cref="Current"/>.</summary>
    public Task Enter(Func<Task> code)
    {
        Task? task = null;
        RunAs(this, () => task = code());
        return task ?? Task.CompletedTask;
    }

    /// <summary>Calls some code with a job, or none, as <see cref="Current"/>.</summary>
    public static void RunAs(Job? job, Action code)
    {
        var outer = CurrentJob.Value;
        CurrentJob.Value = job;
        try
        {
            code();
        }
        finally
        {
            CurrentJob.Value = outer;
        }
    }
}
