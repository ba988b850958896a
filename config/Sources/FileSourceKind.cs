using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Sources;

/// <summary>`file`: a file's content.</summary>
internal sealed class FileSourceKind() : PolledSourceKind(new("file", KeyType.Text, "Its content is the value."))
{
    protected override Func<SourceInstance, OutputReader> BindReader(Node node, Section table, BindContext context)
    {
        SourceKeys.HintAtBraces(node, context);
        var path = Path.Combine(context.Directory, context.Faults.Text(node) ?? "");
        return source => new FileReader(path, source.Definition.Encoding).Read;
    }
}
