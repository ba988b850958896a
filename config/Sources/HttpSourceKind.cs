using CharConsole.Config.Http;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Sources;

/// <summary>`http`: the body of the answer to a request.</summary>
internal sealed class HttpSourceKind() : PolledSourceKind(new("http", KeyType.Text, "A URL whose body is the value."), RequestBinder.Keys)
{
    protected override Func<SourceInstance, OutputReader> BindReader(Node node, Section table, BindContext context)
    {
        SourceKeys.HintAtBraces(node, context);
        var make = new RequestBinder(context).ForSource(table, node);
        return source => stop => Read(source, make, stop);
    }

    private static async Task<string> Read(SourceInstance source, Func<Scope, WebCall> make, CancellationToken stop)
    {
        var arguments = source.Arguments;
        var isRefused = false;
        try
        {
            var call = await arguments.Fill(make, stop);
            return await HttpSender.Send(call, source.Definition.Encoding, renewing: () => arguments.IgnoresSources = true, stop);
        }
        catch (PanelException error) when (HttpSender.IsRefusal(error))
        {
            isRefused = true;
            throw;
        }
        finally
        {
            arguments.IgnoresSources = isRefused;
        }
    }
}
