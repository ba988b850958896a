using System.Text.Json.Nodes;

namespace CharConsole.Tests.Mqtt;

/// <summary>What Home Assistant is told.</summary>
public sealed class DiscoveryTests : IDisposable
{
    private const string Topic = "homeassistant/device/hall/config";
    private const string Two = "[values]\na = { default = 1, min = 0, max = 9 }\nb = 'x'\n";

    private readonly HousePanel _house = new();

    public DiscoveryTests() => Broker.Start();

    private TestBroker Broker => _house.Broker;

    public void Dispose() => _house.Dispose();

    [Fact]
    public void A_panel_is_one_device_whose_root_has_only_keys_that_are_allowed()
    {
        _house.Join("accept = ['notify']\n[input]\nbuttons = { enter = 4, scene = 5 }\n[keys]\nhold_scene = { run = 'true' }");
        var root = Described();

        Assert.Equal(["device", "origin", "availability_topic", "components"], root.Select(pair => pair.Key));
        Assert.StartsWith("""{"identifiers":["hall"],"name":"hall","model":"HD44780 16x2",""", root["device"].ToJsonString());
        Assert.Equal("hall/status", (string)root["availability_topic"]);
        Assert.Equal("platform=notify name= command_topic=hall/notify unique_id=hall_-notify", Flat("-notify"));
        Assert.Equal("hall/key", (string)root["components"]["-key"]["state_topic"]);
        var types = root["components"]["-key"]["event_types"].AsArray().Select(type => (string)type).ToHashSet();
        Assert.Superset(new HashSet<string> { "enter", "hold_enter", "clockwise", "scene", "hold_scene" }, types);
    }

    [Theory]
    [InlineData("{ default = 20.0, min = 5, max = 30, step = 0.5 }", "platform=number min=5 max=30 step=0.5", "20.0")]
    [InlineData("3", "platform=number min=-1000000000 max=1000000000 step=1", "3")]
    [InlineData("true", "platform=switch payload_on=true payload_off=false", "true")]
    [InlineData("'eco'", "platform=text", "eco")]
    [InlineData("{ default = 1.0, options = [0.5, 1] }", """platform=select options=["0.5","1"]""", "1")]
    public void A_shared_setting_is_a_control_of_its_kind(string setting, string control, string state)
    {
        _house.Join($"share = ['my_x']\n[values]\nmy_x = {setting}");
        const string Rest = "command_topic=hall/value/my_x/set name=My x state_topic=hall/value/my_x unique_id=hall_my_x";
        Assert.Equal($"{control} {Rest}", Flat("my_x"));
        Broker.Retains("hall/value/my_x", state);
    }

    [Fact]
    public void Other_values_are_sensors_with_one_for_each_field_of_a_built_in()
    {
        _house.Join("share = ['memory', 'host.uptime', 'song']\n[values]\nsong = { mqtt = 'song' }");
        var components = Described()["components"].AsObject().Select(pair => pair.Value).ToDictionary(value => (string)value["name"]);

        Assert.Equal(["Memory percent", "Memory used", "Memory free", "Memory total", "Host uptime", "Song", "Key"], components.Keys);
        Assert.Equal("{{ value_json['free'] if value else 'None' }}", (string)components["Memory free"]["value_template"]);
        Assert.Equal(["%", "B", "B", "B", "s", null, null], components.Values.Select(value => (string)value["unit_of_measurement"]));
        Assert.True((long)JsonNode.Parse(Broker.Retained["hall/value/memory"])["total"] > 0);
        Assert.Equal("platform=sensor value_template={{ (value or 'None')[:255] }} name=Song", Flat("song").Split(" state_topic")[0]);
    }

    [Fact]
    public void When_Home_Assistant_starts_it_gets_the_description_and_the_states_again()
    {
        _house.Join($"share = ['a']\n{Two}");
        Broker.Publish("homeassistant/status", "online");
        Broker.Hears("hall/value/a", "1", "1");
        Assert.Equal(["a:number -key:event", "a:number -key:event"], Descriptions());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_leaves_the_file_leaves_Home_Assistant_and_the_broker(bool whileStopped)
    {
        _house.Join($"share = ['a', 'b']\n{Two}");
        var next = _house.Head + "share = ['a']\n" + Two.Replace("min = 0, max = 9", "options = [1, 2]");
        if (whileStopped)
        {
            _house.Stop();
            Broker.Retains("hall/status", "offline");
            _house.Run(next);
        }
        else
        {
            _house.Reload(next);
        }

        Broker.Retains("hall/value/b", null);
        Eventually.True(() => Descriptions() is [.., "a:select -key:event"] all && all.Contains("a:number- -key:event b:text-"));
    }

    [Fact]
    public void Turning_discovery_off_takes_the_device_away()
    {
        _house.Join($"share = ['a']\n{Two}");
        _house.Stop();
        _house.Run(_house.Head + $"discovery = false\nshare = ['a']\n{Two}");
        Broker.Retains(Topic, null);
        Broker.Retains("hall/value/a", "1");
    }

    [Theory]
    [InlineData("[display]\nmodel = 'lcd1602'", "")]
    [InlineData("HEAD\ndiscovery = 'ha'", "ha/device/porch/config porch/status")]
    public void A_reload_to_another_topic_or_to_no_broker_leaves_nothing_behind(string next, string left)
    {
        _house.Join($"share = ['a']\n{Two}");
        _house.Reload(next.Replace("HEAD", _house.Head.Replace("'hall'", "'porch'")));
        Eventually.Equal(left, () => string.Join(' ', Broker.Retained.Keys.Order()));
    }

    [Fact]
    public void Options_from_a_list_follow_it()
    {
        _house.Join("share = ['a']\n[values]\nlist = { mqtt = 'list' }\na = { default = 'x', options = 'list' }");
        Broker.Publish("list", """["x","y"]""");
        Eventually.True(() => Flat("a").Contains("""options=["x","y"]"""));
    }

    private JsonObject Described() => JsonNode.Parse(Broker.Retained[Topic]).AsObject();

    private string Flat(string component) => string.Join(' ', Described()["components"][component].AsObject().Select(pair =>
        $"{pair.Key}={(pair.Value is JsonArray list ? list.ToJsonString() : pair.Value)}"));

    // Each message's components and their platforms, with a hyphen after one that is bare.
    private string[] Descriptions() => Array.ConvertAll(Broker.Heard(Topic), message => string.Join(
        ' ',
        JsonNode.Parse(message)["components"].AsObject().Select(pair =>
            $"{pair.Key}:{pair.Value["platform"]}{(pair.Value.AsObject().Count == 1 ? "-" : "")}")));
}
