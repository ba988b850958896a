using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Http;

/// <summary>What goes into a request or a message: texts, secrets, and trees of those.</summary>
internal sealed class RequestValueBinder(BindContext context)
{
    public const string FromEnvironment = "env";
    public const string FromFile = "file";
    public const string FromValue = "value";

    private static readonly KeyDescriptor Prefix = new("prefix", KeyType.Text, "Goes before it, such as \"Bearer \".");

    private static readonly TableDescriptor SecretTable = new("secret", "a secret", Prefix)
    {
        Kinds =
        [
            new(new KeyDescriptor(FromEnvironment, KeyType.Text, "An environment variable.")),
            new(new KeyDescriptor(FromFile, KeyType.Text, "A file.")),
            new(new KeyDescriptor(FromValue, KeyType.Expression, "A value, which is read again if the server refuses it.")),
        ],
    };

    public static readonly KeyType SecretType = KeyType.Table(() => SecretTable);

    private readonly Diagnostics _faults = context.Faults;

    /// <summary>Whether a table of `value` is only a way to keep a value's type, as in a message, and so is read with the rest.</summary>
    public bool TakesValuesAsData { get; init; }

    /// <summary>The kinds of secret that do not belong here, each with why.</summary>
    public Dictionary<string, string> Refusals { get; } = [];

    /// <summary>A table within it is a secret if it has nothing but a secret's keys.</summary>
    public Func<Scope, Body> Body(Node node, bool isRoot = true)
    {
        var isSecret = !isRoot && node.Table?.Keys is { } keys && keys.Any(key => key != Prefix.Name) && keys.All(SecretTable.HasKey);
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
        var read = context.Liquid.Text(node).Read;
        return scope =>
        {
            var secretsRead = scope.Values.SecretsRead;
            var text = new StringValue(read(scope));
            return RequestValue.Of(text) with { HoldsSecret = scope.Values.SecretsRead != secretsRead };
        };
    }

    public Func<Scope, RequestValue> Secret(Node node)
    {
        var (kind, source, prefix) = Open(node);
        if (kind == FromValue)
        {
            return BindValue(source!, prefix);
        }

        var read = BindOutside(kind, source, prefix);
        var secret = new RequestValue { Read = async stop => new StringValue(await read(stop)) };
        return _ => secret;
    }

    /// <summary>Binds a secret that can come only from the environment or a file. It is read each time that it is needed.</summary>
    public Func<CancellationToken, Task<string>> OutsideSecret(Node node)
    {
        var (kind, source, prefix) = Open(node);
        return BindOutside(kind, source, prefix);
    }

    private static FluidValue Prefixed(string prefix, FluidValue value) =>
        prefix == "" ? value : new StringValue(prefix + Data.Print(value));

    private (string? Kind, Node? Source, string Prefix) Open(Node node)
    {
        var secret = Section.Open(node, SecretTable, _faults)!;
        var prefix = secret.Text(Prefix) ?? "";
        var kind = secret.Kind()?.Name;
        var source = kind is null ? null : secret[kind];
        if (kind is not null && Refusals.GetValueOrDefault(kind) is { } refusal)
        {
            _faults.Add(source!.KeyAt, refusal);
            (kind, source) = (null, null);
        }

        secret.Close(kind == FromEnvironment ? "a secret from the environment" : $"a secret from a {kind}");
        return (kind, source, prefix);
    }

    private Func<CancellationToken, Task<string>> BindOutside(string? kind, Node? source, string prefix)
    {
        var name = _faults.Text(source) ?? "";
        var file = new FileReader(Path.Combine(context.Directory, name));
        return async stop => prefix + (kind == FromEnvironment ? Variable() : await file.Read(stop)).Trim();

        string Variable() =>
            Environment.GetEnvironmentVariable(name) ?? throw new PanelException($"the environment variable {name} is not set");
    }

    private Func<Scope, RequestValue> BindValue(Node node, string prefix)
    {
        var expression = context.Liquid.Expression(node);
        var symbols = context.Symbols;
        var written = node.Value;
        if (TakesValuesAsData)
        {
            return scope => RequestValue.Of(Evaluate(scope));
        }

        return scope => new()
        {
            Read = stop => scope.Values.Instance.Panel.InvokeAsync(() => Evaluate(scope)).WaitAsync(stop),
            Sources = Sources(scope),
        };

        List<Source<FluidValue>> Sources(Scope scope) => scope.Values.Instance.SourcesAmong(symbols.DependenciesOf([expression!]));

        FluidValue Evaluate(Scope scope)
        {
            var value = expression!.Evaluate(scope);
            if (!value.IsNil())
            {
                return Prefixed(prefix, value);
            }

            var cause = Sources(scope).Select(source => source.Error).FirstOrDefault(error => error is not null);
            throw new PanelException(cause is null ? $"{written} is nil" : $"{written} is nil: {cause}");
        }
    }
}
