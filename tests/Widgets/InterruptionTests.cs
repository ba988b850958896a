using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

/// <summary>How alerts and notifications share the display with each other, with the pages and with the menu.</summary>
public sealed class InterruptionTests
{
    [Fact]
    public void A_menu_does_not_time_out_under_an_alert_and_then_has_its_whole_time()
    {
        var hot = false;
        var panel = Alerted(new Alert(() => hot, "hot"));
        panel.Press(Key.Enter);
        hot = true;
        panel.Advance(Seconds(600));
        hot = false;
        panel.Advance(Seconds(29));
        panel.Shows(">Item");

        panel.Advance(Seconds(1));
        panel.Shows("home");
    }

    [Fact]
    public void The_higher_priority_covers_the_lower_and_of_equals_the_newer()
    {
        var raised = "";
        var panel = Alerted(Raised("a", 0), Raised("b", 0), Raised("high", 1), Raised("c", -1));
        foreach (var (names, row) in new[] { ("b", "b"), ("a b", "a"), ("a b c high", "high"), ("b c", "b"), ("c", "c"), ("", "home") })
        {
            raised = names;
            panel.Shows(row);
        }

        Alert Raised(string name, int priority) => new(() => raised.Split(' ').Contains(name), name) { Priority = priority };
    }

    [Fact]
    public void A_covered_alert_keeps_its_time_but_a_covered_pop_up_goes_stale()
    {
        var volume = 1;
        var panel = Alerted(new Alert(() => true, "timed") { Duration = Seconds(3) }, Alert.OnChange(() => volume, "changed"));
        panel.Panel.Notify("cover", Seconds(10), priority: 1);
        volume++;
        panel.Advance(Seconds(10));
        panel.Shows("timed");

        panel.Advance(Seconds(3));
        panel.Shows("home");
    }

    [Fact]
    public void A_change_from_or_to_null_raises_no_pop_up()
    {
        var song = "a";
        var panel = Alerted(Alert.OnChange(() => song, "changed"));
        foreach (var (next, row) in new[] { (null, "home"), ("b", "home"), ("c", "changed") })
        {
            song = next;
            panel.Shows(row);
        }
    }

    [Fact]
    public void A_pop_up_that_is_on_show_starts_again_despite_its_cooldown_and_is_dismissed_once()
    {
        var volume = 1;
        var popUp = Alert.OnChange(() => volume, "changed");
        popUp.Cooldown = Seconds(60);
        var panel = Alerted(popUp);
        volume++;
        panel.Advance(Seconds(1));
        volume++;
        panel.Advance(Seconds(1.5));
        panel.Shows("changed");

        panel.Press(Key.Back);
        volume++;
        panel.Shows("home");
    }

    [Fact]
    public void Only_the_change_that_the_menu_made_goes_without_a_pop_up()
    {
        var on = false;
        var panel = new TestPanel(options =>
        {
            options.Menu = new(new ToggleItem("Fan", () => on, value => on = value));
            options.Alerts = [Alert.OnChange(() => on, "changed")];
        });
        panel.Press(Key.Enter);
        panel.Shows(">Fan          On");

        on = false;
        panel.Shows("changed");
    }

    [Fact]
    public void An_alerts_sparkline_has_its_history_when_it_is_raised()
    {
        var hot = false;
        var panel = Alerted(new Alert(() => hot, new Sparkline(() => 1) { Width = 4 }));
        panel.Advance(Seconds(2));
        hot = true;

        panel.Shows(" ███");
    }

    [Theory]
    [InlineData("Done", 5000)]
    [InlineData("Backup finished without warnings", 5000)]
    [InlineData("Backup finished with three warnings", 5900)]
    public void A_notification_stays_five_seconds_and_the_time_to_scroll(string text, int milliseconds)
    {
        var panel = Alerted();
        panel.Panel.Notify(text);
        panel.Advance(Ms(milliseconds - 1));
        Assert.Equal(text[..4], panel.Rows[0].Trim()[..4]);

        panel.Advance(Ms(1));
        panel.Shows("home");
    }

    [Theory]
    [InlineData(" Done \n", "", "        Done")]
    [InlineData("a\nb", "", "         a", "         b")]
    [InlineData("a\nb\nc\nd", "         a", "         b", "         c", "         d")]
    public void A_notification_is_centred_both_ways(string text, params string[] rows)
    {
        var panel = Panel(DisplayModel.Lcd2004, "home");
        panel.Panel.Notify(text);

        panel.Shows(rows);
    }

    [Fact]
    public void A_page_has_its_whole_time_again_after_a_notification()
    {
        var panel = new TestPanel(options => options.Screens = [new("a") { Duration = Seconds(5) }, new("b")]);
        panel.Advance(Seconds(4));
        panel.Panel.Notify("note", Seconds(3));
        panel.Advance(Seconds(7.9));
        panel.Shows("a");

        panel.Advance(Seconds(0.1));
        panel.Shows("b");
    }

    [Fact]
    public void Turning_to_a_screen_closes_the_menu_and_wakes_the_display()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new("home"), new("door") { Name = "door" }];
            options.Menu = new(new ValueItem("Item", () => ""));
            options.Screensaver = new() { After = Seconds(10) };
        });
        panel.Press(Key.Enter);
        panel.Advance(Seconds(10));
        panel.Panel.Show("nowhere");
        Assert.False(panel.IsLit);

        panel.Panel.Show("door");
        panel.Shows("door");
    }

    private static TestPanel Alerted(params Alert[] alerts) => new(options =>
    {
        options.Screens = [new("home")];
        options.Menu = new(new ValueItem("Item", () => ""));
        options.Alerts = alerts;
    });
}
