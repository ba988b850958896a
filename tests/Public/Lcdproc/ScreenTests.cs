using static CharConsole.Tests.ServedPanel;

namespace CharConsole.Tests.Lcdproc;

public sealed class ScreenTests
{
    [Fact]
    public void The_greeting_is_word_for_word_and_nothing_works_before_it()
    {
        using var served = new ServedPanel();

        Assert.Equal(
            ["huh? Function returned error \"noop\"", "connect LCDproc 0.5.9 protocol 0.3 lcd wid 16 hgt 2 cellwid 5 cellhgt 8"],
            served.Open().Say("noop", "hello"));
        served.Panel.Shows("    LCDproc", "  127.0.0.1:0");
    }

    [Fact]
    public void Info_screens_join_the_panels_pages_and_hear_when_they_are_up()
    {
        using var served = new ServedPanel(options => options.Screens = [new("own") { Duration = Seconds(3) }]);
        var client = served.Connect([.. Page("a"), .. Page("b", "-duration 8")]);
        served.Panel.Shows("own");
        served.Panel.Advance(Seconds(3));
        served.Panel.Shows("a");
        served.Panel.Advance(Seconds(4));
        served.Panel.Shows("b");
        served.Panel.Advance(Seconds(1));
        served.Panel.Shows("own");
        served.Panel.Press(Up);

        Assert.Equal(["listen a", "ignore a", "listen b", "ignore b", "listen b"], client.Hears());
    }

    [Fact]
    public void A_higher_class_takes_over_and_gives_the_covered_page_back()
    {
        using var served = new ServedPanel(options => options.Screens = [new("one"), new("two"), new("three")]);
        served.Panel.Press(Down);
        var player = served.Connect([.. Page("low", "-priority background"), .. Page("song", "-priority 64")]);
        served.Panel.Press(Down);
        served.Panel.Shows("song");

        var alarm = served.Connect([.. Page("fire", "-priority alert -timeout 80"), .. Page("flood", "-priority alert")]);
        served.Panel.Advance(Seconds(9.9));
        served.Panel.Shows("fire");
        served.Panel.Advance(Seconds(0.2));
        served.Panel.Shows("flood");
        Assert.Equal(["ignore fire", "listen flood", "huh? Unknown screen id"], alarm.Hears("screen_del fire"));

        alarm.Write("bye\n");
        alarm.Rest();
        served.Panel.Shows("song");
        player.Say("screen_set song -priority hidden");
        served.Panel.Shows("two");
    }

    [Fact]
    public void A_timeout_runs_only_while_its_screen_is_on_show_and_alerts_still_cover_it()
    {
        using var served = new ServedPanel();
        var client = served.Connect(Page("s", "-priority input -timeout 16"));
        served.Panel.Advance(Seconds(1));
        served.Panel.Panel.Notify("Door", Seconds(10));
        served.Panel.Shows("      Door");
        served.Panel.Advance(Seconds(10.9));
        served.Panel.Shows("s");
        served.Panel.Advance(Seconds(0.2));

        Assert.Equal(["ignore s", "listen s", "ignore s"], client.Hears());
    }

    [Fact]
    public void A_heartbeat_or_a_ticking_client_is_no_activity_but_a_screen_that_takes_over_is()
    {
        using var served = new ServedPanel(
            options => options.Screensaver = new() { After = Seconds(5), WakeEvery = Timeout.InfiniteTimeSpan },
            lcdproc => lcdproc.Heartbeat = true);
        var client = served.Connect(Page("s"));
        served.Panel.Shows("s              ♥");
        served.Panel.Advance(Seconds(0.5));
        served.Panel.Shows("s              ▒");
        for (var second = 0; second < 6; second++)
        {
            client.Say($"widget_set s w 1 1 {second}");
            served.Panel.Advance(Seconds(1));
        }

        Assert.False(served.Panel.IsLit);
        client.Say(Page("call", "-priority alert -heartbeat off"));
        served.Panel.Shows("call");
    }

    [Fact]
    public void The_client_wins_the_light_from_its_screen_and_only_while_that_is_up()
    {
        using var served = new ServedPanel(options => options.Backlight = new() { Level = () => 60 });
        var client = served.Connect(Page("s", "-backlight off"));
        served.Panel.Advance(Seconds(0.01));
        Assert.Equal(0, served.Panel.Light.Level);
        client.Say("backlight on", "backlight blink");
        Assert.Equal(60, served.Panel.Light.Level);
        served.Panel.Advance(Seconds(1.8));
        Assert.Equal(0, served.Panel.Light.Level);

        client.Say("backlight off", "screen_del s");
        Assert.Equal(60, served.Panel.Light.Level);
    }

    [Fact]
    public void The_server_can_keep_its_light_and_stop_rotation()
    {
        using var served = new ServedPanel(configure: lcdproc =>
        {
            lcdproc.Backlight = false;
            lcdproc.Duration = null;
        });
        served.Connect([.. Page("a", "-backlight off -duration 1"), .. Page("b")]);
        served.Panel.Advance(Seconds(5));

        served.Panel.Shows("a");
        Assert.True(served.Panel.IsLit);
    }

    [Fact]
    public void A_tall_screen_scrolls_with_its_cursor()
    {
        using var served = new ServedPanel();
        served.Connect([.. Page("s", "-hgt 4 -cursor under -cursor_x 2 -cursor_y 3"), "widget_set s w 1 3 third"]);
        Assert.Null(served.Panel.Cursor);
        served.Panel.Advance(Seconds(1));

        served.Panel.Shows("", "third");
        Assert.Equal((1, 1), served.Panel.Cursor);
    }

    [Fact]
    public void A_shared_key_goes_to_the_screen_that_is_up_and_an_exclusive_one_always()
    {
        using var served = new ServedPanel(options =>
        {
            options.Screens = [new("own")];
            options.Keys["eject"] = new ActionItem("", () => { });
        });
        var shared = served.Connect([.. Page("s"), "client_add_key Down Escape A"]);
        var sole = served.Connect("client_add_key -exclusively Play");
        served.Panel.Press("play", "a", Down, Clockwise, "a", "hold_enter", "play");

        Assert.Equal(["listen s", "key Down", "key A", "key Escape"], shared.Hears());
        Assert.Equal(["key Play", "key Play"], sole.Hears());
        Assert.Equal(["huh? Could not reserve key \"Play\"", "success"], shared.Say("client_add_key Play"));
        Assert.Equal(2, sole.Hears("client_add_key -exclusively Down Eject").Length);

        sole.Say("client_del_key Play");
        served.Panel.Press("play");
        Assert.Empty(sole.Hears());
    }
}
