using System.Text;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value from MQTT. The link logs a broker that is lost, so only the faults of its own messages are logged here.</summary>
internal sealed class TopicSource : Source
{
    private const string Waiting = "no message yet";

    // Long enough for a frame to show each.
    private static readonly TimeSpan MessageInterval = TimeSpan.FromMilliseconds(50);

    private readonly TopicInbox _inbox = new();
    private readonly TopicTable _table;
    private readonly bool _hasWildcard;
    private readonly TimeSpan? _silence;
    private readonly Encoding? _encoding;
    private long _shown;
    private long _heard;
    private bool _isOverfull;
    private bool _hasLogged;

    /// <param name="filter">Its topic, perhaps with wildcards.</param>
    /// <param name="silence">How long a message stands; null until the next.</param>
    /// <param name="encoding">Null to go by its looks.</param>
    public TopicSource(string filter, TimeSpan? silence, Encoding? encoding)
    {
        _silence = silence;
        _encoding = encoding;
        _table = new(filter);
        _hasWildcard = Topics.HasWildcard(filter);
        Subscriber = new(filter, _inbox.Add) { Tell = _inbox.AddState };
        Fault = Link.Absent;
    }

    public Subscriber Subscriber { get; }

    /// <summary>When it last took a good message, even one that changed nothing, as a timestamp of the panel's clock.</summary>
    public long Heard => Volatile.Read(ref _heard);

    /// <summary>For a single reading, which has no panel's connection to use.</summary>
    public Broker? Broker { get; init; }

    /// <summary>Takes what the broker retains, under an id of its own so as not to throw off a running panel.</summary>
    public override Task ReadOnce(SourceContext context) => Attempt(context, Timeout.InfiniteTimeSpan, async limit =>
    {
        using var session = await Session.Open(Broker!, context.Time, limit.Token);
        var subscriptions = new Subscriptions(session);
        _ = session.Run(subscriptions.Take);
        await subscriptions.Reconcile([Subscriber]);
        await session.Ping();
        await session.Disconnect();
        Update(context, TimeSpan.Zero);
    }, CancellationToken.None);

    protected override async Task Follow(SourceContext context, CancellationToken stop)
    {
        var time = context.Time;
        var began = time.GetTimestamp();
        using var lapse = time.CreateTimer(_ => _inbox.AsyncSignal.Ring(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        while (true)
        {
            await _inbox.AsyncSignal.Wait(stop);
            var now = time.GetElapsedTime(began);
            Update(context, now);
            lapse.Change(_table.NextLapse - now ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            await Task.Delay(MessageInterval, stop);
        }
    }

    private void Update(SourceContext context, TimeSpan now)
    {
        var (states, messages) = _inbox.Take();

        // The messages came after a beginning, and before an end.
        var end = states is [.., not null] ? states[^1] : null;
        states.SkipLast(end is null ? 0 : 1).ToList().ForEach(state => TakeState(context, state, now));
        messages.ForEach(message => TakeMessage(context, message, now));
        if (end is not null)
        {
            TakeState(context, end, now);
        }

        _table.DropLapsed(now);
        if (_table.IsEmpty && Fault is null)
        {
            Fault = _silence is { } silence ? $"no message for {Durations.Format(silence)}" : "no message stands";
        }

        if (_shown != _table.Version)
        {
            _shown = _table.Version;
            Put(context, _table.Value);
        }

        if (messages.Count > 0 && Fault is null)
        {
            Volatile.Write(ref _heard, context.Time.GetTimestamp());
            Store?.NoteReading();
        }
    }

    private void TakeState(SourceContext context, string? fault, TimeSpan now)
    {
        _isOverfull = false;
        Fault = fault ?? Waiting;
        if (fault is not null)
        {
            _table.Limit(topic: null, now + Keep);
        }

        if (fault is not (null or Link.Absent))
        {
            Complain(context, fault);
        }
    }

    private void TakeMessage(SourceContext context, Message message, TimeSpan now)
    {
        if (_isOverfull)
        {
            return;
        }

        try
        {
            Book(message, now);
            Fault = null;

            // One topic of many may go on failing between the others' messages.
            _hasLogged &= _hasWildcard;
        }
        catch (PanelException error)
        {
            _table.Limit(message.Topic, now + Keep);
            Complain(context, _hasWildcard ? $"{message.Topic}: {error.Message}" : error.Message);
        }

        // Only some of them would be a plausible wrong list. It starts afresh with the next connection.
        if (_table.IsPastLimit)
        {
            _isOverfull = true;
            _table.Limit(topic: null, now);
            Complain(context, "its topics are past the limit of 1000, or of 1 MB together");
        }
    }

    private void Book(Message message, TimeSpan now)
    {
        if (message.Payload.Length > Limits.ValueBytes)
        {
            throw new PanelException("a message is past the limit of 1 MB");
        }

        // That is how a retained message is taken back.
        if (message.Payload is [])
        {
            _table.Remove(message.Topic);
            return;
        }

        _table.Put(message, () => Read(Decoding.Read(message.Payload, _encoding)), now + _silence);
    }

    // With a wildcard, the fields that templates take are the topics' names.
    private FluidValue Read(string text) => Parse(text, NeedsFields && !_hasWildcard);

    private void Complain(SourceContext context, string cause)
    {
        Fault = OutsideText.Printable(cause);
        if (!_hasLogged)
        {
            _hasLogged = true;
            MqttLog.ValueFailed(context.Log, Name, Fault);
        }
    }
}
