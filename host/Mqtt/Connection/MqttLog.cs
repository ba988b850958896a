using Microsoft.Extensions.Logging;

namespace CharConsole.Mqtt.Connection;

/// <summary>The package's log messages.</summary>
internal static partial class MqttLog
{
    /// <summary>Makes a cause printable, and ends it with a full stop unless it is a question, as a spelling hint is.</summary>
    public static string AsSentence(string cause)
    {
        var text = OutsideText.Printable(cause).TrimEnd('.');
        return text.EndsWith('?') ? text : $"{text}.";
    }

    [LoggerMessage(LogLevel.Information, "Connected to the broker at {Broker}.")]
    public static partial void Connected(ILogger log, Broker broker);

    [LoggerMessage(LogLevel.Warning, "No broker at {Broker}: {Cause}. The panel goes on, and keeps trying.")]
    public static partial void NotConnected(ILogger log, Broker broker, string cause);

    [LoggerMessage(LogLevel.Warning, "A message on {Topic} is ignored: {Cause}")]
    public static partial void Ignored(ILogger log, string topic, string cause);

    [LoggerMessage(LogLevel.Warning, "Nothing will come on {Topic}: {Cause}.")]
    public static partial void NotSubscribed(ILogger log, string topic, string cause);

    [LoggerMessage(LogLevel.Warning, "{Topic} is not published: {Cause}.")]
    public static partial void NotPublished(ILogger log, string topic, string cause);

    [LoggerMessage(LogLevel.Error, "{Name} is not shared with the broker: {Cause}")]
    public static partial void NotShared(ILogger log, string name, string cause);

    [LoggerMessage(LogLevel.Warning, "The value {Name} is failing: {Cause}.")]
    public static partial void ValueFailed(ILogger log, string name, string cause);
}
