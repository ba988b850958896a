using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[values].</summary>
internal sealed partial class ValueBinder(PanelFile panel, Liquid liquid, CommandBinder commands)
{
    private static readonly TimeSpan DefaultInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);
    private static readonly string[] Keywords = ["nil", "null", "true", "false", "empty", "blank"];

    private readonly Faults _faults = panel.Faults;

    // A command's arguments may name any value, so they are bound once all have their names.
    private readonly List<Action> _later = [];

    public void Bind(Node? node)
    {
        liquid.Unbound = _faults.Entries(node).Keys;

        // A computed value may use any other kind, but of its own only those above it, so that none can depend on itself.
        foreach (var (name, entry) in _faults.Entries(node).OrderBy(pair => pair.Value.Table?.ContainsKey("value") == true))
        {
            if (!Identifier().IsMatch(name) || Keywords.Contains(name))
            {
                _faults.Add(
                    entry.KeyAt, $"\"{name}\" cannot be a value's name in Liquid; use letters, digits and _, starting with a letter");
            }

            // One that is faulty still has its name, so that each use of it is not a fault too.
            var value = entry.Table is null ? Setting(name, entry, saved: false) : Value(name, entry);
            panel.Values.Define(name, value ?? new BuiltIn(_ => NilValue.Instance, null));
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
        if (value.Kind("command", "stream", "file", "http", "default", "value", "provided") is not { } kind)
        {
            return null;
        }

        var result = kind switch
        {
            "default" => Setting(name, value["default"]!, _faults.Flag(value["save"]) ?? false),
            "value" => liquid.Expression(value["value"]) is { } expression ? new Computed(name, expression, new(panel.Values)) : null,
            "provided" => Provided(name, value["provided"]!),
            _ => Source(name, node, value, kind),
        };
        value.Close(kind switch
        {
            "default" => "a setting",
            "value" => "a computed value",
            "provided" => "a provided value",
            _ => $"a value from {kind}",
        });
        return result;
    }

    // Without a program, as under `check`, it is nil.
    private ProvidedValue? Provided(string name, Node flag)
    {
        if (_faults.Flag(flag) == false)
        {
            return _faults.Refuse<ProvidedValue>(flag, "provided can only be true; for a setting, give a default in its place");
        }

        if (panel.Provisions is not { Values: var given })
        {
            return null;
        }

        return given.TryGetValue(name, out var read)
            ? new(read)
            : _faults.Refuse<ProvidedValue>(flag, $"the program gives no value named {name}; {Spelling.Hint(name, given.Keys)}");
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
        var parser = Parser(value);
        var timeout = _faults.Duration(value["timeout"], TimeSpan.FromMilliseconds(1));
        var definition = CommandBinder.Definition(node, value[kind]);
        if (kind == "stream")
        {
            var silence = timeout ?? Timeout.InfiniteTimeSpan;
            return new StreamSource(Command(value[kind]), silence) { Name = name, Definition = definition, Parser = parser };
        }

        var every = _faults.Duration(value["every"], Limits.ShortestInterval) ?? DefaultInterval;
        Func<CancellationToken, Task<string>> read = kind switch
        {
            "command" when Command(value[kind]) is var command => async stop => await (await command(stop)).Read(stop),
            "file" => File(value[kind])!.Read,
            _ => new HttpReader(Url(value[kind]!), Parameters(value["headers"]), Parameters(value["query"])).Read,
        };
        return new PolledSource(read, every, timeout ?? DefaultTimeout) { Name = name, Definition = definition, Parser = parser };
    }

    private Func<string, FluidValue>? Parser(Section value)
    {
        if (_faults.List(value["columns"])?.Select(_faults.Text).OfType<string>().ToArray() is { } columns)
        {
            return output => Data.ParseTable(output, columns);
        }

        return _faults.Choice<DataType>(value["type"]) is { } type ? output => Data.Parse(output, type) : null;
    }

    private Func<CancellationToken, Task<Command>> Command(Node? node)
    {
        Func<CancellationToken, Task<Command>>? make = null;
        _later.Add(() => make = commands.ForSource(node));
        return stop => make!(stop);
    }

    private FileReader? File(Node? node) => node is null ? null : new(Path.Combine(panel.Directory, _faults.Text(node) ?? ""));

    private Uri Url(Node node)
    {
        if (!Uri.TryCreate(_faults.Text(node)?.Trim(), UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https")
            || url.UserInfo != "")
        {
            _faults.Add(node.At, "http must be a URL that starts with http:// or https://; a password belongs in headers");
        }

        return url ?? new("http://localhost");
    }

    private List<Parameter> Parameters(Node? node)
    {
        var parameters = new List<Parameter>();
        foreach (var (name, entry) in _faults.Entries(node))
        {
            if (node!.Key == "headers" && !HeaderName().IsMatch(name))
            {
                _faults.Add(entry.KeyAt, $"\"{name}\" cannot be a header's name");
            }

            var secret = entry.Table is null ? null : Section.Open(entry, Grammar.Secret, _faults);
            var prefix = _faults.Text(secret is null ? entry : secret["prefix"]) ?? "";
            parameters.Add(secret?.Kind("env", "file") == "env"
                ? new(name, prefix, _faults.Text(secret["env"]))
                : new(name, prefix, File: File(secret?["file"])));
            secret?.Close("a secret from the environment");
        }

        return parameters;
    }
}
