namespace CharConsole.Widgets.Menus;

/// <summary>An item that code has opened, as if the user had chosen it.</summary>
/// <param name="Item">The item.</param>
/// <param name="WaitingJob">The action that is waiting for the answer, if it is one.</param>
/// <param name="Ended">Told on the loop when all that it opened has closed; with an exception if it could not be opened.</param>
internal sealed record Dialog(MenuItem Item, Job? WaitingJob, Action<Exception?> Ended);

/// <summary>The dialogs that are open, of which the latest has the display. They outlast a reload, since code is awaiting them.</summary>
internal sealed class Dialogs(Moment moment, Jobs jobs)
{
    private readonly List<(Dialog Dialog, MenuSession Session)> _open = [];

    public MenuSession? Top => _open.Count == 0 ? null : _open[^1].Session;

    public void Open(Dialog dialog, Widget? footer)
    {
        var session = new MenuSession(moment, jobs, Timeout.InfiniteTimeSpan) { Footer = footer };
        try
        {
            dialog.Item.InvokeChoose(new(session, dialog.Item));
        }
        catch (Exception error)
        {
            dialog.Ended(error);
            return;
        }

        _open.Add((dialog, session));
        jobs.Pause(dialog.WaitingJob);
    }

    public void AddOpeners(List<MenuItem> items)
    {
        foreach (var (_, session) in _open)
        {
            session.AddOpeners(items);
        }
    }

    /// <summary>It ends at the next update.</summary>
    public void Close(Dialog dialog) => _open.Find(open => ReferenceEquals(open.Dialog, dialog)).Session?.Close();

    /// <param name="covered">Whether an alert hides them all.</param>
    public void Update(bool covered)
    {
        for (var index = _open.Count - 1; index >= 0; index--)
        {
            var (dialog, session) = _open[index];
            session.Update(covered || session != Top);
            if (!session.IsOpen)
            {
                _open.RemoveAt(index);
                jobs.Resume(dialog.WaitingJob, moment);
                dialog.Ended(null);
            }
        }
    }
}
