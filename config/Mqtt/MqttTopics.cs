namespace CharConsole.Config;

/// <summary>What one version of a file hears from its broker, and has it retain.</summary>
internal sealed class MqttTopics(PanelFile file, Panel panel, IEnumerable<Subscriber> commands)
{
    private OrderedDictionary<string, string>? _last;

    public MqttPlan Plan { get; } = file.Mqtt!;

    public List<Subscriber> Subscribers { get; } =
        [.. commands, .. file.Values.Sources.OfType<TopicSource>().Select(source => source.Subscriber)];

    /// <summary>Whether anything that it shares may change without a word.</summary>
    public bool IsSampled => Plan.Shared.Exists(shared => shared.IsSampled);

    /// <summary>Payloads by topic. The description comes first, and the status last.</summary>
    public async Task<OrderedDictionary<string, string>> Retained()
    {
        try
        {
            return _last = await panel.InvokeAsync(Read);
        }
        catch (OperationCanceledException) when (_last is not null)
        {
            // The panel has stopped, and has still to say so.
            return _last;
        }
    }

    private OrderedDictionary<string, string> Read()
    {
        var retained = new OrderedDictionary<string, string>();
        if (Plan.IsDiscoverable)
        {
            retained[Plan.DiscoveryTopic] = Discovery.Describe(Plan, $"{file.Bound.Display}", file.KeyNames.Presses);
        }

        foreach (var shared in Plan.Shared)
        {
            retained[Plan.ValueTopic(shared.Name)] = shared.Payload;
        }

        retained[Plan.StatusTopic] = MqttPlan.Online;
        return retained;
    }
}
