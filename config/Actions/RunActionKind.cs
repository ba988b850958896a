using System.Text.RegularExpressions;
using CharConsole.Config.Commands;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Actions;

/// <summary>`run`: runs a command, with the edited value and the items in its environment.</summary>
internal sealed partial class RunActionKind : ActionKind
{
    private static readonly KeyDescriptor Run = new("run", CommandBinder.Type, "Run when chosen, or after a user changes the setting.");

    public override KindDescriptor Descriptor { get; } = new(Run);

    public override IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        var node = table[Run]!;
        if (CommandBinder.Bind(node, context) is not { } make)
        {
            return [];
        }

        List<string> variables = [.. ItemVariable().Matches($"{node}").Select(found => found.Groups[1].Value)];
        return [ActionStep.External(input => $"run: {Fill(input)}", input => Fill(input).Run, variables)];

        Command Fill(ActionInput input) => make(input.Scope) with { Value = input.Value, Variables = input.Scope.Variables };
    }

    [GeneratedRegex(@"\$\{?((?:ITEM|PARENT)_\w+)")]
    private static partial Regex ItemVariable();
}
