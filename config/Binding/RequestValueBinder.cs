using Fluid.Values;

namespace CharConsole.Config;

/// <summary>What goes into a request or a message: texts, secrets, and trees of those.</summary>
internal sealed class RequestValueBinder(PanelFile panel, Liquid liquid)
{
    private static readonly string[] SecretKinds = ["env", "file", "value"];

    private readonly Diagnostics _faults = panel.Diagnostics;

    /// <summary>The kinds of secret that do not belong here, each with why.</summary>
    public Dictionary<string, string> Refusals { get; } = [];

    /// <summary>A table within it is a secret if it has nothing but a secret's keys.</summary>
    public Func<Scope, Body> Body(Node node, bool isRoot = true)
    {
        var isSecret = !isRoot && node.Table?.Keys is { } keys && keys.Any(SecretKinds.Contains) && keys.All(Grammar.Secret.HasKey);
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

    public Func<Scope, RequestValue>? Plain(Node node) => node.Value switch
    {
        bool flag => _ => RequestValue.Of(BooleanValue.Create(flag)),
        long or double when Data.Number(_faults.Number(node)) is var number => _ => RequestValue.Of(number),
        _ => null,
    };

    public Func<Scope, RequestValue> Templated(Node node)
    {
        var read = liquid.Text(node).Read;
        return scope => RequestValue.Of(new StringValue(read(scope)));
    }

    public Func<Scope, RequestValue> Secret(Node node)
    {
        var secret = Section.Open(node, Grammar.Secret, _faults)!;
        var prefix = _faults.Text(secret["prefix"]) ?? "";
        var kind = secret.Kind(SecretKinds);
        if (kind is not null && Refusals.GetValueOrDefault(kind) is { } refusal)
        {
            _faults.Add(secret[kind]!.KeyAt, refusal);
            kind = null;
        }

        var make = kind == "value" ? FromValue(secret["value"]!) : FromOutside(kind, kind is null ? "" : _faults.Text(secret[kind]) ?? "");
        secret.Close(kind == "env" ? "a secret from the environment" : $"a secret from a {kind}");
        return scope => make(scope) is var piece && prefix == ""
            ? piece
            : piece with { Read = async stop => new StringValue(prefix + Data.Print(await piece.Read(stop))) };
    }

    private Func<Scope, RequestValue> FromOutside(string? kind, string name)
    {
        var file = new FileReader(Path.Combine(panel.Directory, name));
        var piece = new RequestValue(async stop => new StringValue((kind == "env" ? Variable() : await file.Read(stop)).Trim()), IsSecret: true);
        return _ => piece;

        string Variable() =>
            Environment.GetEnvironmentVariable(name) ?? throw new PanelException($"the environment variable {name} is not set");
    }

    private Func<Scope, RequestValue> FromValue(Node node)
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
