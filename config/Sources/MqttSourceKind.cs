using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>`mqtt`: the last message on a topic, or with wildcards an object of those, by what the wildcards matched.</summary>
internal sealed class MqttSourceKind : SourceKind
{
    private static readonly KeyDescriptor Topic =
        new("mqtt", KeyType.Text, "A topic whose message is the value; with + or #, an object by what they matched.");

    public override KindDescriptor Descriptor { get; } = new(Topic, SourceKeys.Common);

    public override bool HasOneOutput(Section table) => table[Topic]!.Value is not string filter || !Topics.HasWildcard(filter);

    public override SourceFactory Bind(Section table, BindContext context)
    {
        var node = table[Topic]!;
        var filter = context.Faults.Text(node) ?? "-";
        var fault = context.HasBroker ? Topics.FilterFault(filter) : "a value from mqtt needs an [mqtt] table, with its broker";
        if (fault is not null)
        {
            context.Faults.Add(node.At, fault);
        }

        SourceKeys.HintAtBraces(node, context);
        return source => Add(source, filter);
    }

    private static Source<FluidValue> Add(SourceInstance source, string filter)
    {
        var definition = source.Definition;

        // With a wildcard, the fields that templates take are the topics' names.
        var isOneTopic = !Topics.HasWildcard(filter);
        var options = new MqttSourceOptions<FluidValue>
        {
            Parse = payload => source.Parse(Decoding.Read(payload, definition.Encoding), isOneTopic && source.NeedsFields),
            Combine = Combine,
            Silence = definition.Timeout,
            Keep = definition.Keep,
            Identity = definition.Identity,
            ToData = source.ToData,
            Shape = source.Shape,
        };
        var panel = source.Panel;
        return panel.Services.Broker!.AddSource(panel.Options, panel.Mqtt!, source.Name, filter, options);
    }

    private static Record Combine(IReadOnlyList<KeyValuePair<string, FluidValue>> matches)
    {
        var record = new Record();
        foreach (var (name, value) in matches)
        {
            record[OutsideText.Clean(name)] = value;
        }

        return record;
    }
}
