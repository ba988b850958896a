namespace CharConsole.Service.Logging;

/// <summary>
/// Hands items to a writer that may block, without ever waiting for it. When it is full the oldest gives way. It has a thread only
/// while items keep coming.
/// </summary>
/// <param name="name">The thread's.</param>
/// <param name="capacity">How many may wait.</param>
/// <param name="write">Takes an item, and the number that were dropped just before it.</param>
internal sealed class BackgroundWriter<T>(string name, int capacity, Action<T, long> write)
    where T : class
{
    // Long enough that something which comes each second keeps one thread.
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(1.5);

    private readonly Queue<T> _waiting = new();
    private TaskCompletionSource? _emptied;
    private bool _hasThread;
    private long _gap;
    private long _dropped;

    /// <summary>How many have given way, or made the writer throw.</summary>
    public long Dropped => Interlocked.Read(ref _dropped);

    /// <summary>Ends when all that was added has been written.</summary>
    public Task Written => Volatile.Read(ref _emptied)?.Task ?? Task.CompletedTask;

    public void Add(T item)
    {
        lock (_waiting)
        {
            if (_waiting.Count == capacity)
            {
                _waiting.Dequeue();
                _gap++;
                Interlocked.Increment(ref _dropped);
            }

            _waiting.Enqueue(item);
            _emptied ??= new(TaskCreationOptions.RunContinuationsAsynchronously);
            Monitor.Pulse(_waiting);
            if (!_hasThread)
            {
                new Thread(Run) { Name = name, IsBackground = true }.UnsafeStart();
                _hasThread = true;
            }
        }
    }

    private void Run()
    {
        while (Take(out var gap) is { } item)
        {
            try
            {
                write(item, gap);
            }
            catch (Exception)
            {
                // Where it would be reported is what has failed.
                Interlocked.Increment(ref _dropped);
            }
        }
    }

    private T? Take(out long gap)
    {
        lock (_waiting)
        {
            if (_waiting.Count == 0)
            {
                _emptied?.SetResult();
                _emptied = null;
                Monitor.Wait(_waiting, Linger);
            }

            gap = _gap;
            _gap = 0;
            _hasThread = _waiting.TryDequeue(out var item);
            return item;
        }
    }
}
