namespace CharConsole.Config;

internal static class Restarts
{
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    /// <summary>Runs something again each time that it returns true. The wait between doubles, until a run outlasts the longest.</summary>
    public static async Task Run(Func<Task<bool>> run, TimeProvider time, CancellationToken stop)
    {
        var backoff = new Backoff(FirstWait, MaxWait);
        while (true)
        {
            var start = time.GetTimestamp();
            if (!await run())
            {
                return;
            }

            await Task.Delay(backoff.Next(lasted: time.GetElapsedTime(start)), time, stop);
        }
    }
}
