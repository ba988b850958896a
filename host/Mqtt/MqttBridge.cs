using System.Diagnostics.CodeAnalysis;
using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Options;
using CharConsole.Mqtt.Sharing;
using CharConsole.Mqtt.Sources;

namespace CharConsole;

/// <summary>
/// Joins one panel to an MQTT broker. It connects when the options that it was added to take effect, and keeps its connection through
/// reloads. It logs to <see cref="Panel.Log"/>. <see cref="CharConsoleMqtt.WithMqtt"/> is the usual way to have one.
/// </summary>
public sealed class MqttBridge : IDisposable
{
    private const DynamicallyAccessedMemberTypes Properties = DynamicallyAccessedMemberTypes.PublicProperties;

    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly TopicSources _sources;
    private volatile Panel? _panel;
    private volatile PanelConnection? _connection;
    private CommandHandler? _commands;
    private Task _left = Task.CompletedTask;
    private bool _isStopped;

    /// <summary>A bridge that has no broker until <see cref="AddTo"/> gives it one.</summary>
    /// <param name="time">The panel's clock, for retries and timeouts; the system's unless given.</param>
    public MqttBridge(TimeProvider? time = null)
    {
        _time = time ?? TimeProvider.System;
        _sources = new(_time, LogSourceFault);
    }

    /// <summary>Why it is not connected, such as "connecting"; null while it is, or while it has no broker. It keeps trying.</summary>
    public string? Fault => _connection?.Client.Fault;

    /// <summary>
    /// Gives the panel a broker from when these options take effect. Call it last, each time that the panel is described.
    /// </summary>
    /// <param name="panel">The panel's description.</param>
    /// <param name="options">They are copied. Null leaves the broker, and clears all that the panel has retained there.</param>
    /// <exception cref="ArgumentException">The options contradict each other.</exception>
    public void AddTo(PanelOptions panel, MqttOptions? options)
    {
        ArgumentNullException.ThrowIfNull(panel);
        var plan = options is null ? null : new MqttPlan(options, panel.Name);
        panel.Connections["broker"] = GetStatus;

        // Options that are a service are described again at each reload, so handlers must not pile up on them.
        panel.Pressed -= PublishKey;
        panel.Pressed += PublishKey;
        panel.Loaded += LoadOnce;

        void LoadOnce(Panel running)
        {
            panel.Loaded -= LoadOnce;
            Load(running, plan, ModelOf(panel));
        }
    }

    /// <summary>
    /// Adds a source that has the last message of a topic. It has no value until one comes, so have its publisher retain it.
    /// </summary>
    /// <typeparam name="T">The type of its values. A struct must be nullable, such as <c>double?</c>.</typeparam>
    /// <param name="panel">The panel's description.</param>
    /// <param name="name">What <c>charconsole get</c> and the status know it by.</param>
    /// <param name="filter">Its topic, which may have the wildcards + and #.</param>
    /// <param name="source">How messages become values.</param>
    /// <exception cref="ArgumentException">The name is taken, or the filter or the source's options are not valid.</exception>
    public Source<T> AddSource<[DynamicallyAccessedMembers(Properties)] T>(
        PanelOptions panel, string name, string filter, MqttSourceOptions<T> source) =>
        AddSource(panel, broker: null, name, filter, source);

    /// <summary>The same, for a panel that may want only a single reading, as <c>charconsole render</c> does.</summary>
    /// <typeparam name="T">The type of its values. A struct must be nullable, such as <c>double?</c>.</typeparam>
    /// <param name="panel">The panel's description.</param>
    /// <param name="options">The broker for that reading, which takes what is retained over a connection of its own.</param>
    /// <param name="name">What <c>charconsole get</c> and the status know it by.</param>
    /// <param name="filter">Its topic, which may have the wildcards + and #.</param>
    /// <param name="source">How messages become values.</param>
    /// <exception cref="ArgumentException">The name is taken, or the filter or either options are not valid.</exception>
    public Source<T> AddSource<[DynamicallyAccessedMembers(Properties)] T>(
        PanelOptions panel, MqttOptions options, string name, string filter, MqttSourceOptions<T> source)
    {
        ArgumentNullException.ThrowIfNull(options);
        return AddSource(panel, MqttPlan.BrokerOf(options), name, filter, source);
    }

    /// <summary>Publishes a message, and ends when the broker has taken it. Nothing is queued. Any thread may call it.</summary>
    /// <param name="topic">The whole topic.</param>
    /// <param name="payload">It is sent as UTF-8.</param>
    /// <param name="retain">Whether the broker keeps the message for later subscribers.</param>
    /// <param name="cancellationToken">Ends the wait. The message may still arrive.</param>
    /// <exception cref="ArgumentException">Nothing can be published to that topic.</exception>
    /// <exception cref="PanelException">The broker is not connected, or refuses the message.</exception>
    public async Task PublishAsync(string topic, string payload, bool retain = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(topic);
        ArgumentNullException.ThrowIfNull(payload);
        if (Topics.NameFault(topic) is { } fault)
        {
            throw new ArgumentException(fault);
        }

        cancellationToken.ThrowIfCancellationRequested();
        var client = _connection?.Client;
        try
        {
            var session = client?.Session ?? throw new PanelException(BrokerClient.NotConnected);
            await session.Deliver(new(topic, payload, retain)).WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (PanelException error)
        {
            throw new PanelException(error.Message) { Brief = client?.Broker.Address };
        }
    }

    /// <summary>Says that the panel is offline, and disconnects for good. It waits about 2 s at most for a frozen broker.</summary>
    public Task StopAsync()
    {
        lock (_gate)
        {
            _isStopped = true;
            _commands?.Stop();
            _panel?.Values.Changed -= PublishChanges;
            Leave(clearsRetained: false);
            return _left;
        }
    }

    /// <summary>Does as <see cref="StopAsync"/>, and waits for it.</summary>
    public void Dispose() => StopAsync().Wait();

    private static string ModelOf(PanelOptions panel) =>
        panel.CustomDisplay is null ? $"{panel.Display}" : $"Custom {panel.Size.Columns}x{panel.Size.Rows}";

    private ConnectionStatus? GetStatus() =>
        _connection is { } connection ? new($"{connection.Client.Broker}", connection.Plan.Topic, connection.Client.Fault) : null;

    private Source<T> AddSource<[DynamicallyAccessedMembers(Properties)] T>(
        PanelOptions panel, Broker? broker, string name, string filter, MqttSourceOptions<T> source)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(filter);
        ArgumentNullException.ThrowIfNull(source);

        // A single reading needs the panel's log, though AddTo is not called for it.
        panel.Loaded -= NotePanel;
        panel.Loaded += NotePanel;
        return _sources.Add(panel, broker, name, filter, source);
    }

    private void NotePanel(Panel panel) => _panel = panel;

    private void Load(Panel panel, MqttPlan? plan, string model)
    {
        lock (_gate)
        {
            if (_isStopped)
            {
                return;
            }

            _panel = panel;
            _connection?.Shared.MarkReplaced();
            if (_connection is { } old && plan?.HasSameConnection(old.Plan) != true)
            {
                Leave(clearsRetained: old.Plan.Topic != plan?.Topic);
            }

            var topics = _sources.Load(panel.Values);
            if (plan is null)
            {
                _commands?.Load(null);
                return;
            }

            var commands = _commands ?? Start(panel);
            var shared = new SharedPanel(panel, plan, model);
            List<Subscriber> subscribers = [.. commands.Load(shared), .. topics];
            _connection?.Reconcile(shared, subscribers);
            _connection ??= new(shared, subscribers, _left, _time, panel.Log);
        }
    }

    // A panel that never has a broker pays for none of this.
    private CommandHandler Start(Panel panel)
    {
        _commands = new(panel, name => _connection?.Republish(name));
        _ = Task.Run(_commands.Run);
        panel.Values.Changed += PublishChanges;
        return _commands;
    }

    private void Leave(bool clearsRetained)
    {
        if (_connection is { } connection)
        {
            _connection = null;
            _left = Task.WhenAll(_left, connection.Leave(clearsRetained));
        }
    }

    private void PublishChanges()
    {
        if (_connection is { Shared.Values.Count: > 0 } connection)
        {
            connection.RequestPublish();
        }
    }

    // A key is dropped while there is no connection, since an event is of no use later.
    private void PublishKey(KeyPress press)
    {
        if (_connection is { Client.Session: { } session } connection)
        {
            var payload = PlainData.Format(new Dictionary<string, object?> { ["event_type"] = OutsideText.Clean($"{press}") });
            _ = session.Send(new(connection.Plan.KeyTopic, payload, isRetained: false));
        }
    }

    private void LogSourceFault(string name, string cause)
    {
        if (_panel is { } panel)
        {
            MqttLog.ValueFailed(panel.Log, name, panel.Secrets.Hide(cause));
        }
    }
}
