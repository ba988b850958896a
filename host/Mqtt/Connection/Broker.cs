using System.Net;
using CharConsole.Mqtt.Protocol;

namespace CharConsole.Mqtt.Connection;

/// <summary>Where a broker is, and how to log in. The login and the certificates are read for each attempt.</summary>
internal sealed record Broker(DnsEndPoint Server, bool IsSecure)
{
    public Func<CancellationToken, Task<string>>? User { get; init; }

    public Func<CancellationToken, Task<string>>? Password { get; init; }

    /// <summary>The only authorities to trust, as PEM; null for the system's.</summary>
    public FileReader? Authorities { get; init; }

    /// <summary>Random unless set, because a broker disconnects the older of two clients with one id.</summary>
    public string ClientId { get; init; } = $"charconsole{Random.Shared.Next():x8}";

    /// <summary>What the broker publishes if the connection dies.</summary>
    public Message? Will { get; init; }

    public string Address => $"{(Server.Host.Contains(':') ? $"[{Server.Host}]" : Server.Host)}:{Server.Port}";

    public override string ToString() => $"{(IsSecure ? "mqtts" : "mqtt")}://{Address}";
}
