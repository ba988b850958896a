namespace CharConsole.Mqtt.Protocol;

/// <summary>Limits on what comes from a broker. Exceeding one gives an error that names it.</summary>
internal static class MqttLimits
{
    /// <summary>For one message of a source, and for all the messages of a filter together.</summary>
    public const int PayloadBytes = 1 << 20;

    public const int CommandBytes = 4 << 10;

    public const int TopicsPerFilter = 1000;
}
