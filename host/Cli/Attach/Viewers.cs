using System.Net.Sockets;
using CharConsole.Service;

namespace CharConsole.Cli;

/// <summary>
/// The panel's side of `attach`. Each viewer is sent the newest picture once it has taken the one before, so one that does not read
/// holds one line and delays nobody.
/// </summary>
internal sealed class Viewers(Panel panel, string name)
{
    public const int MaxViewers = 8;

    // What the kernel keeps for a viewer that has stopped reading, which is also all the stale pictures that it sees on its return.
    private const int BufferBytes = 8 << 10;

    // A window draws no faster.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(30);

    private readonly List<Task> _present = [];

    /// <summary>Ends when the viewer has gone or the panel has stopped.</summary>
    public async Task Serve(Socket viewer)
    {
        var left = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        if (Admit(left.Task) is not { } publisher)
        {
            await viewer.SendAsync(ControlServer.Line(new(false) { Error = $"the panel already has {MaxViewers} viewers, which is the limit" }));
            return;
        }

        try
        {
            await Follow(viewer, publisher);
        }
        finally
        {
            Release(left.Task);
            left.SetResult();
        }
    }

    /// <summary>Once the panel has stopped, ends when each has been offered the last picture. It waits for none of them.</summary>
    public Task Dismissed()
    {
        lock (_present)
        {
            return panel.WorkQueue.Closed.IsCancellationRequested ? Task.WhenAll(_present) : Task.CompletedTask;
        }
    }

    // A viewer has no more to say, so whatever ends this read is its leaving. A still picture would never find that out.
    private static async Task Leaving(Socket viewer, CancellationToken stop)
    {
        Task reading = viewer.ReceiveAsync(new byte[1], stop).AsTask();
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private SnapshotPublisher? Admit(Task stay)
    {
        lock (_present)
        {
            if (_present.Count == MaxViewers)
            {
                return null;
            }

            _present.Add(stay);
            panel.SnapshotPublisher ??= new();
            panel.Refresh();
            return panel.SnapshotPublisher;
        }
    }

    private void Release(Task stay)
    {
        lock (_present)
        {
            _present.Remove(stay);
            if (_present.Count == 0)
            {
                panel.SnapshotPublisher = null;
            }
        }
    }

    private async Task Follow(Socket viewer, SnapshotPublisher publisher)
    {
        viewer.SendBufferSize = BufferBytes;
        await using var stream = new NetworkStream(viewer);
        var over = Leaving(viewer, panel.WorkQueue.Closed);
        PanelSnapshot? sent = null;
        while (true)
        {
            var isLast = over.IsCompleted;
            var changed = publisher.Changed;
            if (publisher.Newest is { } snapshot && !ReferenceEquals(snapshot, sent))
            {
                sent = snapshot;

                // A write that has room is done at once, and one that has none ends when the socket is closed.
                var writing = stream.WriteAsync(ControlServer.Line(new(true) { View = ViewWriter.Write(name, snapshot) })).AsTask();
                await Task.WhenAny(writing, over);
                if (!writing.IsCompletedSuccessfully)
                {
                    return;
                }

                await Task.WhenAny(Task.Delay(Rest), over);
            }

            if (isLast)
            {
                return;
            }

            await Task.WhenAny(changed, over);
        }
    }
}
