using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using CharConsole.Devices.Support;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service;

/// <summary>The one way into the panel's state from other threads.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its token is used after the stop, and the source has no timer.")]
internal sealed class WorkQueue
{
    // Only a panel that has not started, or whose loop a widget blocks, gets this far behind.
    private const int Capacity = 10_000;

    private readonly ConcurrentQueue<Work> _work = new();
    private readonly ConcurrentQueue<Action> _replies = new();
    private readonly CancellationTokenSource _closed = new();

    public WakeSignal Signal { get; } = new();

    public int Count => _work.Count;

    /// <summary>Cancelled once the loop has ended.</summary>
    public CancellationToken Closed => _closed.Token;

    /// <summary>Called after each request, for a test panel, which has no loop to wake.</summary>
    public Action? Requested { get; set; }

    public void Wake() => Signal.Set();

    /// <param name="work">Run on the loop.</param>
    /// <param name="dropped">Told why, if it never will be.</param>
    public void Post(Action<PanelEngine> work, Action<Exception>? dropped = null)
    {
        if (_work.Count >= Capacity)
        {
            dropped?.Invoke(new InvalidOperationException($"The panel is {Capacity} requests behind; it is stuck, or has not started."));
            return;
        }

        _work.Enqueue(new(work, dropped));
        if (_closed.IsCancellationRequested)
        {
            DropAll();
        }

        Wake();
    }

    /// <summary>Posts work that somebody is waiting for.</summary>
    public void Request(Action<PanelEngine> work, Action<Exception> dropped)
    {
        Post(work, dropped);
        Requested?.Invoke();
    }

    /// <summary>Has the loop work something out, after whatever was posted before, and as part of the caller's job.</summary>
    public Task<T> Invoke<T>(Func<PanelEngine, T> function)
    {
        var answer = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        var caller = Job.Current;
        Request(engine => Job.RunAs(caller, () => Answer(engine)), Fail);
        return answer.Task;

        void Answer(PanelEngine engine)
        {
            try
            {
                answer.SetResult(function(engine));
            }
            catch (Exception error)
            {
                answer.SetException(error);
            }
        }

        void Fail(Exception why)
        {
            if (why is OperationCanceledException)
            {
                answer.SetCanceled(Closed);
            }
            else
            {
                answer.SetException(why);
            }
        }
    }

    public Action<PanelEngine>? Take() => _work.TryDequeue(out var work) ? work.Run : null;

    /// <summary>Keeps something that wakes a user's code for when the loop is between steps.</summary>
    public void AfterStep(Action reply) => _replies.Enqueue(reply);

    public Action? TakeReply() => _replies.TryDequeue(out var reply) ? reply : null;

    /// <summary>Cancels whatever is waiting, and all that comes later.</summary>
    public void Close()
    {
        _ = _closed.CancelAsync();
        DropAll();
    }

    private void DropAll()
    {
        while (_work.TryDequeue(out var work))
        {
            work.Dropped?.Invoke(new OperationCanceledException("The panel has stopped.", Closed));
        }
    }

    private readonly record struct Work(Action<PanelEngine> Run, Action<Exception>? Dropped);
}
