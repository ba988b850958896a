namespace CharConsole.Tests.Overlap;

/// <summary>A late report of a value that the panel has sent does not move the setting.</summary>
public sealed class EchoTests : IDisposable
{
    private const string Dimmer = """
        share = ["level"]
        [values]
        lamp = { mqtt = "lamp" }
        level = { default = 0, min = 0, max = 9, follow = "lamp.level", publish = { topic = "lamp/set" } }
        [keys]
        knob = { number = "level" }
        [[screen]]
        rows = ["Level {{ level }}", "Lamp {{ lamp.level }}"]
        """;

    private readonly HousePanel _house = new();

    public EchoTests()
    {
        _house.Broker.Start();
        _house.Broker.Publish("lamp", """{"level":2}""", retain: true);
        _house.Join(Dimmer);
        _house.Shows("Level 2", "Lamp 2");
    }

    public void Dispose() => _house.Dispose();

    [Fact]
    public void Echoes_that_arrive_between_detents_do_not_pull_the_knob_back()
    {
        _house.Press("clockwise,clockwise");
        Report(3, shown: 4);
        _house.Press("clockwise,clockwise");
        Report(4, shown: 6);
        Report(5, shown: 6);
        Report(6, shown: 6);

        _house.Panel.Advance(TimeSpan.FromMinutes(2));

        _house.Shows("Level 6", "Lamp 6");
        _house.Broker.Hears("lamp/set", "3", "4", "5", "6");
    }

    [Fact]
    public void An_echo_of_a_value_from_set_or_the_broker_is_no_news_either()
    {
        Assert.Equal("Applied", _house.Panel.EndOf(_house.Panel.Set("level", "5")));
        _house.Broker.Publish("hall/value/level/set", "7");
        _house.Broker.Hears("lamp/set", "5", "7");

        Report(5, shown: 7);
        Report(7, shown: 7);

        _house.Awaits("7", () => _house.Broker.Retained["hall/value/level"], step: 0.1);
    }

    [Fact]
    public void An_echo_is_still_known_after_a_reload()
    {
        _house.Press("clockwise,clockwise");

        _house.Reload($"{_house.Head}{Dimmer}\n# Saved again.");

        Report(3, shown: 4);
    }

    [Fact]
    public void A_value_that_was_sent_is_believed_once_it_has_stood_for_five_seconds()
    {
        _house.Press("clockwise,clockwise");
        Report(3, shown: 4);

        _house.Panel.Advance(TimeSpan.FromSeconds(4.9));
        _house.Panel.Shows("Level 4", "Lamp 3");
        _house.Panel.Advance(TimeSpan.FromSeconds(0.1));
        _house.Panel.Shows("Level 3", "Lamp 3");
    }

    [Fact]
    public void A_value_that_was_never_sent_is_believed_at_once()
    {
        _house.Press("clockwise,clockwise");

        Report(8, shown: 8);
    }

    [Fact]
    public void A_value_that_was_sent_over_a_minute_ago_is_believed_at_once()
    {
        _house.Press("clockwise,clockwise");
        Report(4, shown: 4);
        _house.Panel.Advance(TimeSpan.FromSeconds(61));

        Report(3, shown: 3);
    }

    private void Report(int level, int shown)
    {
        _house.Broker.Publish("lamp", $$"""{"level":{{level}}}""", retain: true);
        _house.Shows($"Level {shown}", $"Lamp {level}");
    }
}
