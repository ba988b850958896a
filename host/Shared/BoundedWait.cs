namespace CharConsole.Shared;

/// <summary>Waits for work that may never end.</summary>
internal static class BoundedWait
{
    /// <summary>Whether the task has ended, well or not, within the time and before the limit. It never throws.</summary>
    public static async Task<bool> AtMost(Task task, TimeSpan time, CancellationToken limit = default)
    {
        await task.WaitAsync(time, limit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompleted;
    }

    /// <summary>The same, for as long as the limit allows.</summary>
    public static Task<bool> Until(Task task, CancellationToken limit) => AtMost(task, Timeout.InfiniteTimeSpan, limit);
}
