namespace CharConsole;

/// <summary>
/// A panel's broker, its topics, and what passes on them. A member that is given a bad value throws <see cref="ArgumentException"/>.
/// </summary>
public sealed class MqttOptions
{
    private readonly List<string> _shared = [];

    /// <summary>Options that share nothing and accept nothing.</summary>
    /// <param name="broker"><c>mqtt://HOST</c>, or <c>mqtts://HOST</c> for TLS. The port is 1883 or 8883 unless given.</param>
    public MqttOptions(Uri broker)
    {
        ArgumentNullException.ThrowIfNull(broker);
        if (broker is not { IsAbsoluteUri: true, Scheme: "mqtt" or "mqtts", Host: not "", Port: not 0 }
            or not { UserInfo: "", PathAndQuery: "" or "/", Fragment: "" })
        {
            throw new ArgumentException(
                "The broker must be such as mqtt://hub.local or mqtts://hub.local:8883; a login belongs in User and Password.");
        }

        Broker = broker;
    }

    /// <summary>Where the broker is.</summary>
    public Uri Broker { get; }

    /// <summary>
    /// What the panel's own topics start with. Unless set, it is made of the host's and the panel's names, as in
    /// <c>charconsole/pi-panel</c>. Each panel needs its own, since its client id is made from it.
    /// </summary>
    public string? Topic { get; set => field = value is null ? null : CheckRoot(value, nameof(Topic)); }

    /// <summary>Another topic, whose commands the panel obeys too.</summary>
    public string? Group { get; set => field = value is null ? null : CheckRoot(value, nameof(Group)); }

    /// <summary>The name to log in with.</summary>
    public string? User { get; set; }

    /// <summary>The password to log in with. It needs a user.</summary>
    public string? Password { get; set; }

    /// <summary>Gives the user for each attempt to connect, instead of <see cref="User"/>.</summary>
    public Func<CancellationToken, Task<string>>? UserProvider { get; set; }

    /// <summary>Gives the password for each attempt to connect, instead of <see cref="Password"/>.</summary>
    public Func<CancellationToken, Task<string>>? PasswordProvider { get; set; }

    /// <summary>
    /// A PEM file of the authorities to trust instead of the system's. It is read for each attempt, and needs <c>mqtts://</c>.
    /// </summary>
    public string? CaFile { get; set; }

    /// <summary>Whether to show the text of each message on <c>TOPIC/notify</c>.</summary>
    public bool AcceptsNotifications { get; set; }

    /// <summary>Whether to press the key that each message on <c>TOPIC/press</c> names. Keys reach every action in the menu.</summary>
    public bool AcceptsKeys { get; set; }

    /// <summary>Whether the panel describes itself to Home Assistant; true unless set.</summary>
    public bool IsDiscoverable { get; set; } = true;

    /// <summary>What Home Assistant's discovery topics start with; "homeassistant" unless set.</summary>
    public string DiscoveryPrefix { get; set => field = CheckRoot(value, nameof(DiscoveryPrefix)); } = "homeassistant";

    /// <summary>
    /// Stands for what the providers read, such as a file's path. A reload keeps the connection, and its providers, if this is equal
    /// and the broker, topic, user, password and CA file are the same.
    /// </summary>
    public object? Identity { get; set; }

    internal IReadOnlyList<string> Shared => _shared;

    /// <summary>
    /// Publishes values under <c>TOPIC/value/</c>, and lets the broker set those that are settings. A name that the panel does not
    /// have, or a secret setting, is logged as an error when the options are loaded, and is left out.
    /// </summary>
    /// <param name="paths">Names of values or of their fields, such as "volume" or "cpu.percent".</param>
    /// <returns>These options.</returns>
    public MqttOptions Share(params string[] paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        foreach (var path in paths)
        {
            if (!Topics.IsValueName(path))
            {
                throw new ArgumentException($"\"{path}\" cannot be shared; give a name such as \"volume\" or \"cpu.percent\".");
            }

            if (!_shared.Contains(path))
            {
                _shared.Add(path);
            }
        }

        return this;
    }

    private static string CheckRoot(string topic, string property)
    {
        ArgumentNullException.ThrowIfNull(topic, property);
        if (Topics.NameFault(topic) is { } fault)
        {
            throw new ArgumentException($"{property} is not valid: {fault}.");
        }

        if (topic.StartsWith('$') || topic.EndsWith('/'))
        {
            throw new ArgumentException($"{property} cannot start with $ or end with /.");
        }

        return topic;
    }
}
