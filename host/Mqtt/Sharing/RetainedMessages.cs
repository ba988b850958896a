using System.Collections.Concurrent;
using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Protocol;
using Microsoft.Extensions.Logging;

namespace CharConsole.Mqtt.Sharing;

/// <summary>
/// What the broker retains for a panel, as far as one session knows. Only what differs is sent. What an earlier run left
/// there is read back, so the panel needs no record of its own to clear the values that it no longer shares.
/// </summary>
internal sealed class RetainedMessages(Session session, ILogger log)
{
    // Payloads by topic. Null marks a message that must be sent again.
    private readonly ConcurrentDictionary<string, string?> _held = new();
    private readonly HashSet<string> _checked = [];
    private readonly HashSet<string> _refused = [];

    /// <summary>Records a message that was found on the broker. Any thread may call it.</summary>
    public void Note(Message retained) => _held[retained.Topic] = retained.Text;

    /// <summary>Marks some topics to be sent again. Any thread may call it.</summary>
    public void Invalidate(Func<string, bool> isTopic)
    {
        foreach (var topic in _held.Keys.Where(isTopic))
        {
            _held[topic] = null;
        }
    }

    /// <summary>Publishes the wanted messages that differ, in their order, and clears all others.</summary>
    public async Task Reconcile(OrderedDictionary<string, string> wanted, string discoveryTopic)
    {
        foreach (var topic in _held.Keys.Except(wanted.Keys))
        {
            _held.TryRemove(topic, out _);
            await Send(topic, "");
        }

        foreach (var (topic, payload) in wanted)
        {
            var old = _held.GetValueOrDefault(topic);
            if (old == payload)
            {
                continue;
            }

            // If another payload has been found there meanwhile, that stays on record, and the next round replaces it.
            if (!_held.TryAdd(topic, payload))
            {
                _held.TryUpdate(topic, payload, old);
            }

            if (topic == discoveryTopic && Discovery.Removal(old ?? "", payload) is { } removal)
            {
                await Send(topic, removal);
            }

            await Send(topic, payload);
        }
    }

    // A topic's first message is acknowledged, so that a refusal is heard of.
    private async Task Send(string topic, string payload)
    {
        var message = new Message(topic, payload, isRetained: true);
        try
        {
            await (_checked.Add(topic) ? session.Deliver(message) : session.Send(message));
        }
        catch (PanelException error) when (!session.Ended.IsCancellationRequested)
        {
            if (_refused.Add(topic))
            {
                MqttLog.NotPublished(log, OutsideText.Printable(topic), OutsideText.Printable(error.Message));
            }
        }
    }
}
