namespace CharConsole.Tests.Model;

/// <summary>A command or a reading that goes on until the test ends it.</summary>
internal sealed class HeldCall(string description, CancellationToken stop)
{
    private readonly TaskCompletionSource _end = new();
    private readonly Lock _gate = new();
    private ITimer _timer;

    public string Description => description;

    public bool IgnoresCancellation { get; set; }

    public bool IsCancelled => stop.IsCancellationRequested && !IgnoresCancellation;

    /// <summary>Sets a timer on the panel's clock, since a test panel does not wait in real time for work that has one.</summary>
    public Task Hold(TimeProvider time)
    {
        lock (_gate)
        {
            _timer = time.CreateTimer(_ => { }, null, TimeSpan.FromDays(1), Timeout.InfiniteTimeSpan);
        }

        return _end.Task;
    }

    /// <param name="error">Null for a success.</param>
    public void End(Exception error)
    {
        lock (_gate)
        {
            _timer.Dispose();
        }

        _ = error is null ? _end.TrySetResult() : _end.TrySetException(error);
    }
}
