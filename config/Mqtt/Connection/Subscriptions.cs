using System.Collections.Concurrent;
using MQTTnet.Packets;

namespace CharConsole.Config;

/// <summary>One session's subscriptions. Each filter has a number, since a message that two match may come once for each.</summary>
internal sealed class Subscriptions(Session session)
{
    private readonly ConcurrentDictionary<string, (uint Number, Subscriber[] Subscribers)> _filters = new();
    private uint _count;

    /// <summary>Makes them these. A filter with a new subscriber is asked for again, so that its retained messages come.</summary>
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
                added.ForEach(subscriber => subscriber.Tell(null));
                var refusal = await session.Subscribe(Options(group), old.Number);
                added.Where(_ => refusal is not null).ToList().ForEach(subscriber => subscriber.Tell(refusal));
            }
        }
    }

    public void Take(Message message, List<uint>? numbers)
    {
        foreach (var (filter, (number, subscribers)) in _filters)
        {
            if ((numbers is null or [] || numbers.Contains(number)) && Topics.Match(filter, message.Topic) is not null)
            {
                Array.ForEach(subscribers, subscriber => subscriber.Take(message));
            }
        }
    }

    public void End()
    {
        foreach (var subscriber in _filters.Values.SelectMany(filter => filter.Subscribers))
        {
            subscriber.Tell(Link.Absent);
        }
    }

    private static MqttTopicFilter Options(IGrouping<string, Subscriber> group) => new()
    {
        Topic = group.Key,
        RetainAsPublished = group.Any(subscriber => subscriber.SeesRetaining),
        NoLocal = group.All(subscriber => subscriber.SkipsOwn),
    };
}
