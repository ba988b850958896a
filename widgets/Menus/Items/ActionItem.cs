using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>
/// Runs something, off the panel's thread. The item shows "..." meanwhile and ignores further presses; if it throws, the
/// panel shows the exception's message.
/// </summary>
/// <param name="label">The text at its left.</param>
/// <param name="action">Its token is cancelled at the time limit, and when the panel stops.</param>
public sealed class ActionItem(string label, Func<CancellationToken, Task> action) : MenuItem(label)
{
    /// <summary>An action that cannot be cancelled.</summary>
    public ActionItem(string label, Func<Task> action)
        : this(label, _ => action())
    {
    }

    /// <summary>An action that needs no awaiting.</summary>
    public ActionItem(string label, Action action)
        : this(label, _ => CatchingContext.Run(action))
    {
    }

    /// <summary>Whether to ask first. The question starts on No.</summary>
    public bool Confirm { get; set; }

    /// <summary>30 s unless set. It starts again after each question that the action asks the user.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <inheritdoc/>
    protected override void Choose(MenuContext menu)
    {
        if (menu.IsBusy)
        {
            return;
        }

        if (Confirm)
        {
            menu.Confirm(() => menu.Run(action, TimeLimit));
        }
        else
        {
            menu.Run(action, TimeLimit);
        }
    }
}
