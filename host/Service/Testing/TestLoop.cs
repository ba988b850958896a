using System.Diagnostics;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Testing;

/// <summary>Plays the loop's part for a test panel, on whichever thread needs a step taken.</summary>
internal sealed class TestLoop(PanelEngine engine, WorkQueue inbox)
{
    // Work may post more work; a widget that always does must not hang the test.
    private const int MaxRounds = 100;

    private readonly HashSet<(Job Job, int Resumes)> _givenUp = [];

    /// <summary>Held for each step.</summary>
    public Lock Gate { get; } = new();

    public bool IsStopped { get; private set; }

    /// <summary>How long until the next frame is due, as of the last step; null for never.</summary>
    public TimeSpan? Wait { get; private set; }

    /// <summary>
    /// Starts an action on this thread. With no context to return to, it goes on within Advance when its fake timer fires.
    /// </summary>
    public static Task RunInline(Func<Task> action)
    {
        using var scope = new CatchingContext.Scope(null);
        try
        {
            return action();
        }
        catch (Exception error)
        {
            return Task.FromException(error);
        }
    }

    /// <summary>Takes a step, unless this thread is in one, which will then be followed by another.</summary>
    public void Step()
    {
        if (Gate.IsHeldByCurrentThread)
        {
            return;
        }

        lock (Gate)
        {
            if (IsStopped)
            {
                return;
            }

            // The step is no part of the job that has asked for it.
            Job.RunAs(null, () => Wait = engine.Step());
        }
    }

    /// <summary>Takes steps until nothing is left that would happen without a key or the fake clock.</summary>
    /// <param name="timeout">How much real time an action is given.</param>
    public void Settle(TimeSpan timeout)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            var wasQuiet = AwaitActions(timeout);
            var starts = engine.Jobs.Starts;
            Step();
            var replied = engine.RunReplies();
            if (wasQuiet && !replied && inbox.Count == 0 && engine.Jobs.Starts == starts)
            {
                return;
            }
        }
    }

    /// <summary>
    /// Takes steps until each source has been read, if the first frame is waiting for that. Their own time limits end it.
    /// </summary>
    public void AwaitFirstReadings()
    {
        for (Step(); engine.Runtime.IsAwaitingFirstReadings; Step())
        {
            Thread.Sleep(1);
        }
    }

    /// <summary>Stops the panel as a host would.</summary>
    /// <param name="timeout">How much real time its actions, its sources and its disk are each given.</param>
    public void Stop(TimeSpan timeout)
    {
        lock (Gate)
        {
            engine.Stop();
            IsStopped = true;
        }

        engine.Jobs.CancelAll();
        inbox.Close();
        AwaitActions(timeout);
        engine.Runtime.EndStop(timeout, CancellationToken.None).GetAwaiter().GetResult();
    }

    // Returns false as soon as something is posted, since an action may be waiting for the answer.
    private bool AwaitActions(TimeSpan timeout)
    {
        var began = Stopwatch.GetTimestamp();
        while (engine.Jobs.Unfinished.FindAll(IsWorking) is [_, ..] working)
        {
            if (inbox.Count > 0)
            {
                return false;
            }

            if (Stopwatch.GetElapsedTime(began) >= timeout && timeout != Timeout.InfiniteTimeSpan)
            {
                _givenUp.UnionWith(working.Select(job => (job, job.Resumes)));
                break;
            }

            Thread.Sleep(1);
        }

        return true;
    }

    private bool IsWorking(Job job) => job.Kind != JobKind.Stream && !job.IsWaiting && !_givenUp.Contains((job, job.Resumes));
}
