using Fluid.Values;

namespace CharConsole.Config;

/// <summary>The last message on each topic of a filter, for as long as it stands.</summary>
internal sealed class TopicTable(string filter)
{
    private readonly SortedDictionary<string, Entry> _entries = new(StringComparer.Ordinal);
    private long _bytes;

    public bool IsEmpty => _entries.Count == 0;

    public bool IsPastLimit => _entries.Count > Limits.Pages || _bytes > Limits.ValueBytes;

    /// <summary>When the first of them lapses; null if none will.</summary>
    public TimeSpan? NextLapse => _entries.Values.Min(entry => entry.Until);

    /// <summary>Counts changes of the value.</summary>
    public long Version { get; private set; }

    /// <summary>Without wildcards, the one message's. With them, an object for each, by what it matched. Nil if it is empty.</summary>
    public FluidValue Value => IsEmpty ? NilValue.Instance : Nest([.. _entries.Values], 0);

    /// <param name="message">Its topic must match.</param>
    /// <param name="parse">Called unless its payload is as it was.</param>
    /// <param name="until">When it lapses; null for never.</param>
    public void Put(Message message, Func<FluidValue> parse, TimeSpan? until)
    {
        if (_entries.TryGetValue(message.Topic, out var old) && old.Payload.AsSpan().SequenceEqual(message.Payload))
        {
            old.Until = until;
            return;
        }

        var entry = new Entry(Topics.Match(filter, message.Topic)!, message.Payload, parse()) { Until = until };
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

    /// <summary>Has one topic's message, or with null all, lapse by then at the latest.</summary>
    public void Limit(string? topic, TimeSpan until)
    {
        foreach (var (_, entry) in _entries.Where(pair => topic is null || pair.Key == topic))
        {
            entry.Until = entry.Until < until ? entry.Until : until;
        }
    }

    public void DropLapsed(TimeSpan now) =>
        _entries.Where(pair => pair.Value.Until <= now).Select(pair => pair.Key).ToList().ForEach(Remove);

    private static FluidValue Nest(List<Entry> entries, int depth)
    {
        if (depth == entries[0].Names.Count)
        {
            return entries[0].Value;
        }

        var record = new Record();
        foreach (var group in entries.GroupBy(entry => entry.Names[depth]))
        {
            record[Data.Text(group.Key).ToStringValue()] = Nest([.. group], depth + 1);
        }

        return record;
    }

    private sealed record Entry(List<string> Names, byte[] Payload, FluidValue Value)
    {
        public TimeSpan? Until { get; set; }
    }
}
