using System.Net;
using System.Text;
using CharConsole.Mqtt.Connection;

namespace CharConsole.Mqtt.Options;

/// <summary>A checked, immutable copy of <see cref="MqttOptions"/>, with the names of the panel's topics.</summary>
internal sealed class MqttPlan
{
    // The payloads of the status topic.
    public const string Online = "online";
    public const string Offline = "offline";

    // Levels under the panel's topic.
    public const string Values = "value";
    public const string Set = "set";
    public const string Notify = "notify";
    public const string Press = "press";

    private const int PlainPort = 1883;
    private const int SecurePort = 8883;
    private const uint FnvBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    private readonly string _discoveryPrefix;
    private readonly object _connection;

    /// <exception cref="ArgumentException">The options contradict each other.</exception>
    public MqttPlan(MqttOptions options, string panelName)
    {
        Topic = options.Topic ?? Topics.Default(panelName);
        if (options.Group == Topic)
        {
            throw new ArgumentException("Group is for what several panels obey, so it must differ from Topic.");
        }

        Id = ToId(Topic);
        Broker = BrokerOf(options);
        CommandRoots = options.Group is null ? [Topic] : [Topic, options.Group];
        Shared = [.. options.Shared];
        AcceptsNotifications = options.AcceptsNotifications;
        AcceptsKeys = options.AcceptsKeys;
        IsDiscoverable = options.IsDiscoverable;
        _discoveryPrefix = options.DiscoveryPrefix;
        var providers = (options.UserProvider is null, options.PasswordProvider is null);
        _connection = ($"{Broker}", Topic, options.CaFile, options.User, options.Password, providers, options.Identity);
    }

    /// <summary>The broker, without the panel's own client id and will.</summary>
    public Broker Broker { get; }

    /// <summary>What the panel's own topics start with.</summary>
    public string Topic { get; }

    /// <summary>The panel's id, as a client and as a device.</summary>
    public string Id { get; }

    /// <summary>What the topics of its commands start with.</summary>
    public IReadOnlyList<string> CommandRoots { get; }

    public IReadOnlyList<string> Shared { get; }

    public bool AcceptsNotifications { get; }

    public bool AcceptsKeys { get; }

    public bool IsDiscoverable { get; }

    public string StatusTopic => $"{Topic}/status";

    public string KeyTopic => $"{Topic}/key";

    public string DiscoveryTopic => $"{_discoveryPrefix}/device/{Id}/config";

    /// <summary>Where Home Assistant says that it has started.</summary>
    public string BirthTopic => $"{_discoveryPrefix}/status";

    /// <summary>A name in the letters that a client's or an entity's id may have. If it has others, a hash keeps it unique.</summary>
    public static string ToId(string name)
    {
        var id = string.Concat(name.Select(letter => IsPlain(letter) ? letter : '_'));
        var hash = Encoding.UTF8.GetBytes(name).Aggregate(FnvBasis, (sum, octet) => unchecked((sum ^ octet) * FnvPrime));
        return name.All(letter => IsPlain(letter) || letter is '/' or '_') ? id : $"{id}_{hash:x8}";

        static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-';
    }

    /// <summary>The broker of these options, with a random client id and no will.</summary>
    /// <exception cref="ArgumentException">The options contradict each other.</exception>
    public static Broker BrokerOf(MqttOptions options)
    {
        var url = options.Broker;
        var isSecure = url.Scheme == "mqtts";
        var defaultPort = isSecure ? SecurePort : PlainPort;
        var broker = new Broker(new DnsEndPoint(url.IdnHost, url.Port > 0 ? url.Port : defaultPort), isSecure)
        {
            Authorities = options.CaFile is { } path ? new(path) : null,
            User = options.UserProvider ?? Constant(options.User),
            Password = options.PasswordProvider ?? Constant(options.Password),
        };
        return broker switch
        {
            { Authorities: not null, IsSecure: false } => throw new ArgumentException("CaFile is for TLS; write the broker with mqtts://."),
            { Password: not null, User: null } => throw new ArgumentException("A password needs a user."),
            _ => broker,
        };
    }

    public string ValueTopic(string name) => $"{Topic}/{Values}/{name}";

    /// <summary>Whether a connection that was made for the other plan will do for this one.</summary>
    public bool HasSameConnection(MqttPlan other) => _connection.Equals(other._connection);

    private static Func<CancellationToken, Task<string>>? Constant(string? text) => text is null ? null : _ => Task.FromResult(text);
}
