using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Sources;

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

    public TopicInbox(string filter) => Subscriber = new(filter, Add) { OnState = AddState };

    /// <summary>Fills this inbox.</summary>
    public Subscriber Subscriber { get; }

    /// <summary>Rung whenever there is something to take.</summary>
    public AsyncSignal Signal { get; } = new();

    /// <summary>The changes of the subscription, and the first message of each topic. The last ones wait their turn.</summary>
    public (List<string?> States, List<Message> Messages) Take()
    {
        lock (_gate)
        {
            // A message that was taken after the end of its subscription would never expire, so all are taken with the end.
            var hasEnded = _states is [.., not null];
            var taken = (_states, hasEnded ? [.. _first.Values, .. _last.Values] : _first.Values.ToList());
            _states = [];
            _first = hasEnded ? [] : _last;
            _last = [];
            if (_first.Count > 0)
            {
                Signal.Set();
            }

            return taken;
        }
    }

    private void Add(Message message)
    {
        lock (_gate)
        {
            if (!_first.TryAdd(message.Topic, message))
            {
                _last[message.Topic] = message;
            }
        }

        Signal.Set();
    }

    // The fault is why the subscription has ended, or null as it begins.
    private void AddState(string? fault)
    {
        lock (_gate)
        {
            _states.Add(fault);
        }

        Signal.Set();
    }
}
