using CharConsole.Widgets.Menus;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole.Service.Values;

/// <summary>What settings, sources and system values need from the loop that they run on.</summary>
/// <param name="moment">The loop's time.</param>
/// <param name="post">Has the loop do something, or says why it never will.</param>
internal sealed class ValueContext(Moment moment, Action<Action, Action<Exception>> post)
{
    private volatile Thread? _loop;
    private TimeProvider _time = TimeProvider.System;
    private long _start = TimeProvider.System.GetTimestamp();
    private long _sequence;
    private long _actionsRun;

    public Moment Moment => moment;

    public SecretFilter Secrets { get; } = new();

    public TimeProvider Time => _time;

    public ILogger Log { get; private set; } = NullLogger.Instance;

    public Jobs Jobs { get; private set; } = null!;

    /// <summary>Logs a failure under a label, and shows it on the display if the third argument is true.</summary>
    public Action<string, Exception, bool> ReportFailure { get; private set; } = (_, _, _) => { };

    public ReadMode Mode { get; set; }

    /// <summary>Counts the changes of settings and sources.</summary>
    public long Version { get; private set; }

    /// <summary>Counts the actions that have gone to the action runner.</summary>
    public long ActionsRun => Interlocked.Read(ref _actionsRun);

    public bool IsOnLoop => _loop == Thread.CurrentThread;

    /// <summary>The time since the start: the frame's on the loop, and the clock's on any other thread.</summary>
    public TimeSpan Elapsed => IsOnLoop ? moment.Elapsed : _time.GetElapsedTime(_start);

    /// <summary>The local time, likewise.</summary>
    public DateTimeOffset Now => IsOnLoop ? moment.Now : _time.GetLocalNow();

    /// <summary>For system values that are read before there is a panel.</summary>
    public static ValueContext Detached() => new(new(), (_, dropped) => dropped(new InvalidOperationException("There is no panel.")));

    public void Start(TimeProvider time, long start, ILogger log, Jobs jobs, Action<string, Exception, bool> reportFailure)
    {
        _time = time;
        _start = start;
        Log = log;
        Jobs = jobs;
        ReportFailure = reportFailure;
    }

    public void EnterLoop() => _loop = Thread.CurrentThread;

    public void LeaveLoop() => _loop = null;

    public void NoteChange() => Version++;

    public void NoteActionRun() => Interlocked.Increment(ref _actionsRun);

    /// <summary>A number above all earlier ones. It orders readings and changes that a fake clock gives the same time.</summary>
    public long NextSequence() => Interlocked.Increment(ref _sequence);

    /// <summary>Asks for a frame at this time, if a frame is being drawn.</summary>
    public void WakeAt(TimeSpan time)
    {
        if (IsOnLoop)
        {
            moment.WakeAt(time);
        }
    }

    /// <summary>Runs something on the loop: now if this is the loop, and otherwise in its turn.</summary>
    public void RunOnLoop(Action work, Action<Exception> dropped)
    {
        if (IsOnLoop)
        {
            work();
        }
        else
        {
            post(work, dropped);
        }
    }

    /// <summary>Starts a job from the loop.</summary>
    public void Launch(Job job, Func<CancellationToken, Task> action) => AsIfOffLoop(() => Jobs.Launch(job, action, moment));

    public void Cancel(Job job) => AsIfOffLoop(() => Jobs.Cancel(job));

    // A test panel runs a job's code on the loop's own thread. That code must still wait its turn, as it would on a real panel.
    private void AsIfOffLoop(Action start)
    {
        var loop = _loop;
        _loop = null;
        try
        {
            start();
        }
        finally
        {
            _loop = loop;
        }
    }
}
