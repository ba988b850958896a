using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Sources;

/// <summary>The last message on each topic of a filter, until it expires.</summary>
/// <param name="filter">The filter.</param>
/// <param name="combine">Makes one value of those under a wildcard. Null only if the filter has none.</param>
internal sealed class TopicTable<T>(string filter, Func<IReadOnlyList<KeyValuePair<string, T>>, T>? combine)
{
    private readonly SortedDictionary<string, Entry> _entries = new(StringComparer.Ordinal);
    private long _bytes;

    public bool IsEmpty => _entries.Count == 0;

    public bool IsOverLimit => _entries.Count > MqttLimits.TopicsPerFilter || _bytes > MqttLimits.PayloadBytes;

    /// <summary>When the first message expires; null if none will.</summary>
    public TimeSpan? NextExpiry => _entries.Values.Min(entry => entry.Until);

    /// <summary>Counts changes of the value.</summary>
    public long Version { get; private set; }

    /// <summary>The one message's value, or with wildcards all of them combined. Null if the table is empty.</summary>
    public T? GetValue() => IsEmpty ? default : Nest([.. _entries.Values], 0);

    /// <param name="message">Its topic must match.</param>
    /// <param name="parse">Called unless its payload is as it was.</param>
    /// <param name="until">When it expires; null for never.</param>
    public void Put(Message message, Func<T> parse, TimeSpan? until)
    {
        if (_entries.TryGetValue(message.Topic, out var old) && old.Payload.AsSpan().SequenceEqual(message.Payload))
        {
            old.Until = until;
            return;
        }

        var entry = new Entry(TopicFilter.Match(filter, message.Topic)!, message.Payload, parse()) { Until = until };
        Remove(message.Topic);
        _entries[message.Topic] = entry;
        _bytes += message.Payload.Length;
        Version++;
    }

    public void Remove(string topic)
    {
        if (_entries.Remove(topic, out var old))
        {
            _bytes -= old.Payload.Length;
            Version++;
        }
    }

    /// <summary>Makes one topic's message, or with null all of them, expire by this time at the latest.</summary>
    public void ExpireBy(string? topic, TimeSpan until)
    {
        foreach (var (_, entry) in _entries.Where(pair => topic is null || pair.Key == topic))
        {
            entry.Until = entry.Until < until ? entry.Until : until;
        }
    }

    public void RemoveExpired(TimeSpan now) =>
        _entries.Where(pair => pair.Value.Until <= now).Select(pair => pair.Key).ToList().ForEach(Remove);

    private T Nest(List<Entry> entries, int depth)
    {
        if (depth == entries[0].Names.Count)
        {
            return entries[0].Value;
        }

        var level = new OrderedDictionary<string, T>();
        foreach (var group in entries.GroupBy(entry => entry.Names[depth]))
        {
            level[OutsideText.Clean(group.Key)] = Nest([.. group], depth + 1);
        }

        return combine!(level);
    }

    private sealed record Entry(List<string> Names, byte[] Payload, T Value)
    {
        public TimeSpan? Until { get; set; }
    }
}
