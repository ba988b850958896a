using System.Threading.Channels;

namespace CharConsole.Shared;

/// <summary>Wakes a source's loop from any thread. However often it is rung, it wakes it once.</summary>
internal sealed class AsyncSignal
{
    private readonly Channel<bool> _rings =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public void Ring() => _rings.Writer.TryWrite(true);

    public async Task Wait(CancellationToken stop) => await _rings.Reader.ReadAsync(stop);
}
