namespace CharConsole.Shared;

/// <summary>
/// Runs work as Task.Run does, but on one kept thread whenever that is idle. Work that comes each second costs the pool about six
/// wake-ups, for a second worker and for its gate thread, and costs this one. Work that blocks delays nothing: the pool takes the rest.
/// </summary>
internal sealed class SpareThread : TaskScheduler
{
    private const TaskCreationOptions Options = TaskCreationOptions.DenyChildAttach | TaskCreationOptions.HideScheduler;

    private static readonly AutoResetEvent Assigned = new(initialState: false);
    private static readonly SpareThread Instance = new();

    private Task? _work;

    private SpareThread() => new Thread(Serve) { Name = "CharConsole spare", IsBackground = true }.UnsafeStart();

    public static Task Run(Action work) => Task.Factory.StartNew(work, CancellationToken.None, Options, Instance);

    public static Task Run(Func<Task> work) => Task.Factory.StartNew(work, CancellationToken.None, Options, Instance).Unwrap();

    protected override void QueueTask(Task task)
    {
        if (Interlocked.CompareExchange(ref _work, task, null) is null)
        {
            Assigned.Set();
        }
        else
        {
            ThreadPool.UnsafeQueueUserWorkItem(queued => TryExecuteTask(queued), task, preferLocal: false);
        }
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task>? GetScheduledTasks() => null;

    private void Serve()
    {
        while (Assigned.WaitOne())
        {
            TryExecuteTask(_work!);
            Volatile.Write(ref _work, null);
        }
    }
}
