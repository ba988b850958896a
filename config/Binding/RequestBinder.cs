using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A source's `http` or an action's `post`, with its method, headers, query and body.</summary>
internal sealed partial class RequestBinder(PanelFile panel, Liquid liquid)
{
    private static readonly string[] Methods = ["GET", "POST", "PUT", "PATCH", "DELETE"];
    private static readonly string[] SecretKinds = ["env", "file", "value"];

    private readonly Faults _faults = panel.Faults;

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
            return Bind(section, _ => url, HttpMethod.Post, Templated);
        }

        var template = liquid.Expression(node);
        Url(node, Placeholder().Replace(text, "1"));
        return Bind(
            section,
            scope => Parse(template!.RenderUrl(scope)) ?? throw new PanelException("post is not a URL"),
            HttpMethod.Post,
            Templated);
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

    private Func<Scope, WebCall> Bind(Section section, Func<Scope, Uri> url, HttpMethod usual, Func<Node, Func<Scope, Piece>> text)
    {
        var method = _faults.Name(section["method"], Methods) is { } name ? new(name) : usual;
        var headers = Parameters(section["headers"], text);
        var query = Parameters(section["query"], text);
        var body = section["body"] is { } node ? Body(node, isRoot: true) : null;
        return scope => new(method, url(scope), headers(scope), query(scope), body?.Invoke(scope));
    }

    private Func<Scope, List<(string, Piece)>> Parameters(Node? node, Func<Node, Func<Scope, Piece>> text)
    {
        var parameters = new List<(string Name, Func<Scope, Piece> Make)>();
        foreach (var (name, entry) in _faults.Entries(node))
        {
            if (node!.Key == "headers" && !HeaderName().IsMatch(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a header's name");
            }

            parameters.Add((name, entry.Table is not null ? Secret(entry) : Plain(entry) ?? text(entry)));
        }

        return scope => parameters.ConvertAll(parameter => (parameter.Name, parameter.Make(scope)));
    }

    // A table within it is a secret if it has nothing but a secret's keys.
    private Func<Scope, Body> Body(Node node, bool isRoot)
    {
        var isSecret = !isRoot && node.Table?.Keys is { } keys && keys.Any(SecretKinds.Contains) && keys.All(Grammar.Secret.Keys.Contains);
        if (isSecret || node is { Table: null, Items: null })
        {
            var leaf = isSecret ? Secret(node) : Plain(node) ?? Templated(node);
            return scope => new(leaf(scope), []);
        }

        var entries = node.Items?.Select(item => (Name: (string?)null, Node: item))
            ?? node.Table!.Select(pair => ((string?)pair.Key, pair.Value));
        var branches = entries.Select(entry => (entry.Name, Make: Body(entry.Node, isRoot: false))).ToList();
        return scope => new(null, branches.ConvertAll(branch => (branch.Name, branch.Make(scope))), IsList: node.Items is not null);
    }

    private Func<Scope, Piece>? Plain(Node node) => node.Value switch
    {
        bool flag => _ => Piece.Of(BooleanValue.Create(flag)),
        long or double when Data.Number(_faults.Number(node)) is var number => _ => Piece.Of(number),
        _ => null,
    };

    private Func<Scope, Piece> AsWritten(Node node)
    {
        if (liquid.NameInBraces(node) is { } name)
        {
            _faults.Hint(node.At, $"this is sent as written, and is no template; for the value, write {{ value = \"{name}\" }}");
        }

        var piece = Piece.Of(new StringValue(_faults.Text(node) ?? ""));
        return _ => piece;
    }

    private Func<Scope, Piece> Templated(Node node)
    {
        var read = liquid.Text(node).Read;
        return scope => Piece.Of(new StringValue(read(scope)));
    }

    private Func<Scope, Piece> Secret(Node node)
    {
        var secret = Section.Open(node, Grammar.Secret, _faults)!;
        var prefix = _faults.Text(secret["prefix"]) ?? "";
        var kind = secret.Kind(SecretKinds);
        var make = kind == "value" ? FromValue(secret["value"]!) : FromOutside(kind, kind is null ? "" : _faults.Text(secret[kind]) ?? "");
        secret.Close(kind == "env" ? "a secret from the environment" : $"a secret from a {kind}");
        return scope => make(scope) is var piece && prefix == ""
            ? piece
            : piece with { Read = async stop => new StringValue(prefix + Data.Print(await piece.Read(stop))) };
    }

    private Func<Scope, Piece> FromOutside(string? kind, string name)
    {
        var file = new FileReader(Path.Combine(panel.Directory, name));
        var piece = new Piece(async stop => new StringValue((kind == "env" ? Variable() : await file.Read(stop)).Trim()), IsSecret: true);
        return _ => piece;

        string Variable() =>
            Environment.GetEnvironmentVariable(name) ?? throw new PanelException($"the environment variable {name} is not set");
    }

    private Func<Scope, Piece> FromValue(Node node)
    {
        var expression = liquid.Expression(node);
        return scope => new(stop => panel.Values.OnLoop(() => Evaluate(scope)).WaitAsync(stop), IsSecret: true) { Sources = Sources };

        IEnumerable<PolledSource> Sources() => panel.Values.Dependencies.Behind([expression!]).OfType<PolledSource>();

        FluidValue Evaluate(Scope scope)
        {
            var value = expression!.Evaluate(scope);
            var fault = Sources().Select(source => source.Fault).FirstOrDefault(fault => fault is not null);
            return value.IsNil() ? throw new PanelException($"{node.Value} is nil{(fault is null ? "" : ": ")}{fault}") : value;
        }
    }
}
