using System.Collections.Concurrent;

namespace CharConsole.Tests.Overlap;

/// <summary>Keeps each action of a panel running until the test ends it.</summary>
internal sealed class HeldActions
{
    private readonly ConcurrentQueue<TaskCompletionSource> _running = new();
    private readonly ConcurrentQueue<string> _started = new();
    private readonly TestPanel _panel;

    public HeldActions(StandInPanel panel)
    {
        _panel = panel.Panel;
        panel.Panel.Patience = TimeSpan.Zero;
        panel.Run = (action, stop) =>
        {
            var ending = new TaskCompletionSource();
            _running.Enqueue(ending);
            _started.Enqueue(action.Description);
            return ending.Task.WaitAsync(stop);
        };
    }

    /// <summary>Waits until exactly these have been started, in this order.</summary>
    public void HaveStarted(params string[] descriptions) => _panel.Reaches(descriptions, _started.ToArray);

    /// <summary>Ends the oldest that is running.</summary>
    public void Succeed() => Oldest().SetResult();

    /// <summary>Fails the oldest that is running.</summary>
    public void Fail(string cause) => Oldest().SetException(new PanelException(cause));

    private TaskCompletionSource Oldest()
    {
        TaskCompletionSource oldest = null;
        _panel.Reaches(true, () => _running.TryDequeue(out oldest));
        return oldest;
    }
}
