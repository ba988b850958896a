using System.Text.RegularExpressions;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>What leaves for the broker: `share`, and `publish`. Nothing that a secret has had a part in may.</summary>
internal sealed partial class ShareBinder(PanelFile panel, Liquid liquid)
{
    private const string NeverSecret = "a secret is never sent to the broker";

    private readonly Diagnostics _faults = panel.Diagnostics;
    private readonly List<(Position At, List<Template> Templates, Setting? Edited)> _messages = [];

    /// <summary>An action's. Without a payload it sends what a command would get as $VALUE.</summary>
    public ActionFactory? Publish(Node? node, Setting? edited)
    {
        if (Section.Open(node, Grammar.Publish, _faults) is not { } table)
        {
            return null;
        }

        if (panel.Mqtt is null)
        {
            _faults.Add(node!.KeyAt, "publish needs an [mqtt] table, with its broker");
        }

        var pieces = new RequestValueBinder(panel, liquid) { Refusals = { ["env"] = NeverSecret, ["file"] = NeverSecret } };
        var templates = new List<Template>();
        liquid.Collector = templates;
        var topic = Topic(table.Required("topic"));
        var payload = table["payload"] is { } given ? pieces.Body(given) : null;
        liquid.Collector = null;
        if (payload is null && edited is null && liquid.Items is [{ Origin: { } each }, ..])
        {
            templates.Add(each);
        }

        _messages.Add((table.At, templates, payload is null ? edited : null));
        var isRetained = _faults.Flag(table["retain"]) ?? false;
        return (scope, value) =>
        {
            var name = topic(scope);
            var body = payload?.Invoke(scope) ?? new(RequestValue.Of(new StringValue(value ?? "")), []);
            return async stop => await panel.Publish(new(name, await body.Read(stop), isRetained), stop);
        };
    }

    /// <summary>For when all else is bound, since any `set` may carry a secret into another setting.</summary>
    public void Finish(Node? share)
    {
        foreach (var node in _faults.List(share) ?? [])
        {
            if (_faults.Text(node) is { } name && !panel.Mqtt!.Shared.Exists(other => other.Name == name))
            {
                Share(node, name);
            }
        }

        foreach (var (at, templates, edited) in _messages)
        {
            RefuseSecret(at, panel.Values.Dependencies.ExposedBy(templates).Append(edited).OfType<IValue>());
        }
    }

    [GeneratedRegex(@"^[\w-]+(\.[\w-]+)*\z")]
    private static partial Regex Dotted();

    private Func<Scope, string> Topic(Node? node)
    {
        var read = liquid.Text(node).Read;
        if (node?.Value is string text && !Liquid.IsTemplate(text) && Topics.NameFault(text) is { } fault)
        {
            _faults.Add(node.At, fault);
        }

        return scope => read(scope) is var topic && Topics.NameFault(topic) is { } fault ? throw new PanelException(fault) : topic;
    }

    private void Share(Node node, string name)
    {
        if (Find(node, name) is not { } value)
        {
            return;
        }

        var parts = panel.Values.Dependencies.Behind(value);
        RefuseSecret(node.At, parts);
        if (value is Setting { Default.Type: FluidValues.Number, Bounds: { Options: null, Min: null, Max: null } })
        {
            _faults.Hint(node.At, $"the broker may set {name} to any number; give it min and max in [values]");
        }

        // A reload may put a source that is running in the place of this one.
        panel.Mqtt!.Shared.Add(new(name, () => new(panel.Values, name), parts.Any(part => part is BuiltIn or ProvidedValue)));
    }

    private IValue? Find(Node node, string name)
    {
        if (!Dotted().IsMatch(name))
        {
            return _faults.Refuse<IValue>(node, "share takes names, such as \"volume\" or \"cpu.percent\"; name any other in [values]");
        }

        try
        {
            var value = new ValuePath(panel.Values, name).Value;
            return value is Setting setting && setting.Name != name ? throw new FormatException($"{setting.Name} has no fields") : value;
        }
        catch (FormatException error)
        {
            return _faults.Refuse<IValue>(node, error.Message);
        }
    }

    private void RefuseSecret(Position at, IEnumerable<IValue> values)
    {
        if (panel.Values.Dependencies.SecretIn(values) is { } secret)
        {
            _faults.Add(at, $"this would give away {secret.Name}, and {NeverSecret}");
        }
    }
}
