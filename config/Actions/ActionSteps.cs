namespace CharConsole.Config;

/// <summary>An action with its templates filled in, which is safe to run off the loop.</summary>
internal delegate Task PreparedAction(CancellationToken stop);

/// <summary>Fills in an action, on the loop.</summary>
/// <param name="scope">What its templates see.</param>
/// <param name="value">The value that was edited, if it follows an edit.</param>
internal delegate PreparedAction ActionFactory(Scope scope, string? value);

internal static class ActionSteps
{
    /// <summary>Runs each until one fails. Each is filled in as its turn comes, and so sees what those before it have set.</summary>
    public static async Task InOrder(ValueStore values, IEnumerable<Func<PreparedAction>> steps, CancellationToken stop)
    {
        foreach (var step in steps)
        {
            stop.ThrowIfCancellationRequested();
            var action = await values.OnLoop(step);
            await action(stop);
        }
    }

    /// <summary>Keeps secrets out of an action's failure, and the product's English off a glass that has none.</summary>
    public static ActionFactory WithSafeMessages(ValueStore values, ActionFactory factory) => (scope, value) =>
    {
        PreparedAction action;
        try
        {
            action = factory(scope, value);
        }
        catch (Exception error)
        {
            action = _ => Task.FromException(error);
        }

        return async stop =>
        {
            try
            {
                await action(stop);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                var brief = values.Language.IsEnglish ? null : Safe((error as PanelException)?.Brief ?? "");
                throw new PanelException(OutsideText.Printable(Safe(error.Message))) { Brief = brief };
            }
        };

        string Safe(string message) => CommandFailure.Shorten(values.Secrets.Hide(message));
    };
}
