using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Widgets;

/// <summary>One run of an item's action, or the part of a setter that goes on after it has returned.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its action may use the token for ever, and the source has no timer.")]
internal sealed class Job(MenuItem item, TimeSpan began, TimeSpan limit)
{
    private static readonly AsyncLocal<Job?> Flowing = new();

    private int _waits;
    private int _resumes;

    /// <summary>The one whose code is running, across its awaits.</summary>
    public static Job? Current => Flowing.Value;

    public MenuItem Item => item;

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

    public void BeginWait() => Interlocked.Increment(ref _waits);

    public void EndWait()
    {
        Interlocked.Increment(ref _resumes);
        Interlocked.Decrement(ref _waits);
    }

    /// <summary>Calls its code, with it as <see cref="Current"/>.</summary>
    public Task Enter(Func<Task> code)
    {
        var outer = Flowing.Value;
        Flowing.Value = this;
        try
        {
            return code() ?? Task.CompletedTask;
        }
        finally
        {
            Flowing.Value = outer;
        }
    }
}
