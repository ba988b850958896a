using CharConsole.Config.Actions;
using CharConsole.Config.Http;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Binding;

/// <summary>Binds [mqtt].</summary>
internal sealed class MqttBinder(Section table, BindContext context)
{
    private const string Notifications = "notify";
    private const string Keys = "keys";

    public static readonly TableDescriptor Descriptor = new(
        "mqtt",
        "[mqtt]",
        new("broker", new TextType { Pattern = "^mqtts?://" }, "mqtt://HOST or mqtts://HOST, perhaps with a port.") { IsRequired = true },
        new("ca", KeyType.Text, "A PEM file of the authorities to trust, in the place of the system's."),
        new("user", KeyType.AnyOf(KeyType.Text, RequestValueBinder.SecretType), "For the login."),
        new("password", KeyType.AnyOf(KeyType.Text, RequestValueBinder.SecretType), "For the login."),
        new("topic", KeyType.Text, "What the panel's topics start with; charconsole/HOST-NAME unless set."),
        new("group", KeyType.Text, "Another topic, whose commands it obeys too."),
        new("share", KeyType.ListOf(KeyType.Text), "Values to publish. The settings among them can be set."),
        new("accept", KeyType.ListOf(KeyType.OneOf(Notifications, Keys)), "What else the broker may do; nothing unless set."),
        new(
            "discovery",
            KeyType.AnyOf(KeyType.Boolean, KeyType.Text),
            "False to hide from Home Assistant, or its prefix.")
        { Default = true });

    private readonly Diagnostics _faults = context.Faults;

    /// <summary>Returns what makes the broker's options. Every value must have its name by now.</summary>
    /// <param name="panelName">The file's name, for the topic that it has unless it says.</param>
    public Func<MqttOptions> Bind(string panelName)
    {
        var topic = ReadRoot(table["topic"]) ?? Topics.Default(panelName);
        var group = ReadRoot(table["group"]);
        if (group == topic)
        {
            _faults.Add(table["group"]!.At, "group is for what several panels obey; make it another than topic");
        }

        var accepted = _faults.List(table["accept"])?.ConvertAll(word => _faults.Name(word, [Notifications, Keys])) ?? [];
        var discovery = table["discovery"];
        var prefix = discovery?.Value is string text && !bool.TryParse(text, out _) ? ReadRoot(discovery) ?? "-" : null;
        var isDiscoverable = prefix is not null || (_faults.Flag(discovery) ?? true);
        var broker = ReadBroker();
        var authorities = ReadAuthorities(broker);
        if (table.Has("password") && !table.Has("user"))
        {
            table.ReportMissing("[mqtt] needs a user for its password");
        }

        var user = BindLogin(table["user"]);
        var password = BindLogin(table["password"]);
        var identity = $"{table["user"]}\n{table["password"]}";
        string[] shared = [.. (_faults.List(table["share"]) ?? []).DistinctBy(node => node.Value).Select(BindShared).OfType<string>()];
        return () =>
        {
            var options = new MqttOptions(broker!)
            {
                Topic = topic,
                Group = group,
                CaFile = authorities,
                UserProvider = user,
                PasswordProvider = password,
                Identity = identity,
                AcceptsNotifications = accepted.Contains(Notifications),
                AcceptsKeys = accepted.Contains(Keys),
                IsDiscoverable = isDiscoverable,
            };
            options.DiscoveryPrefix = prefix ?? options.DiscoveryPrefix;
            return options.Share(shared);
        };
    }

    private Uri? ReadBroker()
    {
        var node = table.Required("broker");
        if (_faults.Text(node) is not { } text)
        {
            return null;
        }

        try
        {
            return new MqttOptions(new(text.Trim(), UriKind.Absolute)).Broker;
        }
        catch (Exception error) when (error is UriFormatException or ArgumentException)
        {
            return _faults.Refuse<Uri>(
                node!, "broker must be such as \"mqtt://hub.local\" or \"mqtts://hub.local:8883\"; a login belongs in user and password");
        }
    }

    private string? ReadAuthorities(Uri? broker)
    {
        if (_faults.Text(table["ca"]) is not { } path)
        {
            return null;
        }

        if (broker is { Scheme: not "mqtts" })
        {
            _faults.Add(table["ca"]!.KeyAt, "ca is for TLS; write the broker with mqtts://");
        }

        return Path.Combine(context.Directory, path);
    }

    private string? ReadRoot(Node? node)
    {
        if (_faults.Text(node) is not { } topic)
        {
            return null;
        }

        var fault = Topics.NameFault(topic)
            ?? (topic.EndsWith('/') || topic.StartsWith('$') ? $"{node!.Key} cannot start with $ or end with /" : null)
            ?? (Liquid.IsTemplate(topic) ? $"{node!.Key} is taken as written, and is no template" : null);
        return fault is null ? topic : _faults.Refuse<string>(node!, fault);
    }

    private Func<CancellationToken, Task<string>>? BindLogin(Node? node)
    {
        if (node?.Table is null)
        {
            return _faults.Text(node) is { } text ? _ => Task.FromResult(text) : null;
        }

        var secrets =
            new RequestValueBinder(context) { Refusals = { [RequestValueBinder.FromValue] = $"{node.Key} comes from env or file" } };
        return secrets.OutsideSecret(node);
    }

    private string? BindShared(Node node)
    {
        if (_faults.Text(node) is not { } name)
        {
            return null;
        }

        if (!Topics.IsValueName(name))
        {
            return _faults.Refuse<string>(node, "share takes names, such as \"volume\" or \"cpu.percent\"; name any other in [values]");
        }

        var path = ValuePath.Parse(name);
        var symbol = context.Symbols.Find(path.Name);
        var fault = symbol is SettingSymbol && path.Fields is not [] ? $"{path.Name} has no fields" : context.Symbols.PathFault(path);
        if (fault is not null)
        {
            return _faults.Refuse<string>(node, fault);
        }

        context.FinalChecks.Add(() => PublishActionKind.RefuseSecret(node.At, [symbol!], context));
        if (symbol is SettingSymbol { HasOptions: false, Prototype: { Kind: SettingKind.Number, Min: null, Max: null } })
        {
            _faults.Hint(node.At, $"the broker may set {name} to any number; give it min and max in [values]");
        }

        return name;
    }
}
