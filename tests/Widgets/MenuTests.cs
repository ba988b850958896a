using System.Net;
using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class MenuTests
{
    private static TestPanel Opened(params MenuItem[] items) => Opened(DisplayModel.Lcd1602, items);

    private static TestPanel Opened(DisplayModel model, params MenuItem[] items)
    {
        var panel = new TestPanel(options => (options.Display, options.Screens, options.Menu) = (model, [new("home")], new(items)));
        panel.Press(Enter);
        return panel;
    }

    private static ValueItem Item(string label, Func<bool> when = null) => new(label, () => "") { When = when };

    [Fact]
    public void A_list_scrolls_with_marks_and_stops_at_its_ends()
    {
        var panel = Opened(Item("One"), Item("Two"), Item("Three"), Item("Four"));
        panel.Press(Up);
        panel.Shows(">One", " Two           ▼");
        panel.Press(Clockwise, Down);
        panel.Shows(" Two           ▲", ">Three         ▼");
        panel.Press(Down, Down, Down);
        panel.Shows(" Three         ▲", ">Four");
        panel.Press(Back);
        panel.Shows("home");
    }

    [Fact]
    public void Back_from_a_submenu_returns_to_its_item()
    {
        var panel = Opened(Item("One"), new Menu("System", new ValueItem("Up", () => "3d")));
        panel.Press(Down, Enter);
        panel.Shows(">Up           3d");
        panel.Press(Back);
        panel.Shows(" One", ">System        →");
    }

    [Fact]
    public void A_long_label_scrolls_only_while_it_has_the_focus()
    {
        var panel = Opened(new ValueItem("Brightness at night", () => "On"), new ValueItem("Address", () => "192.168.100.200"));
        panel.Advance(Seconds(1.6));
        panel.Shows(">ightness at  On", " Address 192.16…");
        panel.Press(Down);
        panel.Advance(Seconds(3.4));
        panel.Shows(" Brightness a On", ">192.168.100.200");
    }

    [Fact]
    public void The_focus_stays_on_its_item_as_others_come_and_go_and_moves_on_when_it_goes()
    {
        var (first, second) = (false, true);
        var panel = Opened(
            DisplayModel.Lcd2004, Item("One", () => first), Item("Two", () => second), Item("Three", () => !first || second));
        first = true;
        panel.Shows(" One", ">Two", " Three");
        (first, second) = (false, false);
        panel.Shows(">Three");
        first = true;
        panel.Shows(">One");
    }

    [Fact]
    public void Enter_never_runs_an_item_that_has_only_just_taken_the_focus()
    {
        var playing = true;
        var panel = Opened(Item("Stop", () => playing), new ActionItem("Reboot", () => Assert.Fail("It ran.")));
        playing = false;
        panel.Panel.Press(Enter);
        panel.Shows(">Reboot");
    }

    [Fact]
    public void A_number_from_outside_the_range_is_kept_until_it_is_changed()
    {
        var port = 8080;
        Opened(new NumberItem<int>("Port", () => port, value => port = value)).Press(Enter, Enter);
        Assert.Equal(8080, port);
    }

    [Fact]
    public void An_async_action_without_a_token_is_awaited()
    {
        var panel = Opened(new ActionItem("Save", async () => await Task.FromException(new IOException("disk full"))));
        panel.Press(Enter);
        panel.Shows("  Save failed", "   disk full");
    }

    [Fact]
    public void A_sparkline_behind_a_link_has_its_history_when_it_is_opened()
    {
        var panel = Opened(new ScreenItem("Load", new(new Sparkline(() => 1) { Width = 4 })));
        panel.Advance(Seconds(2));
        panel.Press(Enter);
        panel.Shows(" ███");
    }

    [Fact]
    public void An_editor_closes_when_its_item_goes_away()
    {
        var there = true;
        var panel = Opened(new NumberItem<int>("Level", () => 1, _ => Assert.Fail("It was set.")) { When = () => there });
        panel.Press(Enter, Up);
        there = false;
        panel.Shows("(empty)");
        panel.Press(Enter);
        panel.Shows("home");
    }

    [Fact]
    public void It_times_out_unless_a_submenu_turns_that_off()
    {
        var panel = Opened(new Menu("Watch", new Menu("Deeper", Item("Here"))) { Timeout = Timeout.InfiniteTimeSpan });
        panel.Press(Enter, Enter);
        panel.Advance(Seconds(3600));
        panel.Shows(">Here");
        panel.Press(Back, Back);
        panel.Advance(Seconds(29.9));
        panel.Shows(">Watch         →");
        panel.Advance(Seconds(0.1));
        panel.Shows("home");
    }

    [Fact]
    public void A_toggle_switches_at_once()
    {
        var on = false;
        var panel = Opened(new ToggleItem("Wi-Fi", () => on, value => on = value));
        panel.Press(Enter);
        panel.Shows(">Wi-Fi        On");
    }

    [Fact]
    public void A_number_is_set_on_Enter_and_not_on_Back()
    {
        var target = 20.0;
        var panel = Opened(
            new NumberItem<double>("Target", () => target, value => target = value) { Min = 5, Max = 20.3, Step = 0.1, Unit = "°C" });
        panel.Press(Enter, Down, Back);
        panel.Shows(">Target   20.0°C");
        panel.Press(Enter, Clockwise, Up, Clockwise, Clockwise);
        panel.Shows("Target", "20.3°C");
        Assert.Equal((3, 1), panel.Cursor);
        panel.Press(Counterclockwise, Enter);
        Assert.Equal((20.2, null), (target, panel.Cursor));
    }

    [Theory]
    [InlineData(1000, 4 + 6 * 5 + 2 * 10)]
    [InlineData(20, 12)]
    public void A_fast_turn_takes_longer_strides_in_a_wide_range(int max, int expected)
    {
        var value = 0;
        var panel = Opened(new NumberItem<int>("Delay", () => value, number => value = number) { Max = max });
        panel.Press(Enter);
        Array.ForEach([.. Enumerable.Range(0, 12)], streak => panel.Panel.Press(new KeyPress(Clockwise, streak)));
        panel.Press(Enter);
        Assert.Equal(expected, value);
    }

    [Fact]
    public void A_choice_starts_on_the_current_option()
    {
        var day = DayOfWeek.Friday;
        var panel = Opened(new ChoiceItem<DayOfWeek>("Day", () => day, value => day = value, Enum.GetValues<DayOfWeek>()));
        panel.Press(Enter, Down, Down);
        panel.Shows("Day", "Saturday");
        panel.Press(Enter);
        panel.Shows(">Day    Saturday");
    }

    [Fact]
    public void Text_is_entered_with_only_a_knob()
    {
        var name = "pix";
        var panel = Opened(new TextItem("Name", () => name, value => name = value) { MaxLength = 4 });
        panel.Press(Enter, Counterclockwise);
        panel.Shows("Name", "pix⌫");
        panel.Press(Enter, Clockwise, Clockwise, Clockwise, Enter, Clockwise);
        panel.Shows("Name", "piba");
        Assert.Equal((3, 1), panel.Cursor);
        panel.Press(Enter, Clockwise, Clockwise, Enter);
        Assert.Equal("piba", name);
    }

    [Fact]
    public void An_address_is_entered_an_octet_at_a_time_on_a_narrow_display_too()
    {
        var address = IPAddress.Parse("192.168.0.10");
        var panel = Opened(
            new DisplayModel(ControllerChip.Hd44780, 8, 1), new IpAddressItem("IP", () => address, value => address = value));
        panel.Press(Enter, Enter, Enter, Counterclockwise, Enter, Clockwise);
        panel.Shows("…255. 11");
        Assert.Equal((7, 0), panel.Cursor);
        panel.Press(Enter);
        Assert.Equal("192.168.255.11", $"{address}");
    }

    [Fact]
    public void A_link_shows_a_screen_that_is_not_a_page()
    {
        var panel = Opened(new ScreenItem("About", new("Version 1") { When = () => false }));
        panel.Press(Enter);
        panel.Shows("Version 1");
        panel.Press(Enter);
        panel.Shows(">About         →");
    }

    [Fact]
    public void A_confirmation_starts_on_No()
    {
        var runs = 0;
        var panel = Opened(new ActionItem("Reboot", () => runs++) { Confirm = true });
        panel.Press(Enter);
        panel.Shows("Reboot?", ">No  Yes");
        panel.Press(Enter, Enter, Clockwise, Back);
        Assert.Equal(0, runs);
        panel.Press(Enter, Clockwise, Enter);
        panel.Shows(">Reboot       OK");
        Assert.Equal(1, runs);
    }

    [Fact]
    public void An_action_shows_that_it_runs_and_is_not_run_twice()
    {
        var (runs, done) = (0, new TaskCompletionSource());
        var panel = Opened(new ActionItem("Scan", _ =>
        {
            runs++;
            return done.Task;
        }));
        panel.Press(Enter);
        panel.Advance(Seconds(5));
        panel.Press(Enter);
        panel.Shows(">Scan        ...");
        done.SetResult();
        panel.Advance(Seconds(1));
        panel.Shows(">Scan");
        panel.Press(Enter, Enter);
        Assert.Equal(2, runs);
    }

    [Fact]
    public void An_action_that_fails_or_overruns_says_why()
    {
        var token = CancellationToken.None;
        var panel = Opened(
            new ActionItem("Eject", () => throw new IOException("disk is busy")),
            new ActionItem("Hang", stop => Task.Delay(Timeout.Infinite, token = stop)) { TimeLimit = Seconds(2) });
        panel.Press(Enter);
        panel.Shows("  Eject failed", "  disk is busy");
        panel.Press(Enter, Down, Enter);
        panel.Advance(Seconds(2));
        panel.Shows("  Hang failed", "timed out after");
        Assert.True(token.IsCancellationRequested);
    }

    [Fact]
    public void The_last_edit_is_applied_after_a_slow_one_and_raises_no_pop_up()
    {
        var (on, applied) = (false, new List<bool>());
        var panel = new TestPanel((options, test) =>
        {
            options.Alerts = [Alert.OnChange(() => on, "changed")];
            options.Menu = new(new ToggleItem("Fan", () => on, value => on = value)
            {
                Apply = (value, stop) =>
                {
                    applied.Add(value);
                    return Task.Delay(Seconds(1), test.Time, stop);
                },
            });
        });
        panel.Press(Enter, Enter, Enter, Enter);
        panel.Advance(Seconds(2));
        panel.Shows(">Fan         Off");
        Assert.Equal([true, false], applied);
    }

    [Fact]
    public void A_setter_that_throws_is_reported()
    {
        var panel = Opened(new ToggleItem("Fan", () => false, _ => throw new IOException("no fan")));
        panel.Press(Enter);
        panel.Shows("   Fan failed", "     no fan");
    }

    [Theory]
    [InlineData(8, 1)]
    [InlineData(16, 2)]
    [InlineData(20, 4)]
    public void Random_keys_never_throw_or_lose_the_focus(int columns, int rows)
    {
        var (random, number, text, address, present) = (new Random(columns), 0m, "", IPAddress.Any, -1);
        var log = new RecordedLog();
        var menu = new Menu([Item("Always"), .. Items(2)]);
        var panel = new TestPanel(
            _ => new() { Display = new(ControllerChip.Hd44780, columns, rows), Screens = [new("home")], Menu = menu }, new(), log);
        for (var step = 0; step < 5000; step++)
        {
            present = random.Next(20) == 0 ? random.Next() : present;
            panel.Panel.Press(new KeyPress(random.Next(3) == 0 ? Enter : (Key)random.Next(8), random.Next(50)));
            panel.Advance(Ms(random.Next(400)));
            var shown = panel.Rows;
            Assert.True(
                shown.Count(row => row[0] == '>') == 1 || panel.Cursor is not null || shown[0].TrimEnd() is "home" or "linked" or "(empty)",
                string.Join('|', shown));
        }

        Assert.Empty(log.Lines);

        IEnumerable<MenuItem> Items(int depth) => new MenuItem[]
        {
            new NumberItem<decimal>("Number", () => number, value => number = value)
            {
                Min = decimal.MinValue,
                Max = decimal.MaxValue,
                Step = 1e27m,
            },
            new TextItem("Text", () => text, value => text = value),
            new IpAddressItem("Address", () => address, value => address = value),
            new ChoiceItem<string>("Choice", () => text, value => text = value, "x", "an option that is too long to fit"),
            new ActionItem("Action", () => { }) { Confirm = true },
            new ScreenItem("Link", new("linked")),
            new Menu("Submenu", [.. depth == 0 ? [] : Items(depth - 1)]),
        }.Select((item, index) =>
        {
            item.When = () => (present >> (depth * 7 + index) & 1) != 0;
            return item;
        });
    }
}
