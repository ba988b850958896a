namespace CharConsole.Tests.Mqtt;

/// <summary>Values that come from topics.</summary>
public sealed class TopicValueTests : IDisposable
{
    private readonly HousePanel _house = new();

    public TopicValueTests() => Broker.Start();

    private TestBroker Broker => _house.Broker;

    public void Dispose() => _house.Dispose();

    [Theory]
    [InlineData("", "21.50", "{{ v }} {{ v | plus: 1 }}", "21.50 22.5")]
    [InlineData("", """{"temperature":27.3,"on":true}""", "{{ v.temperature }} {{ v.on }}", "27.3 true")]
    [InlineData("", "{{ 1 }}\u001b[2J$(id)", "{{ v }}", "{{ 1 }}$(id)")]
    [InlineData(", type = 'pairs'", "a=1", "{{ v.a }}", "1")]
    public void A_retained_message_is_read_as_any_source_is(string keys, string payload, string template, string row)
    {
        Broker.Publish("a/b", payload, retain: true);
        _house.Join($"[values]\nv = {{ mqtt = 'a/b'{keys} }}\n[[screen]]\nrows = ['{template}']");
        _house.Shows(row);
    }

    [Fact]
    public void A_wildcard_gives_an_object_in_the_order_of_its_names_and_an_empty_message_takes_one_out()
    {
        Join("v = { mqtt = 'home/+/temperature' }", "{% for room in v %}{{ room[0] }}={{ room[1] }} {% endfor %}");
        Broker.Publish("home/loft/temperature", "17");
        Broker.Publish("home/den/humidity", "50");
        Broker.Publish("home/den/temperature", "21");
        _house.Shows("den=21 loft=17");
        Broker.Publish("home/den/temperature", "");
        _house.Shows("loft=17");
    }

    [Fact]
    public void Two_wildcards_nest_and_the_last_may_hold_slashes()
    {
        Join("v = { mqtt = '+/z/#' }", """{{ v.up["a/b"].t }} {{ v.down.c }}""");
        Broker.Publish("up/z/a/b", """{"t":1}""");
        Broker.Publish("down/z/c", "2");
        _house.Shows("1 2");
    }

    [Fact]
    public void Without_its_broker_a_value_is_nil_at_once_or_when_it_has_been_kept_long_enough()
    {
        Join("a = { mqtt = 'a' }\nb = { mqtt = 'a', keep = '1m' }", "a={{ a }} b={{ b }}");
        Broker.Publish("a", "5");
        _house.Shows("a=5 b=5");

        Broker.Dispose();
        _house.Shows("a= b=5");
        Eventually.Equal("the broker is not connected", () => _house.FaultOf("b"));
        Assert.True(_house.Awaits("a= b=", _house.Panel.Shown, step: 5) >= TimeSpan.FromMinutes(1));
        Assert.DoesNotContain(_house.Log.Lines, line => line.Contains("The value"));
    }

    [Fact]
    public void What_was_kept_lapses_though_the_broker_is_back_unless_it_is_heard_again()
    {
        Join("v = { mqtt = 'r/+', keep = '10m' }", "{{ v.a }},{{ v.b }}");
        Broker.Publish("r/a", "1");
        Broker.Publish("r/b", "2");
        _house.Shows("1,2");

        Broker.Dispose();
        Eventually.Equal("the broker is not connected", () => _house.FaultOf("v"));
        Broker.Start();
        _house.Reconnects();
        Broker.Retains("hall/status", "online");
        Broker.Publish("r/b", "3");
        _house.Shows("1,3");
        _house.Awaits(",3", _house.Panel.Shown, step: 5);
    }

    [Fact]
    public void With_a_timeout_the_same_message_rings_a_bell_each_time_even_if_it_is_taken_back_at_once()
    {
        Join("v = { mqtt = 'bell', timeout = '2s' }\n[[alert]]\nwhen = 'v == 1'\nshow = '1h'\nrows = ['Ding']", "idle {{ v }}");
        Broker.Publish("bell", "1");
        _house.Shows("Ding");
        _house.Press("enter");
        _house.Awaits("idle", _house.Panel.Shown);
        Assert.Equal("no message for 2s", _house.FaultOf("v"));

        Broker.Publish("bell", "1");
        Broker.Publish("bell", "0");
        _house.Shows("Ding");
    }

    [Theory]
    [InlineData(", type = 'number'", 1, "its output is not a number")]
    [InlineData("", (1 << 20) + 1, "a message is past the limit of 1 MB")]
    [InlineData("", 5 << 20, "a message is past the limit of 1 MB")]
    public void A_bad_message_makes_it_nil_and_is_logged_once(string keys, int length, string cause)
    {
        Join($"v = {{ mqtt = 'a'{keys} }}", "v={{ v }}");
        Broker.Publish("a", "1");
        _house.Shows("v=1");
        Broker.Publish("a", new('x', length));
        _house.Shows("v=");
        Assert.Equal(cause, _house.FaultOf("v"));

        Broker.Publish("a", new('y', length));
        Broker.Publish("a", "2");
        _house.Shows("v=2");
        Assert.Equal([$"The value v is failing: {cause}."], _house.Log.Lines.Skip(1));
    }

    [Fact]
    public void Too_many_topics_give_nil_and_not_some_of_them()
    {
        Join("v = { mqtt = 'a/+' }", "n={{ v.size }}");
        Enumerable.Range(0, 1000).ToList().ForEach(number => Broker.Publish($"a/{number}", "1"));
        _house.Shows("n=1000");
        Broker.Publish("a/more", "1");
        _house.Shows("n=");
        Assert.Equal("its topics are past the limit of 1000, or of 1 MB together", _house.FaultOf("v"));
    }

    [Fact]
    public void A_flood_ends_on_its_last_message()
    {
        Join("v = { mqtt = 'a' }", "{{ v }}");
        Enumerable.Range(1, 3000).ToList().ForEach(number => Broker.Publish("a", $"{number}"));
        _house.Shows("3000");
    }

    [Fact]
    public void A_subscription_that_is_refused_says_so()
    {
        Broker.Forbidden = "a";
        Join("v = { mqtt = 'a' }\nw = { mqtt = 'b' }", "{{ v }}");
        Eventually.Equal("the broker refuses the subscription (NotAuthorized)", () => _house.FaultOf("v"));
        Eventually.Equal("no message yet", () => _house.FaultOf("w"));
    }

    [Fact]
    public void A_reload_keeps_the_connection_and_what_was_heard_and_subscribes_to_what_is_new()
    {
        Broker.Publish("b", "old", retain: true);
        Join("v = { mqtt = 'a' }", "{{ v }}");
        Broker.Publish("a", "1");
        _house.Shows("1");

        _house.Reload(_house.Head + "[values]\nv = { mqtt = 'a' }\nw = { mqtt = 'b' }\n[[screen]]\nrows = ['{{ v }} {{ w }}']");
        _house.Shows("1 old");
        Broker.Publish("a", "2");
        _house.Shows("2 old");
        Assert.Equal(1, Broker.Logins);
    }

    [Fact]
    public void Render_reads_what_is_retained_beside_a_running_panel_and_publishes_nothing()
    {
        Broker.Publish("a", "7", retain: true);
        Join("v = { mqtt = 'a' }\n[keys]\nup = { publish = { topic = 'out', payload = 'v{{ v }}' } }", "{{ v }}");
        using var cli = new Sandbox();
        var rendered = cli.Run("render", _house.Folder["house.toml"], "--keys", "up");

        Assert.Equal((0, "would publish: out v7\n|7               |\n|                |\n", ""), rendered);
        Assert.Null(_house.Fault);
        Assert.Empty(Broker.Heard("out"));
    }

    private void Join(string values, string row) => _house.Join($"[values]\n{values}\n[[screen]]\nrows = ['{row}']");
}
