namespace CharConsole.Config;

/// <summary>Something that wants a filter's messages. It is called on the connection's thread, and must return at once.</summary>
internal sealed class Subscriber(string filter, Action<Message> take)
{
    public string Filter => filter;

    public Action<Message> Take => take;

    /// <summary>Told null once it is subscribed, and otherwise why it is not.</summary>
    public Action<string?> Tell { get; init; } = _ => { };

    /// <summary>Whether a message is marked as retained even if it comes as it is published.</summary>
    public bool SeesRetaining { get; init; }

    /// <summary>Whether to spare it the panel's own messages, where the broker can.</summary>
    public bool SkipsOwn { get; init; }
}
