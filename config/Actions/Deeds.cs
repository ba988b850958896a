namespace CharConsole.Config;

/// <summary>An action with its templates filled in, which is safe to run off the loop.</summary>
internal delegate Task Deed(CancellationToken stop);

/// <summary>Fills in an action, on the loop.</summary>
/// <param name="scope">What its templates see.</param>
/// <param name="value">The value that was edited, if it follows an edit.</param>
internal delegate Deed Intent(Scope scope, string? value);

internal static class Deeds
{
    /// <summary>Runs each until one fails. Each is filled in as its turn comes, and so sees what those before it have set.</summary>
    public static async Task InOrder(ValueStore values, IEnumerable<Func<Deed>> steps, CancellationToken stop)
    {
        foreach (var step in steps)
        {
            stop.ThrowIfCancellationRequested();
            var deed = await values.OnLoop(step);
            await deed(stop);
        }
    }

    /// <summary>Keeps secrets out of an action's failure, and the product's English off a glass that has none.</summary>
    public static Intent Worded(ValueStore values, Intent intent) => (scope, value) =>
    {
        Deed deed;
        try
        {
            deed = intent(scope, value);
        }
        catch (Exception error)
        {
            deed = _ => Task.FromException(error);
        }

        return async stop =>
        {
            try
            {
                await deed(stop);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                var brief = values.Language.IsEnglish ? null : values.Secrets.Hide((error as PanelException)?.Brief ?? "");
                throw new PanelException(Faults.Printable(values.Secrets.Hide(error.Message))) { Brief = brief };
            }
        };
    };
}
