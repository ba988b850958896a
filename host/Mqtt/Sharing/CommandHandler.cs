using System.Threading.Channels;
using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Options;
using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Sharing;

/// <summary>Carries out a broker's commands on the panel's thread, one at a time and in order.</summary>
/// <param name="panel">The panel.</param>
/// <param name="republish">Called with the name of a setting that a command has left as it was.</param>
internal sealed class CommandHandler(Panel panel, Action<string> republish)
{
    // In a flood, the oldest commands are dropped.
    private const int MaxWaiting = 100;
    private const int MaxKeyLength = 50;

    private readonly Channel<Action> _waiting =
        Channel.CreateBounded<Action>(new BoundedChannelOptions(MaxWaiting) { FullMode = BoundedChannelFullMode.DropOldest });

    // A reload may come between a message and its turn, so each command is checked against the latest description.
    private SharedPanel? _current;
    private string? _lastIgnored;

    /// <summary>Ends after <see cref="Stop"/>.</summary>
    public async Task Run()
    {
        await foreach (var command in _waiting.Reader.ReadAllAsync())
        {
            await panel.InvokeAsync(command).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void Stop() => _waiting.Writer.TryComplete();

    /// <summary>On the panel's thread: obeys what this description accepts from now on, and returns the subscribers for that.</summary>
    /// <param name="shared">Null to obey nothing.</param>
    public List<Subscriber> Load(SharedPanel? shared)
    {
        _current = shared;
        return shared is null ? [] : [.. shared.Plan.CommandRoots.SelectMany(root => SubscribersUnder(root, shared))];
    }

    private IEnumerable<Subscriber> SubscribersUnder(string root, SharedPanel shared)
    {
        foreach (var name in shared.Values.Where(value => value.Setting is not null).Select(value => value.Name))
        {
            yield return Subscribe($"{root}/{MqttPlan.Values}/{name}/{MqttPlan.Set}", message => _ = Set(name, message));
        }

        if (shared.Plan.AcceptsNotifications)
        {
            yield return Subscribe($"{root}/{MqttPlan.Notify}", Notify);
        }

        if (shared.Plan.AcceptsKeys)
        {
            yield return Subscribe($"{root}/{MqttPlan.Press}", Press);
        }
    }

    private Subscriber Subscribe(string topic, Action<Message> obey) => new(topic, message => Enqueue(message, obey))
    {
        RetainAsPublished = true,
        OnState = fault =>
        {
            if (fault is not (null or BrokerClient.NotConnected))
            {
                MqttLog.NotSubscribed(panel.Log, topic, fault);
            }
        },
    };

    private void Enqueue(Message message, Action<Message> obey)
    {
        // An empty retained message only clears an earlier one.
        if (message is { IsRetained: true, Payload: [] })
        {
            return;
        }

        if (message.IsRetained)
        {
            LogIgnored(message, "it is retained, and would run again at each connection");
        }
        else if (message.Payload.Length > MqttLimits.CommandBytes)
        {
            LogIgnored(message, "it is past the limit of 4 KB");
        }
        else
        {
            _waiting.Writer.TryWrite(() => obey(message));
        }
    }

    // The setting takes the change before this first yields. The next command does not wait for the change to be applied.
    private async Task Set(string name, Message message)
    {
        if (_current?.Values.FirstOrDefault(value => value.Name == name)?.Setting is not { } setting)
        {
            return;
        }

        try
        {
            // An unchanged value runs no action. Otherwise two panels that mirror a setting would trigger each other for ever.
            if (await setting.SetTextAsync(message.Text, skipUnchanged: true).ConfigureAwait(false) == ChangeOutcome.Unchanged)
            {
                republish(name);
            }
        }
        catch (Exception error) when (error is PanelException or OperationCanceledException)
        {
            // The panel logs a failed change itself, and the setting's return to its old value is published like any change.
        }
        catch (Exception error)
        {
            republish(name);
            LogIgnored(message, error.Message);
        }
    }

    private void Notify(Message message)
    {
        var text = OutsideText.Clean(message.Text).Trim();
        if (_current is { Plan.AcceptsNotifications: true } && text != "")
        {
            panel.Notify(text);
        }
    }

    // The press is queued behind this call, and the next command behind the press, so that command sees any editor that this opens.
    private void Press(Message message)
    {
        var name = message.Text.Trim();
        if (KeyFault(name) is { } fault)
        {
            LogIgnored(message, fault);
        }
        else if (_current is { Plan.AcceptsKeys: true })
        {
            panel.Press(name);
        }
    }

    private string? KeyFault(string name)
    {
        if (name.Length is 0 or > MaxKeyLength)
        {
            return "it is not a key's name";
        }

        var key = new KeyPress(name);
        return panel.IsEditingSecret && key.Key != Key.Back ? "a secret is being entered" : panel.KnownKeys.FindFault(name);
    }

    // A cause that repeats on one topic is logged once.
    private void LogIgnored(Message message, string cause)
    {
        var entry = message.Topic + cause;
        if (Interlocked.Exchange(ref _lastIgnored, entry) != entry)
        {
            MqttLog.Ignored(panel.Log, message.Topic, MqttLog.AsSentence(cause));
        }
    }
}
