using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class ScreenTests
{
    private static TestPanel Pages(params Screen[] screens) => new(options => options.Screens = screens);

    private static TestPanel Alerted(params Alert[] alerts) =>
        new(options => (options.Screens, options.Alerts) = ([new("one"), new("two")], alerts));

    [Theory]
    [InlineData("b", Key.Down)]
    [InlineData("c", Key.Up)]
    [InlineData("a", Key.Clockwise, Key.Right, Key.Down)]
    [InlineData("a", Key.Down, Key.Down, Key.Back)]
    [InlineData("a", Key.Enter)]
    public void Keys_turn_pages_and_wrap(string page, params Key[] keys)
    {
        var panel = Pages(new("a"), new("b"), new("c"));
        panel.Press(keys);
        panel.Shows(page);
    }

    [Fact]
    public void Pages_rotate_until_one_without_a_duration_and_a_key_restarts_the_time()
    {
        var panel = Pages(new("a") { Duration = Seconds(2) }, new("b") { Duration = Seconds(3) }, new("c"));
        panel.Advance(Seconds(4.9));
        panel.Shows("b");
        panel.Press(Key.Up, Key.Down);
        panel.Advance(Seconds(2.9));
        panel.Shows("b");
        panel.Advance(Seconds(600));
        panel.Shows("c");
    }

    [Fact]
    public void A_page_that_goes_away_gives_way_to_the_next_and_does_not_take_it_back()
    {
        var shown = true;
        var panel = Pages(new("a"), new("b") { When = () => shown }, new("c"));
        panel.Press(Key.Down);
        shown = false;
        panel.Shows("c");
        shown = true;
        panel.Shows("c");
    }

    [Fact]
    public void A_repeated_page_stays_with_its_item()
    {
        List<string> disks = ["sda", "sdb"];
        var panel = Pages(Screen.Each(() => disks, disk => new Screen($"Disk {disk}")), new("last"));
        panel.Press(Key.Down);
        disks.Insert(0, "nvme0");
        panel.Shows("Disk sdb");
        disks.Clear();
        panel.Shows("last");
    }

    [Fact]
    public void A_screen_may_be_listed_twice()
    {
        var clock = new Screen("clock");
        var panel = Pages(clock, new("cpu"), clock, new("net"));
        panel.Press(Key.Down, Key.Down, Key.Down);
        panel.Shows("net");
    }

    [Fact]
    public void A_repeated_page_whose_item_keeps_changing_still_rotates()
    {
        var reading = 0;
        var panel = Pages(Screen.Each<int>(() => [reading++], _ => new("sensor") { Duration = Seconds(3) }), new("next"));
        panel.Advance(Seconds(3));
        panel.Shows("next");
    }

    [Fact]
    public void A_key_does_not_dismiss_an_alert_that_has_not_been_seen()
    {
        var hot = false;
        var panel = Alerted(new Alert(() => hot, "Too hot"));
        hot = true;
        panel.Panel.Press(Key.Down);
        panel.Shows("Too hot");
    }

    [Fact]
    public void A_standing_alert_does_not_hold_back_notifications()
    {
        var hot = false;
        var panel = Alerted(new Alert(() => hot, "Too hot"));
        panel.Panel.Notify("first", Seconds(1));
        hot = true;
        panel.Shows("Too hot");
        panel.Panel.Notify("second", Seconds(1));
        panel.Advance(Seconds(1));
        panel.Shows("     second");
    }

    [Fact]
    public void The_footer_covers_the_last_row_unless_a_screen_declines()
    {
        var panel = new TestPanel(
            options => (options.Screens, options.Footer) = ([new("a", "hidden"), new("b", "mine") { ShowsFooter = false }], "foot"));
        panel.Shows("a", "foot");
        panel.Press(Key.Down);
        panel.Shows("b", "mine");
    }

    [Fact]
    public void Another_service_can_turn_to_a_named_screen()
    {
        var panel = Pages(new("a"), new("b"), new("c") { Name = "last" });
        panel.Panel.Show("last");
        panel.Panel.Show("no such screen");
        panel.Shows("c");
    }

    [Fact]
    public void An_alert_stays_while_its_condition_holds_and_returns_to_where_the_user_was()
    {
        var hot = false;
        var panel = Alerted(new Alert(() => hot, "Too hot"));
        panel.Press(Key.Down);
        hot = true;
        panel.Advance(Seconds(600));
        panel.Shows("Too hot");
        hot = false;
        panel.Shows("two");
    }

    [Fact]
    public void A_key_dismisses_an_alert_until_it_next_happens_and_does_nothing_else()
    {
        var hot = true;
        var panel = Alerted(new Alert(() => hot, "Too hot"));
        panel.Press(Key.Down);
        panel.Shows("one");
        hot = false;
        panel.Advance(Seconds(1));
        hot = true;
        panel.Shows("Too hot");
    }

    [Fact]
    public void A_flapping_alert_waits_out_its_cooldown()
    {
        var hot = true;
        var panel = Alerted(new Alert(() => hot, "Too hot") { Duration = Seconds(5), Cooldown = Seconds(60) });
        hot = false;
        panel.Advance(Seconds(4.9));
        panel.Shows("Too hot");
        panel.Advance(Seconds(10));
        hot = true;
        panel.Advance(Seconds(45));
        panel.Shows("one");
        panel.Advance(Seconds(0.1));
        panel.Shows("Too hot");
    }

    [Fact]
    public void A_pop_up_shows_on_each_change_but_not_at_the_start()
    {
        var volume = 40;
        var panel = Alerted(Alert.OnChange(() => volume, new Text(() => $"Volume {volume}")));
        panel.Shows("one");
        for (volume = 41; volume < 43; volume++)
        {
            panel.Advance(Seconds(1.9));
            panel.Shows($"Volume {volume}");
        }

        volume--;
        panel.Advance(Seconds(0.1));
        panel.Shows("one");
    }

    [Fact]
    public void Notifications_go_by_priority_then_in_turn_and_each_gets_its_whole_time()
    {
        var panel = Alerted();
        panel.Panel.Notify("first", Seconds(2));
        panel.Panel.Notify("second", Seconds(2));
        panel.Advance(Seconds(1));
        panel.Panel.Notify("urgent", Seconds(2), priority: 1);
        var seen = Enumerable.Range(0, 6).Select(_ =>
        {
            var row = panel.Rows[0].Trim();
            panel.Advance(Seconds(1));
            return row;
        });
        Assert.Equal(["urgent", "urgent", "first", "second", "second", "one"], seen);
    }

    [Fact]
    public void A_long_notification_wraps_and_scrolls_what_is_left()
    {
        var panel = Alerted();
        panel.Panel.Notify("Backup finished with three warnings in the log");
        panel.Shows("Backup finished", "with three warni");
        panel.Advance(Seconds(5.2));
        panel.Shows("Backup finished", "nings in the log");
    }

    [Fact]
    public void A_flood_of_notifications_keeps_only_the_latest()
    {
        var panel = Alerted();
        Array.ForEach([.. Enumerable.Range(1, 1000)], number => panel.Panel.Notify($"{number}", Seconds(1)));
        Assert.Equal("985", panel.Rows[0].Trim());
        panel.Advance(Seconds(16));
        panel.Shows("one");
    }

    [Fact]
    public void A_condition_or_a_list_that_throws_hides_only_its_own_page() => Pages(
        new("a") { When = () => throw new InvalidOperationException() }, Screen.Each<int>(() => throw new IOException(), _ => new()), new(
            "c")).Shows("c");
}
