namespace CharConsole.Tests.Mqtt;

/// <summary>What the broker can see and do.</summary>
public sealed class SharingTests : IDisposable
{
    private const string Volume = "[values]\nvolume = { default = 40, min = 0, max = 100, step = 5, run = 'echo $VALUE >>ran' }\n";
    private const string Knob = "[keys]\nknob = { number = 'volume' }";
    private const string Screen = "[[screen]]\nrows = ['{{ volume }}']\n";

    private readonly HousePanel _house = new();

    public SharingTests() => Broker.Start();

    private TestBroker Broker => _house.Broker;

    public void Dispose() => _house.Dispose();

    [Fact]
    public void A_shared_setting_goes_both_ways_and_runs_its_action()
    {
        _house.Join($"share = ['volume', 'twice']\n{Volume}twice = {{ value = 'volume | times: 2' }}\n{Screen}{Knob}");
        Broker.Retains("hall/value/volume", "40");
        _house.Press("clockwise");
        Broker.Retains("hall/value/volume", "45");
        Eventually.Equal("45\n", Ran);

        Broker.Publish("hall/value/volume/set", "70");
        _house.Shows("70");
        Broker.Retains("hall/value/twice", "140");
        Eventually.Equal("45\n70\n", Ran);
    }

    [Theory]
    [InlineData("105", "volume must be from 0 to 100")]
    [InlineData("42", "volume must be in steps of 5 from 0")]
    [InlineData("$(id)", "volume must be a number, as its default is")]
    [InlineData("", "volume must be a number, as its default is")]
    public void A_value_that_it_cannot_have_is_refused_and_the_true_one_is_sent_again(string payload, string cause)
    {
        _house.Join($"share = ['volume']\n{Volume}{Screen}");
        Broker.Publish("hall/value/volume/set", payload);
        _house.Logs($"A message on hall/value/volume/set is ignored: {cause}.");
        Broker.Hears("hall/value/volume", "40", "40");
        Assert.Null(Ran());
    }

    [Fact]
    public void A_change_whose_action_fails_is_taken_back_on_the_broker_too()
    {
        _house.Join("share = ['fan']\n[values]\nfan = { default = false, run = 'while [ ! -e go ]; do sleep 0.01; done; exit 1' }");
        Broker.Publish("hall/value/fan/set", "ON");
        Broker.Retains("hall/value/fan", "true");
        _house.Folder.Write("go", "");
        _house.Shows("   fan failed", " exit status 1");
        Broker.Hears("hall/value/fan", "false", "true", "false");
    }

    [Fact]
    public void A_followed_value_is_published_even_if_it_is_the_default()
    {
        _house.Join("share = ['fan']\n[values]\nreal = { mqtt = 'fan' }\nfan = { default = false, follow = 'real' }");
        Broker.Publish("fan", "OFF");
        Broker.Hears("hall/value/fan", "", "false");
    }

    [Fact]
    public void A_failed_change_leaves_a_setting_unknown_that_had_yet_to_follow()
    {
        _house.Join("""
            share = ['fan']
            [values]
            real = { mqtt = 'fan' }
            fan = { default = false, follow = 'real', run = 'while [ ! -e go ]; do sleep 0.01; done; exit 1' }
            """);
        Broker.Publish("hall/value/fan/set", "ON");
        Broker.Retains("hall/value/fan", "true");
        _house.Folder.Write("go", "");
        _house.Shows("   fan failed", " exit status 1");
        Broker.Hears("hall/value/fan", "", "true", "");
    }

    [Fact]
    public void What_is_neither_shared_nor_accepted_is_neither_seen_nor_obeyed()
    {
        const string Both = "[[screen]]\nrows = ['{{ volume }} {{ mark }}']\n";
        _house.Join($"share = ['mark']\ndiscovery = false\n{Volume}mark = 0\n{Both}{Knob}");
        Broker.Publish("hall/value/volume/set", "70");
        Broker.Publish("hall/notify", "Hello");
        Broker.Publish("hall/press", "clockwise");
        Broker.Publish("hall/value/mark/set", "1");

        _house.Shows("40 1");
        Assert.Equal(["hall/status", "hall/value/mark"], Broker.Retained.Keys.Order());
    }

    [Theory]
    [InlineData("hall")]
    [InlineData("all")]
    public void Commands_come_under_its_own_topic_and_its_groups(string root)
    {
        _house.Join($"group = 'all'\nshare = ['volume']\naccept = ['notify', 'keys']\n{Volume}{Screen}{Knob}");
        Broker.Publish($"{root}/value/volume/set", "10");
        Broker.Publish($"{root}/press", "Clockwise\n");
        _house.Shows("15");
        Broker.Publish($"{root}/notify", "{{ 1 }}\u001b[2J");
        _house.Shows("    {{ 1 }}");
    }

    [Fact]
    public void A_retained_command_a_long_one_and_an_unknown_key_are_ignored()
    {
        Broker.Publish("hall/value/volume/set", "10", retain: true);
        _house.Join($"share = ['volume']\naccept = ['notify', 'keys']\n{Volume}{Screen}{Knob}");
        Broker.Publish("hall/notify", new('x', 4097));
        Broker.Publish("hall/press", "entr");
        Broker.Publish("hall/press", "clockwise");

        _house.Shows("45");
        string[] ignored =
        [
            "A message on hall/value/volume/set is ignored: it is retained, and would run again at each connection.",
            "A message on hall/notify is ignored: it is past the limit of 4 KB.",
            "A message on hall/press is ignored: entr is not a key that anything is bound to; did you mean enter?",
        ];
        Assert.Equal(ignored, _house.Log.Lines.Skip(1));
    }

    [Fact]
    public void A_setting_that_publishes_to_its_own_group_comes_to_rest()
    {
        const string Mode = "[values]\nmode = { default = 'a', publish = { topic = 'all/value/mode/set' } }";
        _house.Join($"group = 'all'\nshare = ['mode']\naccept = ['notify']\n{Mode}");
        Broker.Publish("hall/value/mode/set", "b");
        Broker.Hears("all/value/mode/set", "b");
        Broker.Retains("hall/value/mode", "b");
        Broker.Publish("all/notify", "last");
        _house.Shows("      last");
        Assert.Equal(["b"], Broker.Heard("all/value/mode/set"));
    }

    [Fact]
    public void Keys_go_out_from_a_screen_and_when_bound_but_never_from_an_editor()
    {
        _house.Join("""
            [values]
            name = ''
            [[screen]]
            rows = ['page']
            [menu]
            items = [{ label = 'Name', text = 'name' }, { label = 'Other', value = '1' }]
            [keys]
            play = { set = { name = '' } }
            hold_play = { set = { name = '' } }
            """);
        _house.Press("down,x,hold_play,enter,down,up,play,enter,x,clockwise,play,back,back,counterclockwise");

        string[] keys = ["down", "hold_play", "enter", "play", "counterclockwise"];
        Broker.Hears("hall/key", [.. keys.Select(key => $$"""{"event_type":"{{key}}"}""")]);
        Assert.DoesNotContain("hall/key", Broker.Retained.Keys);
    }

    [Fact]
    public void The_broker_cannot_type_a_secret()
    {
        _house.Join("""
            accept = ['keys']
            [values]
            pin = { default = 'old', secret = true }
            [[screen]]
            rows = ['{% if pin == "old" %}as it was{% endif %}']
            [menu]
            items = [{ label = 'PIN', text = 'pin' }]
            """);
        Array.ForEach(["enter", "enter", "x", "enter", "back", "back"], key => Broker.Publish("hall/press", key));
        _house.Logs("A message on hall/press is ignored: a secret is being entered.");
        _house.Shows("as it was");
    }

    [Theory]
    [InlineData("topic = 'out', payload = '{\"state\":\"TOGGLE\"}'", "out", """{"state":"TOGGLE"}""")]
    [InlineData("topic = 'out/{{ n }}', payload = { a = '{{ t }}', b = { value = 'n' } }", "out/2", """{"a":"\"x","b":2}""")]
    [InlineData("topic = 'out', payload = 5", "out", "5")]
    [InlineData("topic = 'out'", "out", "")]
    public void Publish_sends_a_template_or_a_table(string keys, string topic, string payload)
    {
        _house.Join($"[values]\nn = 2\nt = '\"x'\n[keys]\nup = {{ publish = {{ {keys} }} }}");
        _house.Press("up");
        Broker.Hears(topic, payload);
        Assert.DoesNotContain(topic, Broker.Retained.Keys);
    }

    [Fact]
    public void Publish_sends_the_edited_value_unless_told_and_may_have_it_retained()
    {
        _house.Join("[values]\nvolume = { default = 1, publish = { topic = 'out', retain = true } }\n" + Knob);
        _house.Press("clockwise");
        Broker.Retains("out", "2");
    }

    [Theory]
    [InlineData("locked", "the broker refuses it (NotAuthorized)")]
    [InlineData("{{ wild }}", "a topic that is published to cannot have the wildcards + or #")]
    public void A_publish_that_fails_says_why_and_keeps_the_connection(string topic, string cause)
    {
        Broker.Forbidden = "locked";
        _house.Join($"[values]\nwild = '#'\n[keys]\nup = {{ publish = {{ topic = '{topic}' }} }}");
        _house.Press("up");
        _house.Logs($"up failed: {cause}");
        Assert.Null(_house.Fault);
    }

    [Fact]
    public void A_value_that_only_happens_to_equal_a_secret_is_published()
    {
        _house.Join("[values]\npin = { default = '2', secret = true }\nvolume = { default = 1, publish = { topic = 'o' } }\n" + Knob);
        _house.Press("clockwise");
        Broker.Hears("o", "2");
    }

    [Fact]
    public void What_does_not_say_when_it_changes_is_sent_every_ten_seconds()
    {
        _house.Join("share = ['second']\n[values]\nsecond = { value = \"now | date: '%S'\" }");
        _house.Panel.Advance(TimeSpan.FromSeconds(10));
        Broker.Hears("hall/value/second", "00", "10");
    }

    private string Ran() => File.Exists(_house.Folder["ran"]) ? File.ReadAllText(_house.Folder["ran"]) : null;
}
