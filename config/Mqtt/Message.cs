using System.Text;

namespace CharConsole.Config;

/// <param name="Topic">Its topic.</param>
/// <param name="Payload">One that came past the limit of a value is cut short, but is still past that.</param>
/// <param name="IsRetained">Whether the broker keeps it for later subscribers.</param>
internal sealed record Message(string Topic, byte[] Payload, bool IsRetained)
{
    public Message(string topic, string text, bool isRetained)
        : this(topic, Encoding.UTF8.GetBytes(text), isRetained)
    {
    }

    public string Text => Decoding.Read(Payload, stated: null);
}
