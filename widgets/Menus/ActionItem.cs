using CharConsole.Widgets;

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
        : this(label, _ =>
        {
            action();
            return Task.CompletedTask;
        })
    {
    }

    /// <summary>Whether to ask first. The question starts on No.</summary>
    public bool Confirm { get; set; }

    /// <summary>30 s unless set.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <summary>Runs on the loop as the action starts, for one that is made from the panel's values.</summary>
    internal Func<Func<CancellationToken, Task>> Prepare { get; init; } = () => action;

    internal override void Choose(MenuSession session)
    {
        if (session.Jobs.IsBusy(this, session.Moment))
        {
            return;
        }

        if (Confirm)
        {
            session.Open(new Confirmation(this, Run));
        }
        else
        {
            Run();
        }

        void Run() => session.Jobs.Start(this, Prepare, TimeLimit, session.Moment);
    }
}
