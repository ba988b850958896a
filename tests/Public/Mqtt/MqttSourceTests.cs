using System.Globalization;
using System.Text;

namespace CharConsole.Tests.Mqtt;

/// <summary>Topics as the sources of a C# panel.</summary>
public sealed class MqttSourceTests : IDisposable
{
    private readonly BridgedPanel _hall = new();
    private Source<double?> _garden;

    private TestBroker Broker => _hall.Broker;

    public void Dispose() => _hall.Dispose();

    [Fact]
    public void A_topic_has_no_value_until_a_message_comes_or_after_a_bad_one()
    {
        _hall.Join(panel => Garden(panel, new() { Parse = Number }));
        Eventually.Equal("Garden: no message yet", () => $"{_hall.Test.Rows[0].Trim()}: {_garden.Error}");

        Broker.Publish("garden", "12.5");
        _hall.Shows("Garden 12.5");
        Assert.Null(_garden.Error);

        Broker.Publish("garden", "wet");
        _hall.Shows("Garden");
        _hall.Logs("The value garden is failing: The input string 'wet' was not in a correct format.");
    }

    [Fact]
    public void A_wildcard_is_combined_at_each_level_in_the_order_of_its_names()
    {
        Broker.Publish("up/loft/t", "7", retain: true);
        Broker.Publish("up/den/t", "9", retain: true);
        _hall.Join(panel =>
        {
            var rooms = _hall.Bridge.AddSource<string>(panel, "rooms", "+/+/t", new()
            {
                Parse = Encoding.UTF8.GetString,
                Combine = level => string.Concat(level.Select(pair => $"{pair.Key[0]}({pair.Value})")),
            });
            panel.Screens = [new Screen(new Row(() => rooms.Value))];
        });

        _hall.Shows("u(d(9)l(7))");
        Broker.Publish("up/den/t", "");
        _hall.Shows("u(l(7))");
    }

    [Fact]
    public void A_message_expires_after_its_silence()
    {
        Broker.Publish("garden", "12.5", retain: true);
        _hall.Join(panel => Garden(panel, new() { Parse = Number, Silence = Seconds(5) }));
        _hall.Shows("Garden 12.5");

        AdvanceUntil(() => _garden.Error == "no message for 5s");

        _hall.Shows("Garden");
    }

    [Fact]
    public void A_kept_value_outlasts_its_broker_and_the_source_is_subscribed_again()
    {
        Broker.Publish("garden", "12.5", retain: true);
        _hall.Join(panel => Garden(panel, new() { Parse = Number, Keep = Timeout.InfiniteTimeSpan }));
        _hall.Shows("Garden 12.5");

        Broker.Dispose();
        Eventually.Equal("Garden 12.5: the broker is not connected", () => $"{_hall.Test.Rows[0].Trim()}: {_garden.Error}");
        Broker.Start().Publish("garden", "13", retain: true);

        AdvanceUntil(() => _garden.Value == 13);
    }

    [Fact]
    public async Task A_reload_keeps_what_was_heard_unless_the_filter_changes()
    {
        var filter = "garden";
        Broker.Publish("shed", "3", retain: true);
        _hall.Join(panel => Garden(panel, new() { Parse = Number }, filter));
        Broker.Publish("garden", "1");
        _hall.Shows("Garden 1");

        await _hall.Test.Panel.ReloadAsync();
        _hall.Test.Shows("Garden 1");
        Broker.Publish("garden", "2");
        _hall.Shows("Garden 2");

        filter = "shed";
        await _hall.Test.Panel.ReloadAsync();
        _hall.Shows("Garden 3");
        Assert.Equal(1, Broker.Logins);
    }

    [Fact]
    public async Task A_followed_setting_goes_back_for_a_repeated_message_but_not_for_another_topics_expiry()
    {
        _hall.Join(panel =>
        {
            var fans = _hall.Bridge.AddSource<string>(panel, "fans", "fan/+", new()
            {
                Parse = Encoding.UTF8.GetString,
                Combine = level => string.Join(' ', level.Select(pair => pair.Value)),
                Silence = Seconds(20),
            });
            var fan = panel.AddSetting("fan", "", new() { Follow = () => fans.Value?.Split(' ')[0] });
            panel.Screens = [new Screen(new Row(() => $"{fan.Value}: {fans.Value}"))];
        });
        Broker.Publish("fan/b", "mid");
        _hall.Shows("mid: mid");
        _hall.Test.Advance(Seconds(10));
        Broker.Publish("fan/a", "low");
        _hall.Shows("low: low mid");
        await _hall.Test.Panel.GetSetting<string>("fan").SetAsync("high");

        _hall.Test.Advance(Seconds(15));
        _hall.Shows("high: low");
        Broker.Publish("fan/a", "low");

        _hall.Shows("low: low");
    }

    [Fact]
    public void A_source_that_could_not_work_is_refused()
    {
        using var bridge = new MqttBridge();

        Assert.Equal("a filter with a wildcard needs Combine.", Cause<double?>("a/+", new() { Parse = Number }));
        Assert.Equal("a topic has from 1 to 1000 characters.", Cause<double?>("", new() { Parse = Number }));
        Assert.Equal("make its type Int32? so that it can have no value.", Cause<int>("a", new() { Parse = payload => payload.Length }));

        string Cause<T>(string filter, MqttSourceOptions<T> source) =>
            Assert.Throws<ArgumentException>(() => bridge.AddSource(new(), "v", filter, source)).Message.Split("added: ")[1];
    }

    private static double? Number(byte[] payload) => double.Parse(payload, CultureInfo.InvariantCulture);

    private void Garden(PanelOptions panel, MqttSourceOptions<double?> source, string filter = "garden")
    {
        var garden = _hall.Bridge.AddSource(panel, "garden", filter, source);
        panel.Screens = [new Screen(new Row(() => $"Garden {garden.Value}"))];
        _garden = garden;
    }

    // The steps are small, so that the fake clock does not outrun a real handshake.
    private void AdvanceUntil(Func<bool> condition) => Eventually.True(() =>
    {
        _hall.Test.Advance(Seconds(0.05));
        return condition();
    });
}
