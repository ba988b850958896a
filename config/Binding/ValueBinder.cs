using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>[values].</summary>
internal sealed partial class ValueBinder(PanelFile panel, Liquid liquid, SourceBinder sources, SettingBinder settings)
{
    private static readonly string[] Keywords = ["nil", "null", "true", "false", "empty", "blank"];

    private readonly Diagnostics _faults = panel.Diagnostics;

    // A source's or a setting's templates may name any value, so they are bound once all have their names.
    private readonly List<Action> _later = [];
    private readonly List<(Setting Setting, Section Table)> _settings = [];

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
            var value = entry.Table is null ? settings.Create(name, entry, null) : Value(name, entry);
            panel.Values.Define(name, value ?? new BuiltIn(_ => NilValue.Instance, null));
        }

        _later.ForEach(bind => bind());
        _settings.ForEach(entry => settings.BindRules(entry.Setting, entry.Table));
        _settings.ForEach(entry => settings.BindActions(entry.Setting, entry.Table));
    }

    [GeneratedRegex(@"^[\p{L}_][\w-]*\z")]
    private static partial Regex Identifier();

    private IValue? Value(string name, Node node)
    {
        var value = Section.Open(node, Grammar.Value, _faults)!;
        if (value.Kind("command", "stream", "file", "http", "mqtt", "default", "value", "provided") is not { } kind)
        {
            return null;
        }

        switch (kind)
        {
            case "default" when settings.Create(name, value["default"]!, value) is { } setting:
                _settings.Add((setting, value));
                return setting;
            case "default":
                return null;
            case "value":
                var expression = liquid.Expression(value["value"]);
                value.Close("a computed value");
                return expression is null ? null : new Computed(name, expression, new(panel.Values));
            case "provided":
                var provided = Provided(name, value["provided"]!);
                value.Close("a provided value");
                return provided;
            default:
                var (source, finish) = sources.Bind(name, node, value, kind);
                _later.Add(finish);
                return source;
        }
    }

    // Without a program, as under `check`, it is nil.
    private ProvidedValue? Provided(string name, Node flag)
    {
        if (_faults.Flag(flag) == false)
        {
            return _faults.Refuse<ProvidedValue>(flag, "provided can only be true; for a setting, give a default in its place");
        }

        if (panel.ProgramBindings is not { Values: var given })
        {
            return null;
        }

        return given.TryGetValue(name, out var read)
            ? new(read)
            : _faults.Refuse<ProvidedValue>(flag, $"the program gives no value named {name}; {Spelling.Hint(name, given.Keys)}");
    }
}
