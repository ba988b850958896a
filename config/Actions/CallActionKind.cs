using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;

namespace CharConsole.Config.Actions;

/// <summary>`call`: calls an action that the C# program gives, with the edited value or the item.</summary>
internal sealed class CallActionKind : ActionKind
{
    private static readonly KeyDescriptor Call =
        new("call", KeyType.Text, "An action that a C# program gives, called when chosen or after a user changes the setting.");

    public override KindDescriptor Descriptor { get; } = new(Call);

    public override IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        if (table.Text(Call) is not { } name)
        {
            return [];
        }

        var given = context.Program?.Actions;
        if (given is not null && !given.ContainsKey(name))
        {
            context.Faults.Add(table[Call]!.At, $"the program gives no action named {name}; {Spelling.Hint(name, given.Keys)}");
        }

        return [ActionStep.External(input => $"call: {name} {ArgumentOf(input)}".TrimEnd(), Prepare, isProgramCode: true)];

        PreparedAction Prepare(ActionInput input)
        {
            var argument = ArgumentOf(input);
            return stop => given?[name](argument, stop) ?? throw new PanelException($"{name} needs the program that gives it");
        }
    }

    private static string? ArgumentOf(ActionInput input) => input.Value ?? (input.Scope.Item is { } item ? Data.Print(item) : null);
}
