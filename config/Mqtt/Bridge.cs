using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>Joins a running file to its broker, through reloads.</summary>
internal sealed class Bridge(LivePanel live, TimeProvider time, ILogger log)
{
    private volatile BrokerPresence? _presence;
    private MqttCommandHandler? _orders;
    private Task _left = Task.CompletedTask;

    /// <summary>Null if the file has no broker.</summary>
    public Link? Link => _presence?.Link;

    /// <summary>On the loop, once the file's values have started.</summary>
    public void Load(PanelFile file, Panel panel)
    {
        var plan = file.Mqtt;
        if (_presence is { } old && old.Plan.Definition != plan?.Definition)
        {
            Leave(old, forGood: old.Plan.Topic != plan?.Topic);
        }

        if (plan is null)
        {
            return;
        }

        _orders ??= StartOrders(panel);
        var role = new MqttTopics(file, panel, _orders.Subscribers(plan));
        _presence?.Reconcile(role);
        _presence ??= new(role, _left, time, log);
        file.Publish = Publish;
        file.Values.Watcher = plan.Shared is [] ? null : _presence.RequestPublish;
    }

    /// <summary>Tells of a key, if there is a connection. An event is of no use later.</summary>
    public void Announce(KeyPress press)
    {
        if (_presence is { Link.Session: { } session } presence)
        {
            var payload = Data.ToJson(json => Data.Write(json, new Record { ["event_type"] = Data.Text($"{press}") }));
            _ = session.Send(new(presence.Plan.KeyTopic, payload, isRetained: false));
        }
    }

    public Task Stop()
    {
        _orders?.Stop();
        if (_presence is { } presence)
        {
            Leave(presence, forGood: false);
        }

        return _left;
    }

    private void Leave(BrokerPresence presence, bool forGood)
    {
        _presence = null;
        _left = Task.WhenAll(_left, presence.Leave(forGood));
    }

    private MqttCommandHandler StartOrders(Panel panel)
    {
        var orders = new MqttCommandHandler(live, panel, name => _presence?.Repeat(topic => topic == _presence?.Plan.ValueTopic(name)), log);
        _ = Task.Run(orders.Run);
        return orders;
    }

    private async Task Publish(Message message, CancellationToken stop)
    {
        var link = Link;
        try
        {
            await (link?.Session ?? throw new PanelException(Link.Absent)).Deliver(message).WaitAsync(stop);
        }
        catch (PanelException error)
        {
            throw new PanelException(error.Message) { Brief = link?.Broker.Place };
        }
    }
}
