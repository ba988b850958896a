using System.Threading.Channels;

namespace CharConsole.Shared;

/// <summary>Wakes an asynchronous loop from any thread. However often it is set between two waits, the loop wakes once.</summary>
internal sealed class AsyncSignal
{
    private readonly Channel<bool> _pending =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public void Set() => _pending.Writer.TryWrite(true);

    public async Task Wait(CancellationToken stop) => await _pending.Reader.ReadAsync(stop);
}
