using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[values].</summary>
internal sealed partial class ValueBinder(PanelFile panel, CommandBinder commands)
{
    private static readonly TimeSpan DefaultInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);
    private static readonly string[] Keywords = ["nil", "null", "true", "false", "empty", "blank"];

    private readonly Faults _faults = panel.Faults;

    // A command's arguments may name any value, so they are bound once all have their names.
    private readonly List<Action> _later = [];

    public void Bind(Node? node)
    {
        foreach (var (name, entry) in node?.Table ?? _faults.Expected<OrderedDictionary<string, Node>>(node, "a table") ?? [])
        {
            if (!Identifier().IsMatch(name) || Keywords.Contains(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a value's name in Liquid; use letters, digits and _, starting with a letter");
            }

            // One that is faulty still has its name, so that each use of it is not a fault too.
            panel.Values.Define(name, (entry.Table is null ? Setting(name, entry, false) : Value(name, entry)) ?? new BuiltIn(_ => NilValue.Instance, null));
        }

        _later.ForEach(bind => bind());
    }

    [GeneratedRegex(@"^[\p{L}_][\w-]*\z")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"^[A-Za-z0-9!#$%&'*+.^_`|~-]+\z")]
    private static partial Regex HeaderName();

    private IValue? Value(string name, Node node)
    {
        var value = Section.Open(node, Grammar.Value, _faults)!;
        if (value.Kind("command", "stream", "file", "http", "default") is not { } kind)
        {
            return null;
        }

        IValue? result = kind == "default" ? Setting(name, value["default"]!, _faults.Flag(value["save"]) ?? false) : Source(name, node, value, kind);
        value.Close(kind == "default" ? "a setting" : $"a value from {kind}");
        return result;
    }

    private IValue? Setting(string name, Node node, bool saved) => node.Value switch
    {
        string text => new Setting(name, new StringValue(text), saved),
        bool flag => new Setting(name, BooleanValue.Create(flag), saved),
        long or double => new Setting(name, NumberValue.Create(_faults.Number(node) ?? 0), saved),
        _ => _faults.Expected<IValue>(node, "text, a number, true or false"),
    };

    private Source Source(string name, Node node, Section value, string kind)
    {
        var (type, timeout) = (_faults.Choice<DataType>(value["type"]), _faults.Duration(value["timeout"], TimeSpan.FromMilliseconds(1)));

        // A command with templates reads this file's own values, so it cannot be carried over to the next.
        var definition = value[kind]!.Items?.Any(word => $"{word.Value}".Contains('{')) == true ? $"{Guid.NewGuid()}" : $"{node}";
        if (kind == "stream")
        {
            return new StreamSource(Command(value[kind]), timeout ?? Timeout.InfiniteTimeSpan) { Name = name, Definition = definition, Type = type };
        }

        var every = _faults.Duration(value["every"], Limits.ShortestInterval) ?? DefaultInterval;
        Func<CancellationToken, Task<string>> read = kind switch
        {
            "command" when Command(value[kind]) is var command => async stop => await (await command(stop)).Read(stop),
            "file" => File(value[kind])!.Read,
            _ => new HttpReader(Url(value[kind]!), Parameters(value["headers"]), Parameters(value["query"])).Read,
        };
        return new PolledSource(read, every, timeout ?? DefaultTimeout) { Name = name, Definition = definition, Type = type };
    }

    private Func<CancellationToken, Task<Command>> Command(Node? node)
    {
        Func<Scope, Command>? make = null;
        _later.Add(() => make = commands.Bind(node));
        return node?.Items is null ? _ => Task.FromResult(make!(new(panel.Values))) : stop => panel.Values.OnLoop(make!).WaitAsync(stop);
    }

    private FileReader? File(Node? node) => node is null ? null : new(Path.Combine(panel.Directory, _faults.Text(node) ?? ""));

    private Uri Url(Node node)
    {
        if (!Uri.TryCreate(_faults.Text(node)?.Trim(), UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https") || url.UserInfo != "")
        {
            _faults.Add(node.At, "http must be a URL that starts with http:// or https://; a password belongs in headers");
        }

        return url ?? new("http://localhost");
    }

    private List<Parameter> Parameters(Node? node)
    {
        var parameters = new List<Parameter>();
        foreach (var (name, entry) in node?.Table ?? _faults.Expected<OrderedDictionary<string, Node>>(node, "a table") ?? [])
        {
            if (node!.Key == "headers" && !HeaderName().IsMatch(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a header's name");
            }

            var secret = entry.Table is null ? null : Section.Open(entry, Grammar.Secret, _faults);
            var prefix = _faults.Text(secret is null ? entry : secret["prefix"]) ?? "";
            parameters.Add(secret?.Kind("env", "file") == "env" ? new(name, prefix, _faults.Text(secret["env"])) : new(name, prefix, File: File(secret?["file"])));
            secret?.Close("a secret from the environment");
        }

        return parameters;
    }
}
