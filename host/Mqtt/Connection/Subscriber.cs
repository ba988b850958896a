using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Connection;

/// <summary>Something that wants a filter's messages. It is called on the connection's thread, and must return at once.</summary>
internal sealed class Subscriber(string filter, Action<Message> onMessage)
{
    public string Filter => filter;

    public Action<Message> OnMessage => onMessage;

    /// <summary>Called with null as the subscription begins, and with the cause when it is refused or ends.</summary>
    public Action<string?> OnState { get; init; } = _ => { };

    /// <summary>Whether a message is marked as retained even if it comes as it is published.</summary>
    public bool RetainAsPublished { get; init; }

    /// <summary>Whether the broker should leave out the panel's own messages. MQTT 3.1.1 cannot.</summary>
    public bool NoLocal { get; init; }
}
