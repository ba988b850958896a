using System.Text.RegularExpressions;

namespace CharConsole.Config;

/// <summary>A string goes to the shell exactly as written. A list has no shell, and each of its elements is a template.</summary>
internal sealed partial class CommandBinder(PanelFile panel, Liquid liquid)
{
    private const int MaxWordsShown = 20;

    /// <summary>What a source is to run. Its templates are filled in on the loop, each time that it starts.</summary>
    public Func<CancellationToken, Task<Command>> ForSource(Node? node)
    {
        var make = Bind(node);
        return IsTemplated(node)
            ? stop => panel.Values.OnLoop(() => make!(new(panel.Values))).WaitAsync(stop)
            : _ => Task.FromResult(make!(new(panel.Values)));
    }

    /// <summary>A source's definition. One whose command reads this file's values cannot be carried over to the next.</summary>
    public static string Definition(Node source, Node? command) => IsTemplated(command) ? $"{Guid.NewGuid()}" : $"{source}";

    private static bool IsTemplated(Node? command) =>
        command?.Items?.Any(word => word.Value is string text && Liquid.IsTemplate(text)) == true;

    public Func<Scope, Command>? Bind(Node? node)
    {
        switch (node)
        {
            case { Value: string script } when !string.IsNullOrWhiteSpace(script):
                HintAtBraces(node, script);
                return _ => Command.Script(script, panel.Directory);
            case { Items: [_, ..] words }:
                var templates = words.ConvertAll(
                    word => word.Value is long or double ? _ => $"{panel.Diagnostics.Number(word)}" : liquid.Text(word).Read);
                return scope => new([.. templates.Select(template => template(scope))], panel.Directory);
            case { Items: [] }:
                return panel.Diagnostics.Refuse<Func<Scope, Command>>(node, $"{node.Key} is an empty list; name a program in it");
            default:
                return panel.Diagnostics.Expected<Func<Scope, Command>>(node, "a command in quotes, or a list of a program and its arguments");
        }
    }


    private void HintAtBraces(Node node, string script)
    {
        if (liquid.NameInBraces(node) is not null)
        {
            var words = string.Join(", ", Word().Matches(script).Take(MaxWordsShown).Select(word => $"\"{word.Value.Trim('"', '\'')}\""));
            panel.Diagnostics.Hint(node.At, $"a string goes to the shell as written, and is no template; a list is: {node.Key} = [{words}]");
        }
    }

    [GeneratedRegex(@"(?:\{\{[^{}]*\}\}|\S)+")]
    private static partial Regex Word();
}
