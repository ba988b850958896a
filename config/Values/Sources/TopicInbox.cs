namespace CharConsole.Config;

/// <summary>
/// What has come for a topic's value, from the connection's thread. Of a burst on one topic it keeps the first and the last, since
/// a button's message may be followed at once by one that takes it back.
/// </summary>
internal sealed class TopicInbox
{
    private readonly Lock _gate = new();
    private Dictionary<string, Message> _first = [];
    private Dictionary<string, Message> _last = [];
    private List<string?> _states = [];

    public AsyncSignal AsyncSignal { get; } = new();

    public void Add(Message message)
    {
        lock (_gate)
        {
            if (!_first.TryAdd(message.Topic, message))
            {
                _last[message.Topic] = message;
            }
        }

        AsyncSignal.Ring();
    }

    /// <param name="fault">Why the subscription has ended; null as it begins.</param>
    public void AddState(string? fault)
    {
        lock (_gate)
        {
            _states.Add(fault);
        }

        AsyncSignal.Ring();
    }

    /// <summary>The changes of the subscription, and the first message of each topic. The last ones wait their turn.</summary>
    public (List<string?> States, List<Message> Messages) Take()
    {
        lock (_gate)
        {
            // None may come after the end, or it would stand for ever.
            var hasEnded = _states is [.., not null];
            var taken = (_states, hasEnded ? [.. _first.Values, .. _last.Values] : _first.Values.ToList());
            _states = [];
            _first = hasEnded ? [] : _last;
            _last = [];
            if (_first.Count > 0)
            {
                AsyncSignal.Ring();
            }

            return taken;
        }
    }
}
