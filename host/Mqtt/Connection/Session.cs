using System.Buffers;
using System.Collections.Concurrent;
using CharConsole.Mqtt.Protocol;
using MQTTnet.Formatter;
using MQTTnet.Packets;
using MQTTnet.Protocol;

namespace CharConsole.Mqtt.Connection;

/// <summary>One connection to a broker. Whatever fails throws a <see cref="PanelException"/> that says why.</summary>
internal sealed class Session : IDisposable
{
    /// <summary>The time limit for any reply. A broker that takes longer counts as frozen.</summary>
    public static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(10);

    public const string Lost = "the connection was lost";

    private const ushort PingNumber = 0;

    // Any reason code from here up is a failure.
    private const int FirstFailure = 0x80;

    private readonly PacketStream _stream;
    private readonly MqttConnAckPacket _terms;
    private readonly TimeProvider _time;
    private readonly ConcurrentDictionary<ushort, TaskCompletionSource<MqttPacket>> _pending = new();
    private readonly CancellationTokenSource _ended = new();
    private string? _cause;
    private uint _count;

    private Session(PacketStream stream, MqttConnAckPacket terms, TimeProvider time)
    {
        _stream = stream;
        _terms = terms;
        _time = time;
        stream.MaxPacketSize = terms.MaximumPacketSize > 0 ? terms.MaximumPacketSize : stream.MaxPacketSize;
    }

    public CancellationToken Ended => _ended.Token;

    private static string TimedOut => $"it has not answered for {Durations.Format(ReplyTimeout)}";

    public static async Task<Session> Open(Broker broker, TimeProvider time, CancellationToken stop)
    {
        using var limit = new CancellationTokenSource(ReplyTimeout, time);
        using var stopping = stop.Register(limit.Cancel);
        try
        {
            var (stream, terms) = await Login.Connect(broker, limit.Token);
            return new(stream, terms, time);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            throw new PanelException(limit.IsCancellationRequested ? TimedOut : error.Message);
        }
    }

    /// <summary>Reads, and keeps it alive, until it ends. Returns why it did.</summary>
    /// <param name="take">Gets each message, with the numbers of the subscriptions that it is for, if the broker says.</param>
    public async Task<string> Run(Action<Message, List<uint>?> take)
    {
        var pinging = KeepAlive();
        try
        {
            while (true)
            {
                Take(await _stream.Read(Ended), take);
            }
        }
        catch (Exception)
        {
            End(Lost);
        }

        await pinging.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return _cause!;
    }

    /// <summary>Ends when the message has been written.</summary>
    public Task Send(Message message) => Write(Packet(message));

    /// <summary>Ends when the broker has taken the message.</summary>
    public async Task Deliver(Message message)
    {
        if (_stream.Version == MqttProtocolVersion.V500 && _terms.MaximumQoS == MqttQualityOfServiceLevel.AtMostOnce)
        {
            await Send(message);
            return;
        }

        var packet = Packet(message);
        packet.QualityOfServiceLevel = MqttQualityOfServiceLevel.AtLeastOnce;
        if (await Request(packet) is MqttPubAckPacket { ReasonCode: var reason } && (int)reason >= FirstFailure)
        {
            throw new PanelException($"the broker refuses it ({reason})");
        }
    }

    /// <summary>Returns why the broker refuses; null if it does not.</summary>
    /// <param name="filter">What to get.</param>
    /// <param name="number">Comes with each of its messages.</param>
    public async Task<string?> Subscribe(MqttTopicFilter filter, uint number)
    {
        var identifier = _terms.SubscriptionIdentifiersAvailable ? number : 0;
        var answer = await Request(new MqttSubscribePacket { TopicFilters = [filter], SubscriptionIdentifier = identifier });
        return answer is MqttSubAckPacket { ReasonCodes: [var reason] } && (int)reason >= FirstFailure
            ? $"the broker refuses the subscription ({reason})"
            : null;
    }

    public Task Unsubscribe(string filter) => Request(new MqttUnsubscribePacket { TopicFilters = [filter] });

    /// <summary>Ends when the broker has dealt with all that was sent before.</summary>
    public Task Ping() => Request(MqttPingReqPacket.Instance);

    /// <summary>Leaves in a way that cancels the will.</summary>
    public Task Disconnect() => Write(new MqttDisconnectPacket());

    public void Dispose() => End(Lost);

    private static MqttPublishPacket Packet(Message message) =>
        new() { Topic = message.Topic, PayloadSegment = message.Payload, Retain = message.IsRetained };

    private async Task KeepAlive()
    {
        var agreed = _terms.ServerKeepAlive > 0 ? TimeSpan.FromSeconds(_terms.ServerKeepAlive) : Login.KeepAlive;
        var interval = (agreed < Login.KeepAlive ? agreed : Login.KeepAlive) / 2;
        while (true)
        {
            await Task.Delay(interval, _time, Ended);
            await Ping();
        }
    }

    private void Take(MqttPacket packet, Action<Message, List<uint>?> take)
    {
        switch (packet)
        {
            case MqttPublishPacket message:
                take(new(message.Topic, message.Payload.ToArray(), message.Retain), message.SubscriptionIdentifiers);
                break;
            case MqttDisconnectPacket { ReasonCode: MqttDisconnectReasonCode.SessionTakenOver }:
                End("another panel has the same topic; give each its own");
                break;
            case MqttDisconnectPacket { ReasonCode: var reason }:
                End($"it ended the connection ({reason})");
                break;
            default:
                _pending.GetValueOrDefault((packet as MqttPacketWithIdentifier)?.PacketIdentifier ?? PingNumber)?.TrySetResult(packet);
                break;
        }
    }

    private async Task<MqttPacket> Request(MqttPacket packet)
    {
        var numbered = packet as MqttPacketWithIdentifier;
        var number = numbered is null ? PingNumber : (ushort)(1 + Interlocked.Increment(ref _count) % ushort.MaxValue);
        numbered?.PacketIdentifier = number;
        var answer = _pending.GetOrAdd(number, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
        using var limit = _time.CreateTimer(_ => End(TimedOut), null, ReplyTimeout, Timeout.InfiniteTimeSpan);
        try
        {
            await Write(packet);
            return await answer.Task.WaitAsync(Ended);
        }
        catch (OperationCanceledException)
        {
            throw new PanelException(_cause!);
        }
        finally
        {
            _pending.TryRemove(number, out _);
        }
    }

    private async Task Write(MqttPacket packet)
    {
        try
        {
            await _stream.Write(packet, Ended);
        }
        catch (Exception error) when (error is not PanelException)
        {
            End(Lost);
            throw new PanelException(_cause!);
        }
    }

    // Only the first cause is kept, since later failures follow from it.
    private void End(string cause)
    {
        Interlocked.CompareExchange(ref _cause, cause, null);
        _ = _ended.CancelAsync();
        _stream.Dispose();
    }
}
