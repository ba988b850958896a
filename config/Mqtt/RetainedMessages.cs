using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>
/// What the broker retains for a panel, as far as one session knows. Like the glass, it is sent only what differs. What an earlier run
/// left there is read back, so the panel needs no record of its own to take away what has left its file.
/// </summary>
internal sealed class RetainedMessages(Session session, ILogger log)
{
    // Null is one that must be sent again.
    private readonly ConcurrentDictionary<string, string?> _held = new();
    private readonly HashSet<string> _checked = [];
    private readonly HashSet<string> _refused = [];

    /// <summary>Any thread may say what it has found there.</summary>
    public void Note(Message retained) => _held[retained.Topic] = retained.Text;

    /// <summary>Any thread may have some sent again.</summary>
    public void Invalidate(Func<string, bool> isTopic)
    {
        foreach (var topic in _held.Keys.Where(isTopic))
        {
            _held[topic] = null;
        }
    }

    /// <summary>Makes them these, in their order, and clears all others.</summary>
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

            // Unless another has been found there meanwhile, which the next round deals with.
            _ = _held.TryAdd(topic, payload) || _held.TryUpdate(topic, payload, old);
            if (topic == discoveryTopic && Discovery.Between(old ?? "", payload) is { } between)
            {
                await Send(topic, between);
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
