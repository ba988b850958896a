using CharConsole.Config.Http;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Actions;

/// <summary>`publish`: sends a message to the broker. Nothing that a secret has had a part in may go there.</summary>
internal sealed class PublishActionKind : ActionKind
{
    private const string NeverSecret = "a secret is never sent to the broker";

    private static readonly KeyDescriptor Topic = new("topic", KeyType.Template, "A template.") { IsRequired = true };

    private static readonly KeyDescriptor Payload = new(
        "payload",
        KeyType.AnyOf(KeyType.Scalar, KeyType.MapOf(null), KeyType.ListOf(null)),
        "A template, or a table that is sent as JSON; the edited value unless set.");

    private static readonly KeyDescriptor Retain = new("retain", KeyType.Boolean, "Has the broker keep it.") { Default = false };
    private static readonly TableDescriptor Message = new("publish", "publish", Topic, Payload, Retain);
    private static readonly KeyDescriptor Publish = new("publish", KeyType.Table(() => Message), "A message for the broker.");

    public override KindDescriptor Descriptor { get; } = new(Publish);

    /// <summary>Makes it a fault if a secret has had any part in these values. It is for when the whole file is bound.</summary>
    public static void RefuseSecret(Position at, IEnumerable<Symbol> values, BindContext context)
    {
        if (context.Symbols.SecretIn(values) is { } secret)
        {
            context.Faults.Add(at, $"this would give away {secret.Name}, and {NeverSecret}");
        }
    }

    public override IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        var node = table[Publish]!;
        if (Section.Open(node, Message, context.Faults) is not { } message)
        {
            return [];
        }

        if (!context.HasBroker)
        {
            context.Faults.Add(node.KeyAt, "publish needs an [mqtt] table, with its broker");
        }

        var templates = new List<Template>();
        var topic = BindTopic(message[Topic], context.CollectingInto(templates));
        var payload = message[Payload] is { } given ? BindPayload(given, context.CollectingInto(templates)) : null;
        var isRetained = message.Flag(Retain);

        // Without a payload it sends what a command would get as $VALUE.
        if (payload is null && edited is null && context.Liquid.Items is [{ Origin: { } each }, ..])
        {
            templates.Add(each);
        }

        Symbol[] sent = payload is null && edited is not null ? [edited] : [];
        context.FinalChecks.Add(() => RefuseSecret(message.At, context.Symbols.ExposedBy(templates).Concat(sent), context));
        return [ActionStep.External(input => $"publish: {topic(input.Scope)} {TextOf(input)}".TrimEnd(), Prepare)];

        string TextOf(ActionInput input) => payload?.Invoke(input.Scope).Shown ?? input.Value ?? "";

        PreparedAction Prepare(ActionInput input)
        {
            var name = topic(input.Scope);
            var text = TextOf(input);
            return stop => input.Instance.Services.Broker!.PublishAsync(name, text, isRetained, stop);
        }
    }

    private static Func<Scope, Body> BindPayload(Node node, BindContext context)
    {
        var values = new RequestValueBinder(context)
        {
            TakesValuesAsData = true,
            Refusals = { [RequestValueBinder.FromEnvironment] = NeverSecret, [RequestValueBinder.FromFile] = NeverSecret },
        };
        return values.Body(node);
    }

    private static Func<Scope, string> BindTopic(Node? node, BindContext context)
    {
        var read = context.Liquid.Text(node).Read;
        if (node?.Value is string text && !Liquid.IsTemplate(text) && Topics.NameFault(text) is { } fault)
        {
            context.Faults.Add(node.At, fault);
        }

        return scope =>
        {
            var topic = read(scope);
            return Topics.NameFault(topic) is { } wrong ? throw new PanelException(wrong) : topic;
        };
    }
}
