using CharConsole.Config.Commands;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Sources;

/// <summary>Binds a screen's `console`: a command on a pseudo-terminal, or a link to one that any program may write to.</summary>
internal static class ConsoleBinder
{
    private static readonly KeyDescriptor CommandKey = new("command", CommandBinder.Type, "Runs on a terminal of the display's size.");
    private static readonly KeyDescriptor LinkKey = new("pty", KeyType.Text, "Where to link a terminal that any program may write to.");

    public static readonly TableDescriptor Descriptor = new("console", "a console") { Kinds = [new(CommandKey), new(LinkKey)] };

    /// <summary>
    /// Returns what adds it to a panel. It is a source, so that it shares their health, restarts and survival of a reload.
    /// </summary>
    /// <param name="name">Its name in the status.</param>
    /// <param name="node">The table.</param>
    /// <param name="size">The terminal's.</param>
    /// <param name="context">The file around it.</param>
    public static Func<PanelInstance, Source<ConsolePicture>> Bind(
        string name, Node node, (int Columns, int Rows) size, BindContext context)
    {
        var table = Section.Open(node, Descriptor, context.Faults);
        var selector = table?.Kind()?.Selector;
        var templates = new List<Template>();
        var command = selector == CommandKey ? CommandBinder.Bind(table![CommandKey], context.Within([]).CollectingInto(templates)) : null;
        var link = selector == LinkKey ? Path.Combine(context.Directory, table!.Text(LinkKey) ?? "") : null;
        table?.Close("a console with a command");

        var symbols = context.Symbols;
        context.FinalChecks.Add(() => HintAtSecret(node, templates, context));
        var identity = $"{size}{node}";
        return panel =>
        {
            var arguments = new SourceArguments(templates, owner: null, panel, symbols);
            var console = new ConsoleStream(size, command is null ? null : stop => arguments.Fill(command, stop), link);
            Source<ConsolePicture>? source = null;
            source = panel.Options.AddStream<ConsolePicture>(name, (writer, stop) => console.Run(source!.Peek(), writer, stop), new()
            {
                Keep = Timeout.InfiniteTimeSpan,
                Identity = identity,
                Arguments = arguments.Comparand,
                ToData = _ => null,
            });
            return source;
        };
    }

    // A terminal's output is a picture, which cannot be masked as a message is.
    private static void HintAtSecret(Node node, List<Template> templates, BindContext context)
    {
        if (context.Symbols.SecretPrintedBy(templates) is { } secret)
        {
            context.Faults.Hint(node.At, $"this command is given the secret {secret.Name}, and the glass shows whatever it prints");
        }
    }
}
