using System.Text;

namespace CharConsole.Config;

/// <summary>A command that keeps running, each of whose lines is a new value. One that exits with 0 keeps its last.</summary>
/// <param name="command">Fills in the command for each start.</param>
/// <param name="silence">How long it may go without a line before it counts as hung.</param>
internal sealed class StreamSource(Func<CancellationToken, Task<Command>> command, TimeSpan silence) : Source
{
    // Of a flood, only the last line of each read is taken, and the pipe holds the rest back.
    private static readonly TimeSpan BetweenReads = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan FirstLineWait = TimeSpan.FromSeconds(2);

    public override Task ReadOnce(Surroundings surroundings)
    {
        var wait = silence == Timeout.InfiniteTimeSpan ? FirstLineWait : silence;
        return Attempt(surroundings, wait, limit => Read(surroundings, limit, once: true), CancellationToken.None);
    }

    protected override Task Follow(Surroundings surroundings, CancellationToken stop) => Restarts.Run(
        async () =>
        {
            await Attempt(surroundings, silence, limit => Read(surroundings, limit, once: false), stop);
            return true;
        },
        surroundings.Time,
        stop);

    private async Task Read(Surroundings surroundings, CancellationTokenSource limit, bool once)
    {
        using var child = new Child(await command(limit.Token), limit.Token);
        using var unfinished = new MemoryStream();
        var buffer = new byte[16 << 10];
        while (await child.Output.ReadAsync(buffer, limit.Token) is > 0 and var count)
        {
            if (LastLine(buffer.AsSpan(0, count), unfinished) is { } line)
            {
                Take(surroundings, line);
                if (once)
                {
                    return;
                }

                limit.CancelAfter(silence);
                await Task.Delay(BetweenReads, limit.Token);
            }
        }

        await child.Succeed();
        if (unfinished.Length > 0)
        {
            Take(surroundings, Encoding.UTF8.GetString(unfinished.ToArray()));
        }
    }

    private static string? LastLine(ReadOnlySpan<byte> bytes, MemoryStream unfinished)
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

        var line = Encoding.UTF8.GetString(unfinished.GetBuffer(), 0, (int)unfinished.Length);
        unfinished.SetLength(0);
        unfinished.Write(bytes[(end + 1)..]);
        return line;
    }
}
