using System.Text;

namespace CharConsole.Config;

/// <summary>A command that keeps running, each of whose lines is a new value. One that exits with 0 keeps its last.</summary>
/// <param name="command">Fills in the command for each start.</param>
/// <param name="silence">How long it may go without a line before it counts as hung.</param>
/// <param name="encoding">Null to go by its looks.</param>
internal sealed class StreamSource(Func<CancellationToken, Task<Command>> command, TimeSpan silence, Encoding? encoding) : Source
{
    // Of a flood, only the last line of each read is taken, and the pipe holds the rest back.
    private static readonly TimeSpan ReadInterval = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan FirstLineWait = TimeSpan.FromSeconds(2);

    private readonly AsyncSignal _signal = new();

    public override void OnInputChanged(bool byUser) => _signal.Ring();

    public override Task ReadOnce(SourceContext context)
    {
        var wait = silence == Timeout.InfiniteTimeSpan ? FirstLineWait : silence;
        return Attempt(context, wait, limit => Read(context, limit, once: true), CancellationToken.None);
    }

    // It is started afresh whenever its arguments change.
    protected override async Task Follow(SourceContext context, CancellationToken stop)
    {
        while (true)
        {
            using var outdated = CancellationTokenSource.CreateLinkedTokenSource(stop);
            var running = Restarts.Run(() => RunOnce(context, outdated.Token), context.Time, outdated.Token);
            await AwaitChange(stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await outdated.CancelAsync();
            await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Task.Delay(Limits.MinInterval, stop);
        }
    }

    private async Task AwaitChange(CancellationToken stop)
    {
        do
        {
            await _signal.Wait(stop);
        }
        while (!await Arguments.HaveChanged(Store!, stop));
    }

    private async Task<bool> RunOnce(SourceContext context, CancellationToken stop)
    {
        await Attempt(context, silence, limit => Read(context, limit, once: false), stop);
        return true;
    }

    private async Task Read(SourceContext context, CancellationTokenSource limit, bool once)
    {
        await Arguments.Prepare(Store, limit.Token);
        using var child = ChildProcess.StartGuarded(await command(limit.Token), limit.Token);
        using var unfinished = new MemoryStream();
        var buffer = new byte[16 << 10];
        while (await child.Output.ReadAsync(buffer, limit.Token) is > 0 and var count)
        {
            if (LastLine(buffer.AsSpan(0, count), unfinished) is { } line)
            {
                Take(context, line);
                if (once)
                {
                    return;
                }

                limit.CancelAfter(silence);
                await Task.Delay(ReadInterval, limit.Token);
            }
        }

        await child.Succeed();
        if (unfinished.Length > 0)
        {
            Take(context, Decoding.Read(unfinished.ToArray(), encoding));
        }
    }

    private string? LastLine(ReadOnlySpan<byte> bytes, MemoryStream unfinished)
    {
        var end = bytes.LastIndexOf((byte)'\n');
        var start = end < 0 ? 0 : bytes[..end].LastIndexOf((byte)'\n') + 1;
        unfinished.SetLength(start > 0 ? 0 : unfinished.Length);
        unfinished.Write(end < 0 ? bytes : bytes[start..end]);
        if (unfinished.Length > Limits.ValueBytes)
        {
            throw new PanelException("a line is past the limit of 1 MB");
        }

        if (end < 0)
        {
            return null;
        }

        var line = Decoding.Read(unfinished.ToArray(), encoding);
        unfinished.SetLength(0);
        unfinished.Write(bytes[(end + 1)..]);
        return line;
    }
}
