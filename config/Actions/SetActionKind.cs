using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;

namespace CharConsole.Config.Actions;

/// <summary>`set`: changes settings, each as a user would, and waits for their own actions.</summary>
internal sealed class SetActionKind : ActionKind
{
    private static readonly KeyDescriptor Set =
        new("set", KeyType.MapOf(KeyType.Scalar), "Settings to change, each to a value or a template.");

    public override KindDescriptor Descriptor { get; } = new(Set);

    public override IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        var node = table[Set]!;
        if (node.Table is { Count: 0 })
        {
            context.Faults.Add(node.At, "set needs a setting and its value, such as set = { mode = \"eco\" }");
        }

        return context.Faults.Entries(node).Select(entry => BindOne(entry.Key, entry.Value, context)).OfType<ActionStep>();
    }

    private static ActionStep? BindOne(string name, Node node, BindContext context)
    {
        var templates = new List<Template>();
        var constant = ConstantIn(node, context.Faults);
        var read = constant is null ? context.Liquid.CollectingInto(templates).Text(node).Read : _ => constant;
        if (ActionBinder.FindSetting(name, node.KeyAt, Set.Name, context) is not { } setting)
        {
            return null;
        }

        setting.Assignments.AddRange(templates);
        if (constant is not null && setting.Options is null && setting.Prototype.GetUnmetRequirement(constant) is { } requirement)
        {
            context.Faults.Add(node.At, $"{name} must be {requirement}");
        }

        var symbols = context.Symbols;
        return ActionStep.Internal(input =>
        {
            // A source that has been given a secret may print it back.
            var text = read(input.Scope);
            if (setting is { IsSecret: false, Prototype.Kind: SettingKind.Text }
                && symbols.SecretIn(symbols.ExposedBy(templates)) is not null)
            {
                text = input.Instance.Panel.Secrets.Hide(text, fragments: false);
            }

            var change = input.Instance.Settings[name].SetTextAsync(text);
            return change.WaitAsync;
        });
    }

    private static string? ConstantIn(Node node, Diagnostics faults) => node.Value switch
    {
        bool flag => flag ? "true" : "false",
        long or double => Data.Number(faults.Number(node)).ToStringValue(),
        string text when !Liquid.IsTemplate(text) => text,
        _ => null,
    };
}
