using CharConsole.Widgets.Menus;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Service.Testing;

/// <summary>A test panel's fake clock. It knows which actions are waiting for it, since no real time would end those.</summary>
internal sealed class TestClock() : FakeTimeProvider(new DateTimeOffset(2030, 1, 1, 12, 0, 0, TimeSpan.Zero))
{
    private readonly List<Wait> _waits = [];

    /// <summary>How long until the next action wakes; null if none is waiting.</summary>
    public TimeSpan? UntilNextWake
    {
        get
        {
            lock (_waits)
            {
                return _waits.Min(wait => (DateTimeOffset?)wait.Due) - GetUtcNow();
            }
        }
    }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        // A token's timer is a limit on some other work, and not what its action is waiting for.
        if (Job.Current is not { } job || dueTime <= TimeSpan.Zero || state is CancellationTokenSource)
        {
            return base.CreateTimer(callback, state, dueTime, period);
        }

        lock (_waits)
        {
            var wait = new Wait(this, job, GetUtcNow() + dueTime);
            wait.Timer = base.CreateTimer(Fire, state, dueTime, period);
            _waits.Add(wait);
            job.BeginWait();
            return wait;

            void Fire(object? argument)
            {
                End(wait);
                callback(argument);
            }
        }
    }

    private void End(Wait wait)
    {
        lock (_waits)
        {
            if (_waits.Remove(wait))
            {
                wait.Job.EndWait();
            }
        }
    }

    private sealed class Wait(TestClock clock, Job job, DateTimeOffset due) : ITimer
    {
        public Job Job => job;

        public DateTimeOffset Due => due;

        public ITimer Timer { get; set; } = null!;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            clock.End(this);
            return Timer.Change(dueTime, period);
        }

        public void Dispose()
        {
            clock.End(this);
            Timer.Dispose();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
