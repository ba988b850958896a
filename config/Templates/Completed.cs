namespace CharConsole.Config.Templates;

/// <summary>
/// Fluid's interface is asynchronous, but nothing in a panel's templates ever waits. The code that runs for each frame takes the results
/// directly, which spares it a state machine or a task for each.
/// </summary>
internal static class Completed
{
    public static T Take<T>(this ValueTask<T> task) => task.IsCompleted ? task.Result : task.AsTask().GetAwaiter().GetResult();
}
