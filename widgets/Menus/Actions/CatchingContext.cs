namespace CharConsole.Widgets.Menus;

/// <summary>
/// Catches what an async void method throws, which would otherwise abort the process. An async lambda becomes such a method
/// wherever an <see cref="Action"/> is asked for. Continuations go to the thread pool, as they would with no context.
/// </summary>
/// <param name="failed">Told of each exception, on any thread.</param>
/// <param name="idle">Told when no such method is running any more.</param>
internal sealed class CatchingContext(Action<Exception> failed, Action? idle = null) : SynchronizationContext
{
    private int _running;

    /// <summary>Calls some code. The task ends when the async void methods that it started have, or when one throws.</summary>
    public static Task Run(Action code)
    {
        var done = new TaskCompletionSource();
        var context = new CatchingContext(error => done.TrySetException(error), () => done.TrySetResult());
        context.OperationStarted();
        using (new Scope(context))
        {
            code();
        }

        context.OperationCompleted();
        return done.Task;
    }

    public override void OperationStarted() => Interlocked.Increment(ref _running);

    public override void OperationCompleted()
    {
        if (Interlocked.Decrement(ref _running) == 0)
        {
            idle?.Invoke();
        }
    }

    public override void Post(SendOrPostCallback d, object? state)
    {
        OperationStarted();
        ThreadPool.QueueUserWorkItem(_ => Continue(d, state));
    }

    public override SynchronizationContext CreateCopy() => this;

    private void Continue(SendOrPostCallback callback, object? state)
    {
        using var scope = new Scope(this);
        try
        {
            callback(state);
        }
        catch (Exception error)
        {
            failed(error);
        }

        OperationCompleted();
    }

    /// <summary>Makes a context, or none, this thread's until it is disposed.</summary>
    public readonly ref struct Scope
    {
        private readonly SynchronizationContext? _before;

        public Scope(SynchronizationContext? context)
        {
            _before = Current;
            SetSynchronizationContext(context);
        }

        public void Dispose() => SetSynchronizationContext(_before);
    }
}
