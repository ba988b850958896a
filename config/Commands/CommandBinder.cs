using System.Text.RegularExpressions;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Commands;

/// <summary>A string goes to the shell exactly as written. A list has no shell, and each of its elements is a template.</summary>
internal static partial class CommandBinder
{
    private const int MaxWordsShown = 20;

    /// <summary>The type of a key whose value is a command.</summary>
    public static readonly KeyType Type =
        KeyType.Named("command", () => KeyType.AnyOf(KeyType.Text, KeyType.ListOf(KeyType.AnyOf(KeyType.Text, KeyType.Number), 1)));

    /// <summary>Null if the command is missing or faulty.</summary>
    public static Func<Scope, Command>? Bind(Node? node, BindContext context)
    {
        var directory = context.Directory;
        switch (node)
        {
            case { Value: string script } when !string.IsNullOrWhiteSpace(script):
                HintAtBraces(node, script, context);
                return _ => Command.Script(script, directory);
            case { Items: [_, ..] items }:
                var words = items.ConvertAll(word => BindWord(word, context));
                return scope => new([.. words.Select(word => word(scope))], directory);
            case { Items: [] }:
                return context.Faults.Refuse<Func<Scope, Command>>(node, $"{node.Key} is an empty list; name a program in it");
            default:
                return context.Faults.Expected<Func<Scope, Command>>(node, "a command in quotes, or a list of a program and its arguments");
        }
    }

    private static Func<Scope, string> BindWord(Node word, BindContext context)
    {
        if (word.Value is not (long or double))
        {
            return context.Liquid.Text(word).Read;
        }

        var number = FormattableString.Invariant($"{context.Faults.Number(word)}");
        return _ => number;
    }

    private static void HintAtBraces(Node node, string script, BindContext context)
    {
        if (context.Liquid.NameInBraces(node) is not null)
        {
            var words = string.Join(", ", Word().Matches(script).Take(MaxWordsShown).Select(word => $"\"{word.Value.Trim('"', '\'')}\""));
            context.Faults.Hint(node.At, $"a string goes to the shell as written, and is no template; a list is: {node.Key} = [{words}]");
        }
    }

    [GeneratedRegex(@"(?:\{\{[^{}]*\}\}|\S)+")]
    private static partial Regex Word();
}
