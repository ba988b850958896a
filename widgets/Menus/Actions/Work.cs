namespace CharConsole.Widgets.Menus;

/// <summary>An action that is to be run for an item.</summary>
/// <param name="Action">Runs off the loop.</param>
/// <param name="Limit">How long it may take.</param>
/// <param name="Finished">Told on the loop whether it ended well, once it has really ended, even if that is past its limit.</param>
internal sealed record Work(Func<CancellationToken, Task> Action, TimeSpan Limit, Action<bool>? Finished = null);
