using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>A panel on one broker. It keeps each session's subscriptions and retained messages as its file has them.</summary>
internal sealed class BrokerPresence
{
    // What changes faster is published at this pace, and what does not say when it changes is read at the other.
    private static readonly TimeSpan PublishInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan SampleInterval = TimeSpan.FromSeconds(10);

    // A stop does not wait for a frozen broker, which has the will.
    private static readonly TimeSpan LeaveTimeout = TimeSpan.FromSeconds(2);

    private readonly AsyncSignal _signal = new();
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly Task _running;
    private volatile MqttTopics _role;
    private volatile RetainedMessages? _retained;
    private volatile bool _isLeaving;
    private volatile bool _isForGood;

    /// <param name="role">What it has to do at first.</param>
    /// <param name="after">The leaving of the one before, which may have the same id and topics.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">For what goes wrong.</param>
    public BrokerPresence(MqttTopics role, Task after, TimeProvider time, ILogger log)
    {
        _role = role;
        _time = time;
        _log = log;
        Link = new(role.Plan.Broker with { ClientId = role.Plan.Id, Will = Status(MqttPlan.Offline) }, time, log);
        _running = Task.Run(async () =>
        {
            await after;
            await Link.Run(Serve);
        });
    }

    public Link Link { get; }

    public MqttPlan Plan => _role.Plan;

    /// <summary>Goes on with another version of the file, whose connection is the same.</summary>
    public void Reconcile(MqttTopics role)
    {
        _role = role;
        RequestPublish();
    }

    /// <summary>Says that a value may have changed.</summary>
    public void RequestPublish() => _signal.Ring();

    /// <summary>Publishes some retained messages again, though they have not changed.</summary>
    public void Repeat(Func<string, bool> isTopic)
    {
        _retained?.Invalidate(isTopic);
        RequestPublish();
    }

    /// <param name="forGood">Whether to take away all that it has published, and not only to say that it is offline.</param>
    public async Task Leave(bool forGood)
    {
        _isForGood = forGood;
        _isLeaving = true;
        Link.Stop();
        RequestPublish();
        await _running.WaitAsync(LeaveTimeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Link.Session?.Dispose();
        await _running;
    }

    private Message Status(string state) => new(Plan.StatusTopic, state, isRetained: true);

    private async Task Serve(Session session, Subscriptions subscriptions)
    {
        var retained = new RetainedMessages(session, _log);
        _retained = retained;
        using var sampling = _time.CreateTimer(_ => RequestPublish(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        for (MqttTopics? last = null; !_isLeaving; await _signal.Wait(session.Ended))
        {
            var role = _role;
            if (role != last)
            {
                last = role;
                var interval = role.IsSampled ? SampleInterval : Timeout.InfiniteTimeSpan;
                sampling.Change(interval, interval);
                await subscriptions.Reconcile([.. Watchers(role.Plan, retained), .. role.Subscribers]);
            }

            await retained.Reconcile(await role.Retained().WaitAsync(session.Ended), role.Plan.DiscoveryTopic);
            await Task.Delay(PublishInterval, session.Ended);
        }

        await (_isForGood ? retained.Reconcile([], Plan.DiscoveryTopic) : session.Send(Status(MqttPlan.Offline)));
        await session.Ping();
        await session.Disconnect();
    }

    private IEnumerable<Subscriber> Watchers(MqttPlan plan, RetainedMessages retained)
    {
        yield return new(plan.DiscoveryTopic, NoteLeftover) { SkipsOwn = true };
        yield return new(plan.ValueTopic("+"), NoteLeftover) { SkipsOwn = true };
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

        // Home Assistant has started.
        void NoteBirth(Message message)
        {
            if (!message.IsRetained && message.Text == MqttPlan.Online)
            {
                Repeat(_ => true);
            }
        }
    }
}
