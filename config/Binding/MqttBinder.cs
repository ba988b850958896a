using System.Net;

namespace CharConsole.Config;

/// <summary>[mqtt], but for what it shares.</summary>
internal sealed class MqttBinder(PanelFile panel, Liquid liquid)
{
    private const int PlainPort = 1883;
    private const int SecurePort = 8883;
    private const string Notices = "notify";
    private const string Keys = "keys";

    private static readonly string[] ConnectionKeys = ["broker", "ca", "user", "password"];

    private readonly Diagnostics _faults = panel.Diagnostics;

    /// <summary>A faulty table still gives one, so that each use of it is not a fault too.</summary>
    public MqttPlan Bind(Section table)
    {
        var topic = Root(table["topic"]) ?? UsualTopic();
        var group = Root(table["group"]);
        var accepted = _faults.List(table["accept"])?.ConvertAll(word => _faults.Name(word, [Notices, Keys])) ?? [];
        var discovery = table["discovery"];
        var isPrefix = discovery?.Value is string text && !bool.TryParse(text, out _);
        var definition = string.Join('\n', ConnectionKeys.Select(key => $"{table[key]}").Append(topic));
        if (group == topic)
        {
            _faults.Add(table["group"]!.At, "group is for what several panels obey; make it another than topic");
        }

        return new(Broker(table), topic, definition)
        {
            Group = group,
            AcceptsNotices = accepted.Contains(Notices),
            AcceptsKeys = accepted.Contains(Keys),
            IsDiscoverable = isPrefix || (_faults.Flag(discovery) ?? true),
            Prefix = (isPrefix ? Root(discovery) : null) ?? MqttPlan.UsualPrefix,
        };
    }

    private static Uri? Url(string text) =>
        Uri.TryCreate(text.Trim(), UriKind.Absolute, out var url)
        && url is { Scheme: "mqtt" or "mqtts", Host: not "", Port: not 0, UserInfo: "", PathAndQuery: "" or "/", Fragment: "" }
            ? url
            : null;

    // A computer may have several panels.
    private string UsualTopic()
    {
        var name = $"{Environment.MachineName}-{panel.Name}";
        return $"charconsole/{string.Concat(name.Select(letter => letter is '+' or '#' || char.IsControl(letter) ? '_' : letter))}";
    }

    private string? Root(Node? node)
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

    private Broker Broker(Section table)
    {
        var node = table.Required("broker");
        var url = _faults.Text(node) is not { } text ? null : Url(text) ?? _faults.Refuse<Uri>(
            node!, "broker must be such as \"mqtt://hub.local\" or \"mqtts://hub.local:8883\"; a login belongs in user and password");
        var isSecure = url?.Scheme == "mqtts";
        var port = url is { Port: > 0 } ? url.Port : isSecure ? SecurePort : PlainPort;
        var authorities = _faults.Text(table["ca"]);
        if (authorities is not null && url is not null && !isSecure)
        {
            _faults.Add(table["ca"]!.KeyAt, "ca is for TLS; write the broker with mqtts://");
        }

        if (table.Has("password") && !table.Has("user"))
        {
            table.Lacks("[mqtt] needs a user for its password");
        }

        return new(new DnsEndPoint(url?.IdnHost ?? "localhost", port), isSecure)
        {
            Authorities = authorities is null ? null : new(Path.Combine(panel.Directory, authorities)),
            User = Login(table["user"]),
            Password = Login(table["password"]),
        };
    }

    private Func<CancellationToken, Task<string>>? Login(Node? node)
    {
        if (node?.Table is null)
        {
            return _faults.Text(node) is { } text ? _ => Task.FromResult(text) : null;
        }

        var make = new RequestValueBinder(panel, liquid) { Refusals = { ["value"] = $"{node.Key} comes from env or file" } }.Secret(node);
        return async stop => Data.Print(await make(new(panel.Values)).Read(stop));
    }
}
