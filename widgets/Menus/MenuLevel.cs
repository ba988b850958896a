namespace CharConsole.Widgets.Menus;

/// <summary>One open view of a menu.</summary>
/// <param name="View">A list, an editor, a question or a screen.</param>
/// <param name="Opener">The item that opened it.</param>
internal sealed record MenuLevel(Widget View, MenuItem Opener)
{
    /// <summary>How long the menu may idle there; null for as long as in the one below.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The opener's subject when it opened.</summary>
    public object? Subject { get; init; }

    /// <summary>Whether the page whose key opened it still has its entry; null if no page's key did.</summary>
    public Func<bool>? IsPageListed { get; init; }

    /// <summary>The condition of the key whose question this is; null otherwise, since a list watches its own items' conditions.</summary>
    public Func<bool>? When { get; init; }

    /// <summary>Told when it has closed, and whether that was because the user went Back.</summary>
    public Action<bool>? Closed { get; init; }
}
