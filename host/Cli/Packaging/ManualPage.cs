using System.CommandLine;

namespace CharConsole.Cli.Packaging;

/// <summary>The manual page's list of commands, in roff. It is made from their help, so that the two cannot differ.</summary>
internal static class ManualPage
{
    public static string Commands(Command root) => string.Concat(root.Subcommands.Where(command => !command.Hidden).Select(Section));

    private static string Section(Command command)
    {
        var options = command.Options.Where(option => !option.Hidden).ToList();
        string[] usage = [command.Name, .. command.Arguments.Select(Usage), .. options.Select(option => $"[{Usage(option)}]")];
        string[] lines =
        [
            ".SS",
            Escape(string.Join(' ', usage)),
            Escape(command.Description ?? ""),
            .. command.Arguments.SelectMany(argument => Entry(argument.Name, argument.Description)),
            .. options.SelectMany(option => Entry(Usage(option), option.Description)),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static string Usage(Argument argument)
    {
        var name = argument.Arity.MaximumNumberOfValues > 1 ? argument.Name + "..." : argument.Name;
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    private static string Usage(Option option) =>
        option.ValueType == typeof(bool) ? option.Name : $"{option.Name} {option.HelpName ?? "VALUE"}";

    private static string[] Entry(string name, string? description) =>
        description is null ? [] : [".TP", $"\\fB{Escape(name)}\\fR", Escape(description)];

    // A bare hyphen may be printed as one that no shell accepts, and a line that starts with . or ' is a request.
    private static string Escape(string text)
    {
        var escaped = text.Replace("\\", "\\e").Replace("-", "\\-").Replace("'", "\\(aq").Replace("`", "\\(ga").Replace('\n', ' ');
        return escaped.StartsWith('.') ? "\\&" + escaped : escaped;
    }
}
