namespace CharConsole.Shared;

/// <summary>
/// Runs a call that may never return on a thread of its own, which ends with it. The pool has as few threads as there are cores,
/// and takes up to a second to replace each one that hangs.
/// </summary>
internal static class DedicatedThread
{
    public static Task Run(Action call) =>
        Task.Factory.StartNew(call, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task<T> Run<T>(Func<T> call) =>
        Task.Factory.StartNew(call, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
