namespace CharConsole.Tests.Overlap;

/// <summary>A value has one spelling and keeps its type, whichever way it comes in and goes out.</summary>
public sealed class SpellingTests
{
    private const string Gain = """
        [values]
        typed = { file = "typed" }
        gain = { default = 1, run = ["mixer", "{{ gain }}"] }
        [keys]
        copy = { set = { gain = "{{ typed }}" } }
        [[screen]]
        rows = ["Gain {{ gain }}"]
        """;

    [Theory]
    [InlineData("+7", "7")]
    [InlineData("007", "7")]
    [InlineData("2e1", "20")]
    [InlineData("2.50", "2.5")]
    [InlineData("3.0", "3")]
    [InlineData("-0", "0")]
    [InlineData(".5", "0.5")]
    [InlineData("0.123456", "0.123456")]
    public void A_number_from_set_or_from_a_set_action_has_one_spelling(string typed, string spelt)
    {
        var fromOutside = new StandInPanel(Gain);
        var fromKey = new StandInPanel(Gain, $"typed={typed}");

        fromOutside.Panel.Set("gain", typed);
        fromKey.Panel.Press("copy");

        Assert.All([fromOutside, fromKey], desk =>
        {
            desk.Panel.Shows($"Gain {spelt}");
            Assert.Equal([$"run: VALUE={spelt} mixer {spelt}"], desk.Actions);
            Assert.Equal(spelt, desk.Panel.Get("gain"));
        });
    }

    [Theory]
    [InlineData("1", "+08", "8")]
    [InlineData("1.0", "8", "8.0")]
    [InlineData("1.0", "8.250", "8.25")]
    [InlineData("false", "ON", "true")]
    public void A_value_from_the_broker_has_that_spelling_everywhere(string start, string typed, string spelt)
    {
        using var house = new HousePanel();
        house.Broker.Start();
        house.Join($$$"""
            share = ["gain"]
            [values]
            gain = { default = {{{start}}}, run = 'echo $VALUE >ran', publish = { topic = "mix", payload = { gain = { value = "gain" } } } }
            [[screen]]
            rows = ["{{ gain }}"]
            """);

        house.Broker.Publish("hall/value/gain/set", typed);

        house.Broker.Hears("mix", $$"""{"gain":{{spelt}}}""");
        house.Shows(spelt);
        house.Awaits(spelt, () => house.Broker.Retained.GetValueOrDefault("hall/value/gain"), step: 0.1);
        Assert.Equal(spelt, File.ReadAllText(house.Folder["ran"]).Trim());
    }

    [Theory]
    [InlineData("enter,clockwise,enter", "62.745098039215684", 1, "63")]
    [InlineData("enter,counterclockwise,enter", "62.745098039215684", 1, "62")]
    [InlineData("enter,clockwise,enter", "0.7000000000000001", 0.1, "0.8")]
    [InlineData("enter,counterclockwise,enter", "0.7000000000000001", 0.1, "0.6")]
    [InlineData("enter,clockwise,enter", "0.7999999999999999", 0.1, "0.9")]
    [InlineData("louder", "62.745098039215684", 1, "63")]
    [InlineData("louder", "0.7999999999999999", 0.1, "0.9")]
    public void A_step_from_a_followed_number_sends_the_number_that_is_shown(string keys, string reading, double step, string sent)
    {
        var desk = new StandInPanel(
            $$"""
            [values]
            meter = { file = "meter" }
            gain = { default = 0, follow = "meter", run = "mixer" }
            [keys]
            louder = { number = "gain", step = {{step}} }
            [menu]
            items = [{ label = "Gain", number = "gain", step = {{step}} }]
            """,
            $"meter={reading}");

        desk.Panel.Press([.. keys.Split(',').Select(key => new KeyPress(key))]);

        Assert.Equal([$"run: VALUE={sent} mixer"], desk.Actions);
        desk.Panel.Shows($">Gain{sent,11}");
    }

    [Theory]
    [InlineData("\"1024\"")]
    [InlineData("\"1.50\"")]
    [InlineData("\"true\"")]
    [InlineData("1024")]
    [InlineData("true")]
    public void A_field_of_a_message_keeps_its_json_type(string json)
    {
        using var house = new HousePanel();
        using var server = new WebServer(_ => (200, ""));
        house.Broker.Start();
        house.Broker.Publish("parcels", $$"""[{"code":{{json}}}]""", retain: true);
        house.Join($$$"""
            [values]
            parcels = { mqtt = "parcels" }
            first = { value = "parcels | map: 'code' | first" }
            [[menu.items]]
            each = "parcels"
            label = "Collect"
            run = 'echo "$ITEM" >item'
            post = "{{{server.Url}}}"
            body = { code = { value = "item.code" } }
            publish = { topic = "taken", payload = { code = { value = "first" } } }
            """);
        house.Shows(">Collect");

        house.Press("enter");

        var expected = $$"""{"code":{{json}}}""";
        house.Broker.Hears("taken", expected);
        Assert.Equal(expected, Assert.Single(server.Requests).Body);
        Assert.Equal(expected, File.ReadAllText(house.Folder["item"]).Trim());
        Assert.Equal($"[{expected}]", house.Panel.Get("parcels"));
    }

    [Fact]
    public void A_text_setting_of_digits_stays_text()
    {
        using var server = new WebServer(_ => (200, ""));
        using var live = new LiveToml();
        live.Run($$$"""
            [values]
            flat = { default = "", save = true, post = "{{{server.Url}}}", body = { flat = { value = "flat" } } }
            [[screen]]
            rows = ["{{ flat }}"]
            """);

        Assert.Equal("Applied", live.Panel.EndOf(live.Panel.Set("flat", "12")));

        Assert.Equal("""{"flat":"12"}""", Assert.Single(server.Requests).Body);
        Assert.Equal("""{"version":1,"settings":{"flat":"12"}}""", live.Read("live.settings.json"));
    }

    [Theory]
    [InlineData("{{ item }}/erase", "..")]
    [InlineData("{{ item }}/erase", ".")]
    [InlineData("{{ item }}", "..")]
    [InlineData("{{ item }}?force=1", "..")]
    [InlineData("{{ item }}{{ item }}/erase", ".")]
    [InlineData(".{{ item }}/erase", ".")]
    public void A_value_cannot_lead_a_url_to_another_path(string path, string item)
    {
        var recorder = new StandInPanel(Tapes(path), $"""tapes=["{item}"]""");

        recorder.Panel.Press(Key.Enter);

        recorder.Panel.Shows("  Erase failed", "a part of the UR");
        Assert.Empty(recorder.Actions);
    }

    [Theory]
    [InlineData("{{ item }}/erase", "../a", "..%2Fa/erase")]
    [InlineData("{{ item }}/erase", "%2e%2e", "%252e%252e/erase")]
    [InlineData("{{ item }}/erase", "...", ".../erase")]
    [InlineData("erase?tape={{ item }}", "..", "erase?tape=..")]
    public void Other_dots_stay_one_part_of_a_url(string path, string item, string sent)
    {
        var recorder = new StandInPanel(Tapes(path), $"""tapes=["{item}"]""");

        recorder.Panel.Press(Key.Enter);

        Assert.Equal([$"post: http://127.0.0.1:9/tapes/{sent}"], recorder.Actions);
    }

    private static string Tapes(string path) => $$"""
        [values]
        tapes = { file = "tapes" }
        [menu]
        items = [{ each = "tapes", label = "Erase", post = "http://127.0.0.1:9/tapes/{{path}}" }]
        """;
}
