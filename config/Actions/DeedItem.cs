namespace CharConsole.Config;

/// <summary>An action whose templates are filled in as it is chosen, from the values that the user is looking at.</summary>
internal sealed class DeedItem(ValueStore values, Func<Deed> prepare, bool confirm, TimeSpan? timeLimit) : MenuItem("")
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
            var deed = values.Secrets.Revealing(prepare);
            menu.Run(stop => Perform(deed, stop), timeLimit);
        }
    }

    private async Task Perform(Deed deed, CancellationToken stop)
    {
        try
        {
            await deed(stop);
        }
        finally
        {
            values.Doubt();
        }
    }
}
