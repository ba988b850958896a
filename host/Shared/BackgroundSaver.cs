using System.Text.Json;

namespace CharConsole.Shared;

/// <summary>
/// Writes a stored file off the caller's thread, one write at a time, the latest winning. One that fails is tried again, at longer
/// and longer intervals.
/// </summary>
/// <param name="file">What to write.</param>
/// <param name="loading">Its reading, which comes before any write.</param>
/// <param name="time">The clock.</param>
internal sealed class BackgroundSaver(StoredFile file, Task loading, TimeProvider time)
{
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromMinutes(5);

    private readonly Lock _gate = new();
    private readonly Backoff _backoff = new(FirstRetry, MaxRetryDelay);
    private Action<Utf8JsonWriter>? _unsaved;
    private Task? _writing;
    private bool _isQueued;
    private ITimer? _retry;

    /// <summary>Ends when this, or something later, has been written or has failed to be.</summary>
    public Task Save(Action<Utf8JsonWriter> write)
    {
        lock (_gate)
        {
            _unsaved = write;
            return Flush();
        }
    }

    /// <summary>Tries now whatever is not on the disk yet.</summary>
    public Task Flush()
    {
        lock (_gate)
        {
            if (_unsaved is not null && !_isQueued)
            {
                _isQueued = true;
                _writing = (_writing ?? loading).ContinueWith(
                    _ => Write(), CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
            }

            return _writing ?? Task.CompletedTask;
        }
    }

    /// <summary>The last try, at the stop.</summary>
    public async Task Close()
    {
        await Flush().ConfigureAwait(false);
        lock (_gate)
        {
            _retry?.Dispose();
        }
    }

    private void Write()
    {
        Action<Utf8JsonWriter>? write;
        lock (_gate)
        {
            _isQueued = false;
            write = _unsaved;
        }

        var isDone = write is null || file.Save(write) || file.IsLeftAlone;
        lock (_gate)
        {
            if (isDone)
            {
                _unsaved = _unsaved == write ? null : _unsaved;
                _backoff.Reset();
                _retry?.Dispose();
                _retry = null;
                return;
            }

            // A retry that is already set stands. Otherwise a few quick changes would put the first one off for minutes.
            _retry ??= time.CreateTimer(_ => Retry(), null, _backoff.Next(), Timeout.InfiniteTimeSpan);
        }
    }

    private void Retry()
    {
        lock (_gate)
        {
            _retry?.Dispose();
            _retry = null;
            Flush();
        }
    }
}
