using System.Net.Sockets;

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
        if (!Admit(left.Task))
        {
            await viewer.SendAsync(ControlServer.Line(new(false) { Error = $"the panel already has {MaxViewers} viewers, which is the limit" }));
            return;
        }

        try
        {
            await Follow(viewer);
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

    private bool Admit(Task stay)
    {
        lock (_present)
        {
            if (_present.Count == MaxViewers)
            {
                return false;
            }

            _present.Add(stay);
            return true;
        }
    }

    private void Release(Task stay)
    {
        lock (_present)
        {
            _present.Remove(stay);
        }
    }

    private async Task Follow(Socket viewer)
    {
        viewer.SendBufferSize = BufferBytes;
        await using var stream = new NetworkStream(viewer);
        using var ended = new CancellationTokenSource();
        var sending = SendPictures(stream, ended.Token);

        // A viewer has no more to say, so whatever ends this read is its leaving. A still picture would never find that out.
        var leaving = stream.ReadAsync(new byte[1], ended.Token).AsTask();
        await Task.WhenAny(sending, leaving);
        await ended.CancelAsync();
        await Task.WhenAll(sending, leaving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task SendPictures(NetworkStream stream, CancellationToken left)
    {
        await foreach (var snapshot in panel.WatchSnapshotsAsync(left))
        {
            // A write that has room is done at once, even after the stop.
            var writing = stream.WriteAsync(ControlServer.Line(new(true) { View = ViewWriter.Write(name, snapshot) }), left).AsTask();
            await BoundedWait.Until(writing, panel.WorkQueue.Closed);
            if (!writing.IsCompletedSuccessfully)
            {
                return;
            }

            await Task.Delay(Rest, left);
        }
    }
}
