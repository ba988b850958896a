namespace CharConsole.Config;

/// <summary>An action with its templates filled in, which is safe to run off the loop.</summary>
internal delegate Task Deed(CancellationToken stop);

/// <summary>Fills in an action, on the loop.</summary>
/// <param name="scope">What its templates see.</param>
/// <param name="value">The value that was edited, if it follows an edit.</param>
internal delegate Deed Intent(Scope scope, string? value);

/// <summary>What an item does: `run`, and then `call`.</summary>
internal sealed class ActionBinder(PanelFile panel, CommandBinder commands)
{
    /// <summary>Null if it does nothing.</summary>
    public Intent? Bind(Section section)
    {
        List<Intent> steps = [.. new[] { Run(section["run"]), Call(section["call"]) }.OfType<Intent>()];
        return steps is [] ? null : (scope, value) => InOrder(steps.ConvertAll(step => step(scope, value)));
    }

    private static Deed InOrder(List<Deed> deeds) => async stop =>
    {
        foreach (var deed in deeds)
        {
            await deed(stop);
        }
    };

    private Intent? Run(Node? node)
    {
        if (commands.Bind(node) is not { } make)
        {
            return null;
        }

        return (scope, value) =>
        {
            var command = make(scope) with { Value = value };
            return stop => panel.Run(command, stop);
        };
    }

    private Intent? Call(Node? node)
    {
        if (panel.Faults.Text(node) is not { } name)
        {
            return null;
        }

        if (panel.Provisions?.Actions is { } given && !given.ContainsKey(name))
        {
            panel.Faults.Add(node!.At, $"the program gives no action named {name}; {Spelling.Hint(name, given.Keys)}");
        }

        return (_, value) => stop => panel.Call(name, value, stop);
    }
}
