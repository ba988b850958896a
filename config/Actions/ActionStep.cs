using CharConsole.Config.Templates;

namespace CharConsole.Config.Actions;

/// <summary>An action with its templates filled in, which is safe to run off the loop.</summary>
internal delegate Task PreparedAction(CancellationToken stop);

/// <summary>What a step is filled in from.</summary>
/// <param name="Scope">What its templates see.</param>
/// <param name="Value">What a command gets as $VALUE: the edited value, or else a list's text.</param>
internal sealed record ActionInput(Scope Scope, string? Value)
{
    public PanelInstance Instance => Scope.Values.Instance;
}

/// <summary>One thing that an item or a setting does.</summary>
internal sealed class ActionStep
{
    private ActionStep(Func<ActionInput, ActionInput, PreparedAction> prepare) => Prepare = prepare;

    /// <summary>Fills it in, on the loop, from an input that reveals secrets and the same input with them masked.</summary>
    public Func<ActionInput, ActionInput, PreparedAction> Prepare { get; }

    /// <summary>Whether its failures are a program's own exceptions, which are reported as they are.</summary>
    public bool IsProgramCode { get; private init; }

    /// <summary>The variables of its items that it reads by other means than a template, such as ITEM_PID in a script.</summary>
    public IEnumerable<string> Variables { get; private init; } = [];

    /// <summary>A step that stays inside the panel, and so is done in a dry run too.</summary>
    public static ActionStep Internal(Func<ActionInput, PreparedAction> prepare) => new((input, _) => prepare(input));

    /// <summary>
    /// A step that acts on the world. It goes to the panel's action runner, which in a dry run only prints its description.
    /// </summary>
    /// <param name="describe">Sees masks instead of secrets.</param>
    /// <param name="prepare">Gives the execution.</param>
    /// <param name="variables">See <see cref="Variables"/>.</param>
    /// <param name="isProgramCode">See <see cref="IsProgramCode"/>.</param>
    public static ActionStep External(
        Func<ActionInput, string> describe,
        Func<ActionInput, PreparedAction> prepare,
        IEnumerable<string>? variables = null,
        bool isProgramCode = false)
    {
        return new(Prepare) { Variables = variables ?? [], IsProgramCode = isProgramCode };

        PreparedAction Prepare(ActionInput input, ActionInput masked)
        {
            var execute = prepare(input);
            var action = new PanelAction(Describe(masked), execute.Invoke);
            return stop => input.Instance.Panel.RunAsync(action, stop);
        }

        // A template that works on a secret, such as by decoding it, may fail on the mask.
        string Describe(ActionInput masked)
        {
            try
            {
                return describe(masked);
            }
            catch (PanelException)
            {
                return "do something that depends on a secret";
            }
        }
    }
}
