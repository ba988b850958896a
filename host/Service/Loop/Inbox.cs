using System.Collections.Concurrent;

namespace CharConsole.Service;

/// <summary>The one way into the panel's state from other threads.</summary>
internal sealed class Inbox
{
    // Only a panel that has not started, or whose loop a widget blocks, gets this far behind.
    private const int Capacity = 10_000;

    private readonly ConcurrentQueue<Action<PanelEngine>> _work = new();

    public Alarm Alarm { get; } = new();

    public int Count => _work.Count;

    public void Wake() => Alarm.Ring();

    public void Post(Action<PanelEngine> work)
    {
        if (_work.Count < Capacity)
        {
            _work.Enqueue(work);
        }

        Wake();
    }

    /// <summary>Has the loop work something out, after whatever was posted before.</summary>
    public Task<T> Ask<T>(Func<PanelEngine, T> question)
    {
        var answer = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Post(engine =>
        {
            try
            {
                answer.SetResult(question(engine));
            }
            catch (Exception error)
            {
                answer.SetException(error);
            }
        });
        return answer.Task;
    }

    public Action<PanelEngine>? Take() => _work.TryDequeue(out var work) ? work : null;
}
