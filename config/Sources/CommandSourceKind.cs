using CharConsole.Config.Commands;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Sources;

/// <summary>`command`: the output of a command.</summary>
internal sealed class CommandSourceKind() : PolledSourceKind(new("command", CommandBinder.Type, "Its output is the value."))
{
    protected override Func<SourceInstance, OutputReader> BindReader(Node node, Section table, BindContext context)
    {
        var make = CommandBinder.Bind(node, context);
        return source => async stop =>
        {
            var command = await source.Arguments.Fill(make!, stop);
            return await command.Read(source.Definition.Encoding, stop);
        };
    }
}
