using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Options;
using CharConsole.Mqtt.Protocol;
using Microsoft.Extensions.Logging;

namespace CharConsole.Mqtt.Sharing;

/// <summary>
/// A panel on one broker. It keeps each session's subscriptions and retained messages as the latest description has them.
/// </summary>
internal sealed class PanelConnection
{
    // A value that changes faster than this is published at this pace. It is real time, since it protects the broker.
    private static readonly TimeSpan PublishInterval = TimeSpan.FromMilliseconds(100);

    // A value that changes without an event is read this often.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(10);

    // A stop does not wait long for a frozen broker, which will publish the will instead.
    private static readonly TimeSpan LeaveTimeout = TimeSpan.FromSeconds(2);

    private readonly AsyncSignal _signal = new();
    private readonly TaskCompletionSource _leaving = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly Task _running;
    private volatile Description _description;
    private volatile RetainedMessages? _retained;
    private volatile bool _clearsRetained;

    /// <param name="shared">What to publish.</param>
    /// <param name="subscribers">What to subscribe to.</param>
    /// <param name="after">Ends when the connection before has left, since that may have the same client id and topics.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">Gets connections and failures.</param>
    public PanelConnection(SharedPanel shared, IReadOnlyList<Subscriber> subscribers, Task after, TimeProvider time, ILogger log)
    {
        _description = new(shared, subscribers);
        _time = time;
        _log = log;
        Client = new(Plan.Broker with { ClientId = Plan.Id, Will = OfflineStatus }, time, log);
        _running = Task.Run(async () =>
        {
            await after;
            await Client.Run(Serve);
        });
    }

    public BrokerClient Client { get; }

    public SharedPanel Shared => _description.Shared;

    public MqttPlan Plan => Shared.Plan;

    private Message OfflineStatus => new(Plan.StatusTopic, MqttPlan.Offline, isRetained: true);

    /// <summary>Goes on with another description, which has the same connection settings.</summary>
    public void Reconcile(SharedPanel shared, IReadOnlyList<Subscriber> subscribers)
    {
        _description = new(shared, subscribers);
        RequestPublish();
    }

    /// <summary>Says that a value may have changed.</summary>
    public void RequestPublish() => _signal.Set();

    /// <summary>Publishes a value again, though it has not changed.</summary>
    public void Republish(string name) => Republish(topic => topic == Plan.ValueTopic(name));

    /// <summary>Disconnects. It does not need the panel's thread, which may have stopped.</summary>
    /// <param name="clearsRetained">Whether to clear all that it has published, instead of saying that it is offline.</param>
    public async Task Leave(bool clearsRetained)
    {
        _clearsRetained = clearsRetained;
        _leaving.SetResult();
        Client.Stop();
        RequestPublish();
        await BoundedWait.AtMost(_running, LeaveTimeout).ConfigureAwait(false);
        Client.Session?.Dispose();
        await BoundedWait.AtMost(_running, LeaveTimeout).ConfigureAwait(false);
    }

    private void Republish(Func<string, bool> isTopic)
    {
        _retained?.Invalidate(isTopic);
        RequestPublish();
    }

    private async Task Serve(Session session, Subscriptions subscriptions)
    {
        var retained = new RetainedMessages(session, _log);
        _retained = retained;
        using var polling = _time.CreateTimer(_ => RequestPublish(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        Description? subscribed = null;
        while (!_leaving.Task.IsCompleted)
        {
            var description = _description;
            if (description != subscribed)
            {
                subscribed = description;
                var interval = description.Shared.NeedsPolling ? PollInterval : Timeout.InfiniteTimeSpan;
                polling.Change(interval, interval);
                await subscriptions.Reconcile([.. OwnSubscribers(description.Shared.Plan, retained), .. description.Subscribers]);
            }

            await Publish(description.Shared, retained, session.Ended);
            await Task.Delay(PublishInterval, session.Ended);
            if (!_leaving.Task.IsCompleted)
            {
                await _signal.Wait(session.Ended);
            }
        }

        await (_clearsRetained ? retained.Reconcile([], Plan.DiscoveryTopic) : session.Send(OfflineStatus));
        await session.Ping();
        await session.Disconnect();
    }

    private async Task Publish(SharedPanel shared, RetainedMessages retained, CancellationToken ended)
    {
        // A loop that is stuck or is stopping never answers, and must not keep the panel from saying that it is offline.
        var reading = shared.ReadRetained();
        await Task.WhenAny(reading, _leaving.Task).WaitAsync(ended);
        if (reading.IsCompleted && await reading is { } wanted)
        {
            await retained.Reconcile(wanted, shared.Plan.DiscoveryTopic);
        }
    }

    private IEnumerable<Subscriber> OwnSubscribers(MqttPlan plan, RetainedMessages retained)
    {
        yield return new(plan.DiscoveryTopic, NoteLeftover) { NoLocal = true };
        yield return new(plan.ValueTopic(Topics.OneLevel), NoteLeftover) { NoLocal = true };
        if (plan.IsDiscoverable)
        {
            yield return new(plan.BirthTopic, NoteBirth);
        }

        void NoteLeftover(Message message)
        {
            if (message.IsRetained)
            {
                retained.Note(message);
                RequestPublish();
            }
        }

        // Home Assistant needs the description and the states again each time that it starts.
        void NoteBirth(Message message)
        {
            if (!message.IsRetained && message.Text == MqttPlan.Online)
            {
                Republish(_ => true);
            }
        }
    }

    /// <summary>What one description of the panel publishes and subscribes to.</summary>
    private sealed record Description(SharedPanel Shared, IReadOnlyList<Subscriber> Subscribers);
}
