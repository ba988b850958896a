using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Sources;

/// <summary>One run of a topic's stream. It takes messages from an inbox, and reports the source's value and error.</summary>
/// <param name="inbox">What the subscription has brought.</param>
/// <param name="options">The source's rules.</param>
/// <param name="writer">Takes the reports.</param>
/// <param name="logFault">Logs a fault of the source's own messages. A lost broker is logged by the client instead.</param>
internal sealed class TopicReader<T>(TopicInbox inbox, MqttSourceOptions<T> options, SourceWriter<T> writer, Action<string> logFault)
{
    private const string NoMessageYet = "no message yet";

    // This real time is long enough for a frame to show each value.
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(50);

    private readonly TopicTable<T> _table = new(inbox.Subscriber.Filter, options.Combine);
    private readonly bool _hasWildcard = Topics.HasWildcard(inbox.Subscriber.Filter);
    private T? _value;
    private long _valueVersion;
    private string? _fault = BrokerClient.NotConnected;
    private bool _isOverLimit;
    private bool _hasLogged;

    /// <summary>Takes what the broker retains, under a client id of its own so as not to disconnect a running panel.</summary>
    public async Task ReadOnce(Broker broker, TimeProvider time, CancellationToken stop)
    {
        using var session = await Session.Open(broker, time, stop);
        var subscriptions = new Subscriptions(session);
        _ = session.Run(subscriptions.Dispatch);
        await subscriptions.Reconcile([inbox.Subscriber]);
        await session.Ping();
        await session.Disconnect();
        Update(TimeSpan.Zero);
    }

    /// <summary>Reports each change until it is cancelled.</summary>
    public async Task Follow(TimeProvider time, CancellationToken stop)
    {
        var began = time.GetTimestamp();
        using var expiry = time.CreateTimer(_ => inbox.Signal.Set(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        while (true)
        {
            await inbox.Signal.Wait(stop);
            var now = time.GetElapsedTime(began);
            Update(now);
            expiry.Change(_table.NextExpiry - now ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            await Task.Delay(ReportInterval, stop);
        }
    }

    private void Update(TimeSpan now)
    {
        var (states, messages) = inbox.Take();

        // The messages came after the subscription's beginning, and before its end.
        var end = states.LastOrDefault();
        foreach (var state in states.SkipLast(end is null ? 0 : 1))
        {
            TakeState(state, now);
        }

        messages.ForEach(message => TakeMessage(message, now));
        if (end is not null)
        {
            TakeState(end, now);
        }

        _table.RemoveExpired(now);
        if (_table.IsEmpty && _fault is null)
        {
            _fault = options.Silence is { } silence ? $"no message for {Durations.Format(silence)}" : "no message stands";
        }

        var hasChanged = _valueVersion != _table.Version;
        if (hasChanged)
        {
            CombineValue();
        }

        // A setting that follows this source takes a healthy report to mean that the topic has been heard. A repeated message is
        // therefore reported, and the expiry of one topic among several is only a revision.
        if (messages.Count > 0 || _fault is not null)
        {
            writer.Report(_value, _fault);
        }
        else if (hasChanged)
        {
            writer.Revise(_value);
        }
    }

    private void CombineValue()
    {
        try
        {
            _value = _table.GetValue();
            _valueVersion = _table.Version;
        }
        catch (Exception error)
        {
            _value = default;
            Fail(error.Message);
        }
    }

    private void TakeState(string? fault, TimeSpan now)
    {
        _isOverLimit = false;
        _fault = fault ?? NoMessageYet;
        if (fault is not null)
        {
            KeepForAWhile(topic: null, now);
        }

        if (fault is not (null or BrokerClient.NotConnected))
        {
            Fail(fault);
        }
    }

    private void TakeMessage(Message message, TimeSpan now)
    {
        if (_isOverLimit)
        {
            return;
        }

        try
        {
            Store(message, now);
            _fault = null;

            // Under a wildcard, one topic may go on failing between the others' messages, so that is logged only once.
            _hasLogged &= _hasWildcard;
        }
        catch (Exception error)
        {
            KeepForAWhile(message.Topic, now);
            Fail(_hasWildcard ? $"{message.Topic}: {error.Message}" : error.Message);
        }

        // A part of the topics would look like a whole list, so all are dropped until the next connection.
        if (_table.IsOverLimit)
        {
            _isOverLimit = true;
            _table.ExpireBy(topic: null, now);
            Fail("its topics are past the limit of 1000, or of 1 MB together");
        }
    }

    private void Store(Message message, TimeSpan now)
    {
        if (message.Payload.Length > MqttLimits.PayloadBytes)
        {
            throw new PanelException("a message is past the limit of 1 MB");
        }

        // An empty payload is how a retained message is cleared.
        if (message.Payload is [])
        {
            _table.Remove(message.Topic);
            return;
        }

        _table.Put(message, () => options.Parse(message.Payload), now + options.Silence);
    }

    private void KeepForAWhile(string? topic, TimeSpan now)
    {
        if (options.Keep != Timeout.InfiniteTimeSpan)
        {
            _table.ExpireBy(topic, now + options.Keep);
        }
    }

    private void Fail(string cause)
    {
        _fault = OutsideText.Printable(cause).TrimEnd('.');
        if (!_hasLogged)
        {
            _hasLogged = true;
            logFault(_fault);
        }
    }
}
