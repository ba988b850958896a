using CharConsole.Config.Commands;
using CharConsole.Config.Templates;
using CharConsole.Config.Values;

namespace CharConsole.Config.Actions;

/// <summary>
/// The actions of an item or a setting, which are done in order until one fails. Each is filled in as its turn comes, so it sees what
/// those before it have set. Its items and its edited value are those of the moment at which it was asked for.
/// </summary>
/// <param name="steps">In order.</param>
/// <param name="edited">The setting whose change they follow, if they do.</param>
/// <param name="variables">The variables of its items that its steps name.</param>
internal sealed class ActionSequence(List<ActionStep> steps, SettingSymbol? edited, HashSet<string> variables)
{
    /// <summary>The fields of its items that it is seen to act on, by their variables' names, such as ITEM_PID.</summary>
    public IReadOnlySet<string> ItemVariables => variables;

    /// <summary>For an item that is being chosen, on the loop. The first step is filled in now, from what the user is looking at.</summary>
    public PreparedAction Start(Scope scope)
    {
        var chosen = scope.In(scope.Values);
        var first = Prepare(steps[0], chosen, value: null);
        return async stop =>
        {
            await first(stop);
            await Run(steps.Skip(1), chosen, value: null, stop);
        };
    }

    /// <summary>For a change of the edited setting, which may have to wait its turn.</summary>
    public PreparedAction ForChange(Scope scope, object value)
    {
        var changed = scope.In(scope.Values.During(edited!.Name, value));
        return stop => Run(steps, changed, PlainData.Format(value), stop);
    }

    // The message keeps its secrets until they are hidden, and only then is cut. A panel in another language shows only the brief.
    private static PanelException ToUserError(Exception error, PanelInstance instance)
    {
        var brief = instance.Language.IsEnglish ? null : Safe((error as PanelException)?.Brief ?? "");
        return new(OutsideText.Printable(Safe(error.Message))) { Brief = brief };

        string Safe(string message) => CommandFailure.Shorten(instance.Panel.Secrets.Hide(message));
    }

    private async Task Run(IEnumerable<ActionStep> some, Scope scope, string? value, CancellationToken stop)
    {
        foreach (var step in some)
        {
            stop.ThrowIfCancellationRequested();
            var action = await scope.Values.Instance.Panel.InvokeAsync(() => Prepare(step, scope, value));
            await action(stop);
        }
    }

    private PreparedAction Prepare(ActionStep step, Scope scope, string? value)
    {
        var maskedValue = edited is { IsSecret: true } && value is not (null or "") ? SecretFilter.Mask : value;
        var itemText = scope.Item is { } item and not Fields ? Data.Print(item) : null;
        var input = new ActionInput(scope.In(scope.Values.Revealing()), value ?? itemText);
        var masked = new ActionInput(scope.In(scope.Values.Describing()), maskedValue ?? itemText);
        PreparedAction action;
        try
        {
            action = step.Prepare(input, masked);
        }
        catch (Exception error)
        {
            action = _ => Task.FromException(error);
        }

        return step.IsProgramCode ? action : Guarded;

        async Task Guarded(CancellationToken stop)
        {
            try
            {
                await action(stop);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                throw ToUserError(error, input.Instance);
            }
        }
    }
}
