using CharConsole.Mqtt.Connection;
using CharConsole.Mqtt.Options;

namespace CharConsole.Mqtt.Sharing;

/// <summary>
/// What one description of a panel has the broker retain. It belongs to the panel's thread, unless a member says otherwise.
/// </summary>
internal sealed class SharedPanel
{
    private readonly Panel _panel;
    private readonly string _model;
    private readonly List<SharedValue> _values = [];
    private bool _isReplaced;

    /// <summary>Finds the shared values, and logs each that cannot be shared.</summary>
    public SharedPanel(Panel panel, MqttPlan plan, string model)
    {
        _panel = panel;
        _model = model;
        Plan = plan;
        foreach (var path in plan.Shared)
        {
            try
            {
                _values.Add(new(panel.Values, path));
            }
            catch (ArgumentException error)
            {
                MqttLog.NotShared(panel.Log, path, MqttLog.AsSentence(error.Message));
            }
        }
    }

    public MqttPlan Plan { get; }

    public IReadOnlyList<SharedValue> Values => _values;

    /// <summary>Whether any shared value can change without an event. Any thread may ask.</summary>
    public bool NeedsPolling => _values.Exists(value => value.NeedsPolling);

    /// <summary>Stops it from reading its values, since the description that replaces it may have made one of them secret.</summary>
    public void MarkReplaced() => _isReplaced = true;

    /// <summary>
    /// Payloads by topic, with the discovery message first and the status last. Null if the panel has been reloaded or has stopped.
    /// Any thread may call it.
    /// </summary>
    public async Task<OrderedDictionary<string, string>?> ReadRetained()
    {
        try
        {
            return await _panel.InvokeAsync(() => _isReplaced ? null : Read());
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private OrderedDictionary<string, string> Read()
    {
        var retained = new OrderedDictionary<string, string>();
        if (Plan.IsDiscoverable)
        {
            retained[Plan.DiscoveryTopic] = Discovery.Describe(Plan, _values, _model, _panel.KnownKeys.Presses);
        }

        foreach (var value in _values)
        {
            retained[Plan.ValueTopic(value.Name)] = value.Payload;
        }

        retained[Plan.StatusTopic] = MqttPlan.Online;
        return retained;
    }
}
