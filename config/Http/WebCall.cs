using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Http;

/// <summary>A request with its templates filled in, and its secrets still to be looked up.</summary>
internal sealed record WebCall(
    HttpMethod Method, Uri Url, List<(string Name, RequestValue Value)> Headers, List<(string Name, RequestValue Value)> Query, Body? Body)
{
    public IEnumerable<RequestValue> Pieces => Headers.Concat(Query).Select(pair => pair.Value).Concat(Body?.Pieces ?? []).Distinct();

    public async Task<HttpRequestMessage> CreateMessage(CancellationToken stop)
    {
        var values = new Dictionary<RequestValue, FluidValue>();
        foreach (var piece in Pieces)
        {
            values[piece] = await piece.Read(stop);
        }

        var message = new HttpRequestMessage(Method, Target(piece => values[piece])) { Content = Body?.Content(piece => values[piece]) };
        foreach (var (name, piece) in Headers)
        {
            var text = OneLine(name, values[piece]);
            if (!message.Headers.TryAddWithoutValidation(name, text) && message.Content is { } content)
            {
                content.Headers.Remove(name);
                content.Headers.TryAddWithoutValidation(name, text);
            }
        }

        // Some services, such as GitHub's, refuse a request without one.
        if (!message.Headers.Contains("User-Agent"))
        {
            message.Headers.UserAgent.ParseAdd("charconsole");
        }

        return message;
    }

    /// <summary>Its URL and body, with a mask for each secret.</summary>
    public string Describe() => $"{Target(piece => piece.Shown).AbsoluteUri} {Body?.Shown}".TrimEnd();

    private static string OneLine(string name, FluidValue value) => Data.Print(value) is var text && text.Any(char.IsControl)
        ? throw new PanelException($"{name} has a line break or another control character")
        : text;

    private Uri Target(Func<RequestValue, FluidValue> values)
    {
        var target = new UriBuilder(Url);
        foreach (var (name, piece) in Query)
        {
            var pair = $"{Uri.EscapeDataString(name)}={Uri.EscapeDataString(OneLine(name, values(piece)))}";
            target.Query = target.Query.Length > 1 ? $"{target.Query}&{pair}" : pair;
        }

        return target.Uri;
    }
}
