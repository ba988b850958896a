using CharConsole.Mqtt.Protocol;
using MqttPlan = CharConsole.Mqtt.Options.MqttPlan;

namespace CharConsole.Tests.Mqtt;

public sealed class MistakeTests
{
    private const string Head = "[mqtt]\nbroker = 'mqtt://127.0.0.1:1'\n";
    private const string Pin = "[values]\npin = { default = '', secret = true }\n";
    private const string Tokens = Pin + "tokens = { command = ['echo', '{{ pin }}'] }\n";
    private const string EachToken = "[[menu.items]]\neach = 'tokens'\nlabel = 'T'\n";
    private const string GivenAway = "this would give away pin, and a secret is never sent to the broker";

    [Theory]
    [InlineData("[mqtt]", "[mqtt] needs broker")]
    [InlineData("[mqtt]\nbroker = 'hub'", "broker must be such as")]
    [InlineData("[mqtt]\nbroker = 'mqtt://me:word@hub'", "a login belongs in user and password")]
    [InlineData("[mqtt]\nbroker = 'ws://hub'", "broker must be such as")]
    [InlineData("[values]\nv = { mqtt = 'a' }", "a value from mqtt needs an [mqtt] table")]
    [InlineData("[keys]\nup = { publish = { topic = 'a' } }", "publish needs an [mqtt] table")]
    [InlineData(Head + "ca = 'ca.pem'", "ca is for TLS")]
    [InlineData(Head + "password = 'x'", "needs a user for its password")]
    [InlineData(Head + "topic = 'a/#'", "cannot have the wildcards")]
    [InlineData(Head + "topic = 'a/'", "cannot start with $ or end with /")]
    [InlineData(Head + "topic = 'a/{{ host.name }}'", "is no template")]
    [InlineData(Head + "topic = 'a'\ngroup = 'a'", "make it another than topic")]
    [InlineData(Head + "accept = ['key']", "did you mean keys?")]
    [InlineData(Head + "share = ['cpo']", "did you mean cpu?")]
    [InlineData(Head + "share = ['cpu.precent']", "did you mean percent?")]
    [InlineData(Head + "share = [\"disk['/']\"]", "share takes names")]
    [InlineData(Head + "[values]\nv = { mqtt = 'a/#/b' }", "# can only be the last level")]
    [InlineData(Head + "[values]\nv = { mqtt = 'a+' }", "a wildcard is a whole level")]
    [InlineData(Head + "[values]\nv = { mqtt = '' }", "a topic has from 1 to 1000 characters")]
    [InlineData(Head + "[values]\nv = { mqtt = 'a', every = '1s' }", "every does not apply to a value from mqtt")]
    [InlineData(Head + "[keys]\nup = { publish = { payload = 'a' } }", "publish needs topic")]
    [InlineData(Head + "[keys]\nup = { publish = { topic = 'a', payload = { p = { env = 'P' } } } }", "a secret is never sent")]
    [InlineData(Head + "user = 'u'\npassword = { value = 'pin' }\n" + Pin, "password comes from env or file")]
    [InlineData(Head + "share = ['pin']\n" + Pin, GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Pin + "v = { value = 'pin' }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Pin + "v = { default = '', follow = 'pin' }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Pin + "v = { command = ['echo', '{{ pin }}'] }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Pin + "v = ''\n[keys]\nup = { set = { v = '{{ pin }}' } }", GivenAway)]
    [InlineData(Head + Pin + "[keys]\nup = { publish = { topic = 'a/{{ pin }}' } }", GivenAway)]
    [InlineData(Head + Pin + "[keys]\nup = { publish = { topic = 'a', payload = { p = { value = 'pin' } } } }", GivenAway)]
    [InlineData(Head + Pin + "[keys]\nup = { publish = { topic = 'a', payload = '{% assign pin = pin %}{{ pin }}' } }", GivenAway)]
    [InlineData(Head + Pin + "[menu]\nitems = [{ label = 'P', text = 'pin', publish = { topic = 'a' } }]", GivenAway)]
    [InlineData(Head + Pin + "v = { default = '', publish = { topic = 'a' } }\n[keys]\nup = { set = { v = '={{ pin }}' } }", GivenAway)]
    [InlineData(Head + Tokens + EachToken + "publish = { topic = 'a' }", GivenAway)]
    [InlineData(Head + Tokens + EachToken + "publish = { topic = 'a', payload = '{{ item }}' }", GivenAway)]
    [InlineData(Head + Tokens + EachToken + "items = [{ each = 'item', label = 'U', publish = { topic = 'a' } }]", GivenAway)]
    [InlineData(Head + Tokens + "[[screen]]\neach = 'tokens'\nrows = ['x']\nkeys = { up = { publish = { topic = 'a' } } }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Tokens + "v = ''\n" + EachToken + "set = { v = '{{ item }}' }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Tokens + "v = { default = '', options = 'tokens' }", GivenAway)]
    [InlineData(Head + "share = ['v']\n" + Tokens + "v = ''\n[keys]\nup = { choice = 'v', options = 'tokens' }", GivenAway)]
    public void A_mistake_is_one_fault(string text, string message) => Assert.Contains(message, Assert.Single(Toml.Diagnostics(text)));

    [Theory]
    [InlineData(Tokens + EachToken + "publish = { topic = 'a', payload = 'chosen' }")]
    [InlineData(Pin + "[menu]\nitems = [{ label = 'P', text = 'pin', publish = { topic = 'a', payload = 'changed' } }]")]
    public void A_message_beside_a_secret_that_has_none_of_it_is_allowed(string text) => Assert.Empty(Toml.Diagnostics(Head + text));

    [Theory]
    [InlineData("mqtt://hub", "mqtt://hub:1883")]
    [InlineData("MQTTS://hub/", "mqtts://hub:8883")]
    [InlineData("mqtt://[::1]:7", "mqtt://[::1]:7")]
    public void A_broker_has_its_usual_port_and_a_panel_a_topic_of_its_own(string written, string url)
    {
        var options = Toml.Parse($"[mqtt]\nbroker = '{written}'").Describe(new(), new(TimeProvider.System));
        var plan = new MqttPlan(options, "test");
        Assert.Equal((url, $"charconsole/{Environment.MachineName}-test"), ($"{plan.Broker}", plan.Topic));
    }

    [Theory]
    [InlineData("a/b", "a/b", "")]
    [InlineData("a/b", "a/b/c", null)]
    [InlineData("a/+", "a/b/c", null)]
    [InlineData("+/+", "/b", ",b")]
    [InlineData("a/#", "a", "")]
    [InlineData("a/#", "ab", null)]
    [InlineData("+/#", "a/b/c", "a,b/c")]
    [InlineData("#", "$SYS/up", null)]
    [InlineData("$SYS/+", "$SYS/up", "up")]
    public void A_filter_matches_as_the_protocol_says(string filter, string topic, string matched) =>
        Assert.Equal(matched, TopicFilter.Match(filter, topic) is { } names ? string.Join(',', names) : null);

    [Fact]
    public void Names_in_other_letters_have_ids_of_their_own()
    {
        Assert.Equal("charconsole_hall-1", MqttPlan.ToId("charconsole/hall-1"));
        Assert.Matches("^a_____[0-9a-f]{8}$", MqttPlan.ToId("a/зал"));
        Assert.NotEqual(MqttPlan.ToId("a/зал"), MqttPlan.ToId("a/сад"));
    }
}
