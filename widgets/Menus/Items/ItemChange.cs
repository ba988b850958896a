namespace CharConsole.Widgets.Menus;

/// <summary>What a menu item adds to a change of a setting.</summary>
/// <param name="Item">The item.</param>
/// <param name="Label">Its label, for the message if the change fails.</param>
/// <param name="Apply">The item's own action, which runs after the setting's; null if it has none.</param>
/// <param name="TimeLimit">For both actions together.</param>
internal sealed record ItemChange(MenuItem Item, string Label, Func<CancellationToken, Task>? Apply, TimeSpan TimeLimit)
{
    /// <summary>Whether the edit began with this value. It is then allowed, even if it is outside the limits or options.</summary>
    public bool IsOriginal { get; init; }

    /// <summary>Told on the loop if the change fails.</summary>
    public Action? Failed { get; init; }
}
