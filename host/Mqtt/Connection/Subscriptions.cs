using System.Collections.Concurrent;
using CharConsole.Mqtt.Protocol;
using MQTTnet.Packets;

namespace CharConsole.Mqtt.Connection;

/// <summary>One session's subscriptions. Each filter has a number, since a message that two match may come once for each.</summary>
internal sealed class Subscriptions(Session session)
{
    private readonly ConcurrentDictionary<string, (uint Number, Subscriber[] Subscribers)> _filters = new();
    private uint _count;

    /// <summary>Subscribes and unsubscribes to match. A filter with a new subscriber is sent again, to get its retained messages.</summary>
    public async Task Reconcile(IEnumerable<Subscriber> subscribers)
    {
        var wanted = subscribers.ToLookup(subscriber => subscriber.Filter);
        foreach (var filter in _filters.Keys.Where(filter => !wanted.Contains(filter)))
        {
            _filters.TryRemove(filter, out _);
            await session.Unsubscribe(filter);
        }

        foreach (var group in wanted)
        {
            var old = _filters.TryGetValue(group.Key, out var known) ? known : (Number: ++_count, Subscribers: []);
            _filters[group.Key] = (old.Number, [.. group]);
            if (group.Except(old.Subscribers).ToList() is [_, ..] added)
            {
                added.ForEach(subscriber => subscriber.OnState(null));
                var refusal = await session.Subscribe(Options(group), old.Number);
                if (refusal is not null)
                {
                    added.ForEach(subscriber => subscriber.OnState(refusal));
                }
            }
        }
    }

    /// <summary>Gives a message to the subscribers of each filter that it came for.</summary>
    public void Dispatch(Message message, List<uint>? numbers)
    {
        foreach (var (filter, (number, subscribers)) in _filters)
        {
            if ((numbers is null or [] || numbers.Contains(number)) && TopicFilter.Match(filter, message.Topic) is not null)
            {
                Array.ForEach(subscribers, subscriber => subscriber.OnMessage(message));
            }
        }
    }

    /// <summary>Tells each subscriber that the session has ended.</summary>
    public void End()
    {
        foreach (var subscriber in _filters.Values.SelectMany(filter => filter.Subscribers))
        {
            subscriber.OnState(BrokerClient.NotConnected);
        }
    }

    private static MqttTopicFilter Options(IGrouping<string, Subscriber> group) => new()
    {
        Topic = group.Key,
        RetainAsPublished = group.Any(subscriber => subscriber.RetainAsPublished),
        NoLocal = group.All(subscriber => subscriber.NoLocal),
    };
}
