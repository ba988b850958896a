namespace CharConsole.Config;

/// <summary>[mqtt]: the broker, the panel's topics, and what passes on them.</summary>
/// <param name="Broker">Without the panel's own id and will.</param>
/// <param name="Topic">What the panel's own topics start with.</param>
/// <param name="Definition">As the file has the connection. A reload keeps that if this is the same.</param>
internal sealed record MqttPlan(Broker Broker, string Topic, string Definition)
{
    public const string UsualPrefix = "homeassistant";
    public const string Online = "online";
    public const string Offline = "offline";

    // Under the panel's topic.
    public const string Values = "value";
    public const string Set = "set";
    public const string Notify = "notify";
    public const string Press = "press";

    /// <summary>Another topic, whose commands it obeys too.</summary>
    public string? Group { get; init; }

    public List<SharedValue> Shared { get; } = [];

    public bool AcceptsNotices { get; init; }

    public bool AcceptsKeys { get; init; }

    public bool IsDiscoverable { get; init; }

    /// <summary>What Home Assistant's topics start with.</summary>
    public string Prefix { get; init; } = UsualPrefix;

    public string Id => Topics.Id(Topic);

    public string StatusTopic => $"{Topic}/status";

    public string KeyTopic => $"{Topic}/key";

    public string DiscoveryTopic => $"{Prefix}/device/{Id}/config";

    public string BirthTopic => $"{Prefix}/status";

    /// <summary>What its commands' topics start with.</summary>
    public string[] Roots => Group is null ? [Topic] : [Topic, Group];

    public string ValueTopic(string name) => $"{Topic}/{Values}/{name}";
}
