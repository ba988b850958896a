namespace CharConsole.Config;

/// <summary>A string goes to the shell exactly as written. A list has no shell, and each of its elements is a template.</summary>
internal sealed class CommandBinder(PanelFile panel, Liquid liquid)
{
    public Func<Scope, Command>? Bind(Node? node)
    {
        switch (node)
        {
            case { Value: string script } when !string.IsNullOrWhiteSpace(script):
                return _ => Command.Script(script, panel.Directory);
            case { Items: [_, ..] words }:
                var templates = words.ConvertAll(word => word.Value is long or double ? _ => $"{panel.Faults.Number(word)}" : liquid.Text(word).Read);
                return scope => new([.. templates.Select(template => template(scope))], panel.Directory);
            default:
                return panel.Faults.Expected<Func<Scope, Command>>(node, "a command in quotes, or a list of a program and its arguments");
        }
    }
}
