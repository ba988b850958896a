using System.Runtime.CompilerServices;

namespace CharConsole.Service.Io;

/// <summary>Keeps a panel's newest snapshot for other threads. The loop never waits for them, and runs none of their code.</summary>
internal sealed class SnapshotPublisher
{
    private volatile PanelSnapshot? _newest;
    private volatile TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _watchers;
    private long _frame;

    /// <summary>While this is false the loop takes no snapshots.</summary>
    public bool IsWatched => Volatile.Read(ref _watchers) > 0;

    /// <summary>On the loop: the newest snapshot, if it is still true of the panel; otherwise null.</summary>
    /// <param name="frame">The number of the frame on show.</param>
    /// <param name="takesText">Whether an editor is taking text.</param>
    /// <param name="namedKeys">The panel's keys, in a list that is replaced whenever they change.</param>
    /// <param name="fault">Why the display cannot be reached.</param>
    public PanelSnapshot? FindCurrent(long frame, bool takesText, IReadOnlyList<KeyPress> namedKeys, string? fault)
    {
        if (_newest is not { } last || frame != _frame)
        {
            return null;
        }

        return last.TakesText == takesText && last.NamedKeys == namedKeys && last.DisplayFault == fault ? last : null;
    }

    /// <summary>On the loop: keeps a snapshot of the frame with this number, and wakes the watchers.</summary>
    public void Publish(long frame, PanelSnapshot snapshot)
    {
        _frame = frame;
        _newest = snapshot;
        var changed = _changed;
        _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        changed.SetResult();
    }

    /// <summary>Gives the present snapshot, and then the newest whenever there is a newer one.</summary>
    /// <param name="takeFirst">Asks the loop for a snapshot, since the one that is kept is stale while nobody watches.</param>
    /// <param name="stopped">Cancelled after the panel's last snapshot.</param>
    /// <param name="cancellationToken">The watcher's.</param>
    public async IAsyncEnumerable<PanelSnapshot> Watch(
        Func<Task<PanelSnapshot>> takeFirst, CancellationToken stopped, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref _watchers);
        try
        {
            var first = takeFirst();
            await BoundedWait.Until(first, cancellationToken).ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
            var snapshot = first.IsCanceled ? null : await first.ConfigureAwait(false);
            while (snapshot is not null)
            {
                yield return snapshot;
                snapshot = await WaitForNewer(snapshot, stopped, cancellationToken).ConfigureAwait(false);
            }
        }
        finally
        {
            Interlocked.Decrement(ref _watchers);
        }
    }

    // Returns null if the panel has stopped and there is none.
    private async Task<PanelSnapshot?> WaitForNewer(PanelSnapshot seen, CancellationToken stopped, CancellationToken cancellationToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stopped, cancellationToken);
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // Both are read before the snapshot, so that no change is missed.
            var hasStopped = stopped.IsCancellationRequested;
            var changed = _changed.Task;
            if (_newest != seen)
            {
                return _newest;
            }

            if (hasStopped)
            {
                return null;
            }

            await BoundedWait.Until(changed, either.Token).ConfigureAwait(false);
        }
    }
}
