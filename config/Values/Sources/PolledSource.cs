namespace CharConsole.Config;

/// <summary>A command, a file or a web page, read again and again. Readings never overlap.</summary>
internal sealed class PolledSource(Func<CancellationToken, Task<string>> read, TimeSpan every, TimeSpan timeout) : Source
{
    public override Task ReadOnce(Surroundings surroundings) => Poll(surroundings, CancellationToken.None);

    protected override async Task Follow(Surroundings surroundings, CancellationToken stop)
    {
        using var timer = new PeriodicTimer(every, surroundings.Time);
        do
        {
            await Poll(surroundings, stop);
        }
        while (await timer.WaitForNextTickAsync(stop));
    }

    private Task Poll(Surroundings surroundings, CancellationToken stop) =>
        Attempt(surroundings, timeout, async limit => Take(surroundings, await read(limit.Token)), stop);
}
