using System.Text;

namespace CharConsole.Mqtt.Protocol;

/// <summary>One MQTT message, sent or received.</summary>
/// <param name="Topic">Its topic.</param>
/// <param name="Payload">A received payload that is far over the size limit is cut short, to a length that is still over it.</param>
/// <param name="IsRetained">Whether the broker keeps it for later subscribers.</param>
internal sealed record Message(string Topic, byte[] Payload, bool IsRetained)
{
    public Message(string topic, string text, bool isRetained)
        : this(topic, Encoding.UTF8.GetBytes(text), isRetained)
    {
    }

    public string Text => Decoding.Read(Payload, stated: null);
}
