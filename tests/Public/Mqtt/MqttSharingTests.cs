using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace CharConsole.Tests.Mqtt;

/// <summary>What a broker can see of a C# panel, and do to it.</summary>
public sealed class MqttSharingTests : IDisposable
{
    private const string DiscoveryTopic = "homeassistant/device/hall/config";

    private readonly BridgedPanel _hall = new();
    private readonly List<int> _applied = [];

    private TestBroker Broker => _hall.Broker;

    public void Dispose() => _hall.Dispose();

    [Fact]
    public void A_shared_setting_goes_both_ways_and_a_shared_source_goes_out()
    {
        _hall.Join(Amplifier, mqtt => mqtt.Share("volume", "room"));
        Broker.Retains("hall/value/volume", "40");
        Broker.Retains("hall/value/room", "21.5");

        _hall.Test.Press(Clockwise);
        Broker.Retains("hall/value/volume", "45");
        Broker.Publish("hall/value/volume/set", "70");

        _hall.Shows("Volume 70");
        Broker.Retains("hall/value/volume", "70");
        Assert.Equal([45, 70], _applied);
    }

    [Fact]
    public void A_refused_or_unchanged_value_runs_nothing_and_the_true_one_is_sent_again()
    {
        _hall.Join(Amplifier, mqtt => mqtt.Share("volume"));

        Broker.Publish("hall/value/volume/set", "105");
        _hall.Logs("A message on hall/value/volume/set is ignored: volume must be from 0 to 100.");
        Broker.Hears("hall/value/volume", "40", "40");
        Broker.Publish("hall/value/volume/set", "40");
        Broker.Hears("hall/value/volume", "40", "40", "40");

        Assert.Empty(_applied);
    }

    [Fact]
    public void A_change_that_fails_is_taken_back_on_the_broker()
    {
        var device = new TaskCompletionSource();
        _hall.Join(panel => panel.AddSetting("fan", false, new() { Apply = (_, _) => device.Task }), mqtt => mqtt.Share("fan"));
        _hall.Test.Patience = TimeSpan.Zero;
        Broker.Publish("hall/value/fan/set", "ON");
        Broker.Retains("hall/value/fan", "true");

        device.SetException(new IOException("no fan"));

        _hall.Shows("fan failed");
        Broker.Hears("hall/value/fan", "false", "true", "false");
    }

    [Fact]
    public void Commands_are_obeyed_in_order_under_its_topic_and_its_group()
    {
        _hall.Join(Amplifier, mqtt =>
        {
            mqtt.Share("volume").Group = "all";
            mqtt.AcceptsKeys = true;
            mqtt.AcceptsNotifications = true;
        });

        Broker.Publish("all/value/volume/set", "10");
        Broker.Publish("hall/press", "clockwise");
        _hall.Shows("Volume 15");
        Broker.Hears("hall/key", """{"event_type":"clockwise"}""");

        Broker.Publish("all/notify", "Doorbell");
        _hall.Shows("Doorbell");
    }

    [Fact]
    public void What_is_not_accepted_is_not_obeyed()
    {
        _hall.Join(Amplifier, mqtt => mqtt.Share("volume"));

        Broker.Publish("hall/notify", "Doorbell");
        Broker.Publish("hall/value/volume/set", "10");
        Broker.Publish("hall/press", "clockwise");
        Broker.Publish("hall/value/volume/set", "20");

        _hall.Shows("Volume 20");
        Assert.Equal([10, 20], _applied);
    }

    [Fact]
    public void A_value_that_has_no_event_is_read_every_ten_seconds()
    {
        var visitors = 1;
        _hall.Join(panel => panel.AddValue("visitors", () => visitors), mqtt => mqtt.Share("visitors"));
        visitors = 2;

        _hall.Test.Advance(Seconds(10));

        Broker.Hears("hall/value/visitors", "1", "2");
    }

    [Fact]
    public void Home_Assistant_is_told_of_each_shared_value()
    {
        _hall.Join(Amplifier, mqtt => mqtt.Share("volume", "room", "cpu.percent"));

        var device = JsonNode.Parse(Broker.Retained[DiscoveryTopic]);

        Assert.Equal("HD44780 16x2", (string)device["device"]["model"]);
        Assert.Equal(
            """{"platform":"number","min":0,"max":100,"step":5,"command_topic":"hall/value/volume/set","name":"Volume","""
            + "\"state_topic\":\"hall/value/volume\",\"unique_id\":\"hall_volume\"}",
            device["components"]["volume"].ToJsonString());
        var sensors = device["components"].AsObject().Select(pair => pair.Value).Where(entity => (string)entity["platform"] == "sensor");
        Assert.Equal(
            ["Room: measurement ", "Cpu percent: measurement %"],
            sensors.Select(sensor => $"{sensor["name"]}: {sensor["state_class"]} {sensor["unit_of_measurement"]}"));
    }

    [Fact]
    public async Task A_reload_keeps_the_connection_and_clears_what_is_no_longer_shared()
    {
        string[] shared = ["volume", "room"];
        _hall.Join(Amplifier, mqtt => mqtt.Share(shared));
        Broker.Retains("hall/value/room", "21.5");

        shared = ["volume"];
        await _hall.Test.Panel.ReloadAsync();

        Broker.Retains("hall/value/room", null);
        Broker.Publish("hall/value/volume/set", "70");
        _hall.Shows("Volume 70");
        Assert.Equal(1, Broker.Logins);
    }

    [Fact]
    public async Task A_reload_with_another_identity_logs_in_again_with_the_new_password()
    {
        var password = Broker.Password = "first";
        _hall.Join(Amplifier, mqtt =>
        {
            mqtt.User = "hall";
            mqtt.PasswordProvider = _ => Task.FromResult(password);
            mqtt.Identity = password;
        });

        password = Broker.Password = "second";
        await _hall.Test.Panel.ReloadAsync();

        Broker.Hears("hall/status", "online", "offline", "online");
        var status = await _hall.Test.Panel.GetStatusAsync();
        Assert.Equal(new($"mqtt://127.0.0.1:{Broker.Port}", "hall", Fault: null), status.Connections["broker"]);
    }

    [Theory]
    [InlineData("pin", "a secret is never sent to the broker.")]
    [InlineData("pin.size", "a secret is never sent to the broker.")]
    [InlineData("pim", "pim is not a known value; did you mean pin?")]
    public void A_secret_or_an_unknown_name_is_logged_and_never_reaches_the_broker(string path, string cause)
    {
        _hall.Join(panel => panel.AddSetting("pin", "1234", new() { IsSecret = true }), mqtt => mqtt.Share(path));

        _hall.Logs($"{path} is not shared with the broker: {cause}");
        Assert.Empty(Broker.Heard($"hall/value/{path}"));
        Assert.DoesNotContain(path, Broker.Retained[DiscoveryTopic]);
    }

    [Fact]
    public async Task A_setting_that_a_reload_makes_secret_leaves_the_broker()
    {
        var isSecret = false;
        _hall.Join(panel => panel.AddSetting("pin", "none", new() { IsSecret = isSecret }), mqtt => mqtt.Share("pin"));

        isSecret = true;
        await _hall.Test.Panel.ReloadAsync();
        await _hall.Test.Panel.GetSetting<string>("pin").SetAsync("1234");

        Broker.Hears("hall/value/pin", "none", "");
    }

    [Fact]
    public void The_broker_can_only_back_out_of_a_secrets_editor()
    {
        _hall.Join(
            panel => panel.Menu = new Menu(new TextItem("PIN", panel.AddSetting("pin", "old", new() { IsSecret = true }))),
            mqtt => mqtt.AcceptsKeys = true);

        Array.ForEach(["enter", "x", "enter"], key => Broker.Publish("hall/press", key));
        _hall.Logs("A message on hall/press is ignored: a secret is being entered.");
        Broker.Publish("hall/press", "back");

        _hall.Shows(">PIN");
        Assert.Equal("old", _hall.Test.Panel.GetSetting<string>("pin").Value);
    }

    [Fact]
    public async Task The_bridge_publishes_and_says_why_it_cannot()
    {
        Broker.Forbidden = "locked";
        _hall.Join(Amplifier);

        await _hall.Bridge.PublishAsync("lamp/set", "ON", retain: true, Stop);
        var refused = await Assert.ThrowsAsync<PanelException>(() => _hall.Bridge.PublishAsync("locked", "ON", cancellationToken: Stop));
        await Assert.ThrowsAsync<ArgumentException>(() => _hall.Bridge.PublishAsync("lamp/#", "ON", cancellationToken: Stop));
        await _hall.Bridge.StopAsync();
        var stopped = await Assert.ThrowsAsync<PanelException>(() => _hall.Bridge.PublishAsync("lamp/set", "OFF", cancellationToken: Stop));

        Broker.Retains("lamp/set", "ON");
        Assert.Equal(["the broker refuses it (NotAuthorized)", "the broker is not connected"], [refused.Message, stopped.Message]);
    }

    [Fact]
    public async Task A_host_says_that_it_is_offline_after_its_panel_has_stopped()
    {
        using var host = new RunningHost(builder => builder.Services
            .AddCharConsole("porch")
            .Configure(panel => panel.CustomDisplay = new Blackboard())
            .WithMqtt(_hall.Url));
        var status = $"charconsole/{Environment.MachineName}-porch/status";
        Broker.Retains(status, "online");
        Assert.Null(host.Services.GetRequiredKeyedService<MqttBridge>("porch").Fault);

        await host.StopAsync();

        Assert.Equal(["online", "offline"], Broker.Heard(status));
    }

    [Fact]
    public void Bad_options_are_refused_with_their_cause()
    {
        using var bridge = new MqttBridge();
        var url = _hall.Url;

        Assert.StartsWith("The broker must be such as", Cause(() => new(new("http://127.0.0.1"))));
        Assert.StartsWith("The broker must be such as", Cause(() => new(new("mqtt://me:word@127.0.0.1"))));
        Assert.StartsWith("Topic is not valid: a topic that is published to", Cause(() => new(url) { Topic = "a/+" }));
        Assert.Equal("Group cannot start with $ or end with /.", Cause(() => new(url) { Group = "all/" }));
        Assert.StartsWith("Group is for what several panels obey", Cause(() => new(url) { Topic = "a", Group = "a" }));
        Assert.StartsWith("CaFile is for TLS", Cause(() => new(url) { CaFile = "ca.pem" }));
        Assert.Equal("A password needs a user.", Cause(() => new(url) { Password = "word" }));
        Assert.StartsWith("\"a/b\" cannot be shared", Cause(() => new MqttOptions(url).Share("a/b")));

        string Cause(Func<MqttOptions> options) => Assert.Throws<ArgumentException>(() => bridge.AddTo(new(), options())).Message;
    }

    private void Amplifier(PanelOptions panel)
    {
        var volume = panel.AddSetting("volume", 40, new() { Min = 0, Max = 100, Step = 5, Apply = Apply });
        panel.AddSource("room", _ => Task.FromResult(21.5), every: Seconds(5));
        panel.Screens = [new Screen(new Row(() => $"Volume {volume.Value}"))];
        panel.Keys[Clockwise] = new ActionItem("Louder", _ => volume.SetAsync(volume.Value + 5));

        Task Apply(int value, CancellationToken stop)
        {
            _applied.Add(value);
            return Task.CompletedTask;
        }
    }
}
