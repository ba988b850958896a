using System.Net.Sockets;
using CharConsole.Service;

namespace CharConsole.Cli;

/// <summary>
/// The panel's side of `attach`. Each viewer is sent the newest picture once it has taken the one before, so one that does not read
/// holds one line and delays nobody.
/// </summary>
internal sealed class Viewers(Panel panel, string name)
{
    public const int Most = 8;

    // What the kernel keeps for a viewer that has stopped reading, which is also all the stale pictures that it sees on its return.
    private const int BufferBytes = 8 << 10;

    // A window draws no faster.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(30);

    private readonly List<Task> _present = [];

    /// <summary>Ends when the viewer has gone or the panel has stopped.</summary>
    public async Task Serve(Socket viewer)
    {
        var left = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        if (Admit(left.Task) is not { } lookout)
        {
            await viewer.SendAsync(ControlServer.Line(new(false) { Error = $"the panel already has {Most} viewers, which is the limit" }));
            return;
        }

        try
        {
            await Follow(viewer, lookout);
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
            return panel.Inbox.Closed.IsCancellationRequested ? Task.WhenAll(_present) : Task.CompletedTask;
        }
    }

    // A viewer has no more to say, so whatever ends this read is its leaving. A still picture would never find that out.
    private static async Task Leaving(Socket viewer, CancellationToken stop)
    {
        Task reading = viewer.ReceiveAsync(new byte[1], stop).AsTask();
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private Lookout? Admit(Task stay)
    {
        lock (_present)
        {
            if (_present.Count == Most)
            {
                return null;
            }

            _present.Add(stay);
            panel.Lookout ??= new();
            panel.Refresh();
            return panel.Lookout;
        }
    }

    private void Release(Task stay)
    {
        lock (_present)
        {
            _present.Remove(stay);
            if (_present.Count == 0)
            {
                panel.Lookout = null;
            }
        }
    }

    private async Task Follow(Socket viewer, Lookout lookout)
    {
        viewer.SendBufferSize = BufferBytes;
        await using var stream = new NetworkStream(viewer);
        var over = Leaving(viewer, panel.Inbox.Closed);
        Sight? sent = null;
        while (true)
        {
            var isLast = over.IsCompleted;
            var changed = lookout.Changed;
            if (lookout.Newest is { } sight && !ReferenceEquals(sight, sent))
            {
                sent = sight;

                // A write that has room is done at once, and one that has none ends when the socket is closed.
                var writing = stream.WriteAsync(ControlServer.Line(new(true) { View = ViewWriter.Write(name, sight) })).AsTask();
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
