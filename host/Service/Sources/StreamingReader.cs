using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Sources;

/// <summary>Keeps a stream running. It is started again when it ends, falls silent, or has other arguments.</summary>
internal sealed class StreamingReader(string name, SourceRules rules, ValueContext context, ReadTracker tracker)
    : SourceReader(name, rules, context, tracker)
{
    private static readonly TimeSpan FirstRestartDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxRestartDelay = TimeSpan.FromSeconds(30);

    private readonly Backoff _backoff = new(FirstRestartDelay, MaxRestartDelay);
    private StreamBuffer? _buffer;
    private TimeSpan _startAt;
    private TimeSpan _silentSince;

    /// <summary>When it last gave a good value, even one that changed nothing; null if it never has.</summary>
    public TimeSpan? HeardAt { get; private set; }

    public override void Collect()
    {
        // Asked first, so that nothing which it wrote before its end is missed.
        var hasReturned = Running is { Task.IsCompleted: true };
        while (!IsAbandoned && _buffer is not null && _buffer.TryTake(out var written))
        {
            Take(written);
        }

        if (hasReturned)
        {
            EndRun();
        }
        else if (Running is not null && !IsAbandoned && IsSilent())
        {
            ScheduleRestart();
            Abandon();
            State.Fail(TimedOut, Rules.Keep);
        }

        State.Update();
    }

    public override void StartIfDue()
    {
        if (Context.Mode == ReadMode.Never || (Context.Mode == ReadMode.Once && (HasEndedOnce || Running is not null)))
        {
            return;
        }

        if (HaveArgumentsChanged())
        {
            Abandon();
            _backoff.Reset();
            _startAt = TimeSpan.Zero;
        }

        if (Running is null && Moment.Reached(_startAt) && !IsWaitingForInputs())
        {
            BeginRun();
        }
    }

    private bool IsSilent() => LoopTimeLimit != Timeout.InfiniteTimeSpan && Moment.Reached(_silentSince + LoopTimeLimit);

    private void ScheduleRestart() => _startAt = Moment.Elapsed + _backoff.Next(lasted: Moment.Elapsed - Running!.Began);

    private void BeginRun()
    {
        var run = Rules.Run!;
        var buffer = new StreamBuffer(Moment.Wake) { IsSingleReading = Context.Mode == ReadMode.Once };
        _buffer = buffer;
        _silentSince = Moment.Elapsed;
        Launch(JobKind.Stream, Timeout.InfiniteTimeSpan, stop => run(buffer, stop));
        IsSilent();
    }

    private void EndRun()
    {
        if (IsAbandoned)
        {
            EndRunning();
            return;
        }

        ScheduleRestart();
        if (EndRunning() is { } cause)
        {
            State.Fail(cause, Rules.Keep);
        }
    }

    private void Take(StreamEvent written)
    {
        if (written.Kind == StreamEventKind.Revision)
        {
            State.Revise(written.Value);
            return;
        }

        _silentSince = Moment.Elapsed;
        if (written.Error is null)
        {
            HeardAt = Moment.Elapsed;
        }

        switch (written.Kind)
        {
            case StreamEventKind.Value:
                State.Succeed(written.Value);
                break;
            case StreamEventKind.Failure:
                State.Fail(written.Error!, Rules.Keep);
                break;
            default:
                State.Report(written.Value, written.Error);
                break;
        }
    }
}
