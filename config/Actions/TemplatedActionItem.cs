namespace CharConsole.Config;

/// <summary>An action whose templates are filled in as it is chosen, from the values that the user is looking at.</summary>
internal sealed class TemplatedActionItem(ValueStore values, Func<PreparedAction> prepare, bool confirm, TimeSpan? timeLimit) : MenuItem("")
{
    protected override void Choose(MenuContext menu)
    {
        if (menu.IsBusy)
        {
            return;
        }

        if (confirm)
        {
            menu.Confirm(Run);
        }
        else
        {
            Run();
        }

        void Run()
        {
            var action = values.Secrets.Revealing(prepare);
            menu.Run(stop => Perform(action, stop), timeLimit);
        }
    }

    private async Task Perform(PreparedAction action, CancellationToken stop)
    {
        try
        {
            await action(stop);
        }
        finally
        {
            values.Invalidate();
        }
    }
}
