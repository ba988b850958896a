namespace CharConsole;

/// <summary>The state of a panel's connection to a server, such as an MQTT broker.</summary>
/// <param name="Url">Where the server is, without any password.</param>
/// <param name="Topic">The panel's topic, or whatever else the server knows it by.</param>
/// <param name="Fault">Why it is not connected; null while it is.</param>
public sealed record ConnectionStatus(string Url, string Topic, string? Fault);
