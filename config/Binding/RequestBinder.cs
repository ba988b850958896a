using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A source's `http` or an action's `post`, with its method, headers, query and body.</summary>
internal sealed partial class RequestBinder(PanelFile panel, Liquid liquid)
{
    private static readonly string[] Methods = ["GET", "POST", "PUT", "PATCH", "DELETE"];

    private readonly Diagnostics _faults = panel.Diagnostics;
    private readonly RequestValueBinder _pieces = new(panel, liquid);

    /// <summary>A source's URL, headers and query are sent as written; only its body is a template.</summary>
    public Func<Scope, WebCall> ForSource(Section section)
    {
        var url = Url(section["http"]!, _faults.Text(section["http"]));
        return Bind(section, _ => url, section.Has("body") ? HttpMethod.Post : HttpMethod.Get, AsWritten);
    }

    public Func<Scope, WebCall> ForAction(Section section)
    {
        var node = section["post"]!;
        if (node.Value is not string text || !Liquid.IsTemplate(text))
        {
            var url = Url(node, _faults.Text(node));
            return Bind(section, _ => url, HttpMethod.Post, _pieces.Templated);
        }

        var template = liquid.Expression(node);
        Url(node, Placeholder().Replace(text, "1"));
        return Bind(
            section,
            scope => Parse(template!.RenderUrl(scope)) ?? throw new PanelException("post is not a URL"),
            HttpMethod.Post,
            _pieces.Templated);
    }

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
        var method = _faults.Name(section["method"], Methods) is { } name ? new(name) : usual;
        var headers = Parameters(section["headers"], text);
        var query = Parameters(section["query"], text);
        var body = section["body"] is { } node ? _pieces.Body(node) : null;
        return scope => new(method, url(scope), headers(scope), query(scope), body?.Invoke(scope));
    }

    private Func<Scope, List<(string, RequestValue)>> Parameters(Node? node, Func<Node, Func<Scope, RequestValue>> text)
    {
        var parameters = new List<(string Name, Func<Scope, RequestValue> Make)>();
        foreach (var (name, entry) in _faults.Entries(node))
        {
            if (node!.Key == "headers" && !HeaderName().IsMatch(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a header's name");
            }

            parameters.Add((name, entry.Table is not null ? _pieces.Secret(entry) : _pieces.Plain(entry) ?? text(entry)));
        }

        return scope => parameters.ConvertAll(parameter => (parameter.Name, parameter.Make(scope)));
    }

    private Func<Scope, RequestValue> AsWritten(Node node)
    {
        if (liquid.NameInBraces(node) is { } name)
        {
            _faults.Hint(node.At, $"this is sent as written, and is no template; for the value, write {{ value = \"{name}\" }}");
        }

        var piece = RequestValue.Of(new StringValue(_faults.Text(node) ?? ""));
        return _ => piece;
    }
}
