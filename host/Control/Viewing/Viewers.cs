using System.Net.Sockets;
using CharConsole.Control.Protocol;

namespace CharConsole.Control.Viewing;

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
    private static readonly TimeSpan MinInterval = TimeSpan.FromMilliseconds(30);

    private readonly Lock _gate = new();
    private int _count;

    /// <summary>Ends when the viewer has gone, or has been offered the last picture of a panel that has stopped.</summary>
    /// <param name="viewer">Its connection.</param>
    /// <param name="stopped">Once this is cancelled, a viewer whose socket has no room is no longer waited for.</param>
    public async Task Serve(NetworkStream viewer, CancellationToken stopped)
    {
        if (!TryAdmit())
        {
            var refusal = Reply.Failure($"the panel already has {MaxViewers} viewers, which is the limit");
            await viewer.WriteAsync(Messages.ToLine(refusal), CancellationToken.None).ConfigureAwait(false);
            return;
        }

        try
        {
            viewer.Socket.SendBufferSize = BufferBytes;
            using var ended = new CancellationTokenSource();
            var sending = SendPictures(viewer, ended.Token, stopped);

            // A viewer has no more to say, so whatever ends this read is its leaving. A still picture would never find that out.
            var leaving = viewer.ReadAsync(new byte[1], ended.Token).AsTask();
            await Task.WhenAny(sending, leaving).ConfigureAwait(false);
            await ended.CancelAsync().ConfigureAwait(false);
            await Task.WhenAll(sending, leaving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        finally
        {
            Release();
        }
    }

    private bool TryAdmit()
    {
        lock (_gate)
        {
            if (_count == MaxViewers)
            {
                return false;
            }

            _count++;
            return true;
        }
    }

    private void Release()
    {
        lock (_gate)
        {
            _count--;
        }
    }

    private async Task SendPictures(NetworkStream viewer, CancellationToken left, CancellationToken stopped)
    {
        await foreach (var snapshot in panel.WatchSnapshotsAsync(left).ConfigureAwait(false))
        {
            // A write that has room is done at once, even after the stop.
            var writing = viewer.WriteAsync(Messages.ToLine(new Reply(true) { View = ViewWriter.Write(name, snapshot) }), left).AsTask();
            await BoundedWait.Until(writing, stopped).ConfigureAwait(false);
            if (!writing.IsCompletedSuccessfully)
            {
                return;
            }

            await Task.Delay(MinInterval, left).ConfigureAwait(false);
        }
    }
}
