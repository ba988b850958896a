using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Settings;

/// <summary>One change of a setting. It carries its own value and item from the request to the end.</summary>
/// <param name="value">The new value.</param>
/// <param name="item">What the menu item that made it adds; null if none did.</param>
internal sealed class SettingChange(object value, ItemChange? item)
{
    private readonly TaskCompletionSource<ChangeOutcome> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public object Value => value;

    public ItemChange? Item => item;

    /// <summary>What it is for. That is its item if the item has an action of its own, and otherwise just the setting.</summary>
    public object? Target => item?.Apply is null ? null : item.Item.Identity;

    /// <summary>The action that is waiting for it, and will show its failure; null if none is.</summary>
    public Job? Requester { get; init; }

    public Task<ChangeOutcome> Outcome => _outcome.Task;

    public void End(ChangeOutcome outcome) => _outcome.TrySetResult(outcome);

    public void Fail(Exception error)
    {
        // The failure has been logged, so nobody needs to observe it.
        _outcome.TrySetException(error);
        _ = Outcome.Exception;
        item?.Failed?.Invoke();
    }
}
