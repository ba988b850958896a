using System.Text.RegularExpressions;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using Fluid.Values;

namespace CharConsole.Config.Http;

/// <summary>A source's `http` or an action's `post`, with its method, headers, query and body.</summary>
internal sealed partial class RequestBinder(BindContext context)
{
    private static readonly KeyType ParametersType = KeyType.MapOf(KeyType.AnyOf(KeyType.Scalar, RequestValueBinder.SecretType));

    private static readonly KeyDescriptor Method =
        new("method", KeyType.OneOf("GET", "POST", "PUT", "PATCH", "DELETE"), "GET, or POST with a body or for post, unless set.");

    private static readonly KeyDescriptor BodyKey =
        new("body", KeyType.AnyOf(KeyType.Text, KeyType.MapOf(null), KeyType.ListOf(null)), "A template, or a table that is sent as JSON.");

    private static readonly KeyDescriptor Headers = new("headers", ParametersType, "HTTP headers.");
    private static readonly KeyDescriptor Query = new("query", ParametersType, "Added to the URL.");

    /// <summary>The keys that any request takes beside its URL.</summary>
    public static readonly KeyDescriptor[] Keys = [Method, BodyKey, Headers, Query];

    private readonly Diagnostics _faults = context.Faults;
    private readonly RequestValueBinder _values = new(context);

    /// <summary>A source's URL, headers and query are sent as written; only its body is a template.</summary>
    public Func<Scope, WebCall> ForSource(Section section, Node urlNode)
    {
        var url = Url(urlNode, _faults.Text(urlNode));
        return Bind(section, _ => url, section.Has(BodyKey) ? HttpMethod.Post : HttpMethod.Get, AsWritten);
    }

    public Func<Scope, WebCall> ForAction(Section section, Node urlNode)
    {
        if (urlNode.Value is not string text || !Liquid.IsTemplate(text))
        {
            var url = Url(urlNode, _faults.Text(urlNode));
            return Bind(section, _ => url, HttpMethod.Post, _values.Templated);
        }

        var template = context.Liquid.Expression(urlNode);
        var written = Placeholder().Replace(text, "1");
        Url(urlNode, written);
        return Bind(section, scope => ParseRenderedUrl(template!.RenderUrl(scope), written), HttpMethod.Post, _values.Templated);
    }

    // No encoding keeps "." or ".." one part of a path: clients and servers alike resolve them.
    private static Uri ParseRenderedUrl(string text, string written)
    {
        if (CountDotSegments(text) > CountDotSegments(written))
        {
            throw new PanelException("a part of the URL would be . or .., which leads to another path");
        }

        return Parse(text) ?? throw new PanelException("post is not a URL");
    }

    private static int CountDotSegments(string url) =>
        url.Trim().Split('?', '#')[0].Split('/').Count(segment => Uri.UnescapeDataString(segment) is "." or "..");

    private static Uri? Parse(string? text) =>
        Uri.TryCreate(text?.Trim(), UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", UserInfo: "" } ? url : null;

    [GeneratedRegex(@"^[A-Za-z0-9!#$%&'*+.^_`|~-]+\z")]
    private static partial Regex HeaderName();

    [GeneratedRegex(@"\{[{%].*?[}%]\}")]
    private static partial Regex Placeholder();

    private Uri Url(Node node, string? text) => Parse(text)
        ?? _faults.Refuse<Uri>(node, $"{node.Key} must be a URL that starts with http:// or https://; a password belongs in headers")
        ?? new("http://localhost");

    private Func<Scope, WebCall> Bind(Section section, Func<Scope, Uri> url, HttpMethod usual, Func<Node, Func<Scope, RequestValue>> text)
    {
        var method = section.Name(Method) is { } name ? new(name) : usual;
        var headers = Parameters(section[Headers], text);
        var query = Parameters(section[Query], text);
        var body = section[BodyKey] is { } node ? _values.Body(node) : null;
        return scope => new(method, url(scope), headers(scope), query(scope), body?.Invoke(scope));
    }

    private Func<Scope, List<(string, RequestValue)>> Parameters(Node? node, Func<Node, Func<Scope, RequestValue>> text)
    {
        var parameters = new List<(string Name, Func<Scope, RequestValue> Make)>();
        foreach (var (name, entry) in _faults.Entries(node))
        {
            if (node!.Key == Headers.Name && !HeaderName().IsMatch(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a header's name");
            }

            parameters.Add((name, entry.Table is not null ? _values.Secret(entry) : _values.Plain(entry) ?? text(entry)));
        }

        return scope => parameters.ConvertAll(parameter => (parameter.Name, parameter.Make(scope)));
    }

    private Func<Scope, RequestValue> AsWritten(Node node)
    {
        if (context.Liquid.NameInBraces(node) is { } name)
        {
            _faults.Hint(node.At, $"this is sent as written, and is no template; for the value, write {{ value = \"{name}\" }}");
        }

        var value = RequestValue.Of(new StringValue(_faults.Text(node) ?? ""));
        return _ => value;
    }
}
