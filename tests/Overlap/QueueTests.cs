namespace CharConsole.Tests.Overlap;

/// <summary>A setting's changes run one at a time, each with its own value and item, and each caller is told how its own ended.</summary>
public sealed class QueueTests
{
    private const string Blind = """
        [values]
        tilt = { default = 30, min = 0, max = 90, timeout = "4s", run = ["motor", "{{ tilt }}"] }
        [keys]
        knob = { number = "tilt" }
        open = { set = { tilt = 90 } }
        [[screen]]
        rows = ["Tilt {{ tilt }}"]
        """;

    [Fact]
    public void A_change_that_is_replaced_while_it_waits_is_told_so_before_the_slow_action_ends()
    {
        var (panel, motor) = Start(Blind);
        var first = panel.Set("tilt", "40");
        var second = panel.Set("tilt", "50");

        var third = panel.Set("tilt", "60");

        Assert.Equal("Replaced", panel.EndOf(second));
        Assert.False(first.IsCompleted);
        panel.Shows("Tilt 60");
        motor.Succeed();
        motor.Succeed();
        Assert.Equal(["Applied", "Applied"], [panel.EndOf(first), panel.EndOf(third)]);
        motor.HaveStarted("run: VALUE=40 motor 40", "run: VALUE=60 motor 60");
    }

    [Theory]
    [InlineData("clockwise", "Tilt 51")]
    [InlineData("open", "Tilt 90")]
    public void A_key_replaces_a_waiting_change_at_once_too(string key, string row)
    {
        var (panel, _) = Start(Blind);
        panel.Set("tilt", "40");
        var waiting = panel.Set("tilt", "50");

        panel.Press(key);

        Assert.Equal("Replaced", panel.EndOf(waiting));
        panel.Shows(row);
    }

    [Fact]
    public void Of_a_burst_from_the_broker_only_the_last_waits_behind_the_slow_action()
    {
        using var house = new HousePanel();
        house.Broker.Start();
        house.Join($$$"""
            share = ["tilt"]
            [values]
            tilt = { default = 0, run = '{{{Waits.GatedScript}}}' }
            [[screen]]
            rows = ["{{ tilt }}"]
            """);
        house.Panel.Patience = TimeSpan.Zero;
        foreach (var tilt in new[] { "10", "20", "30" })
        {
            house.Broker.Publish("hall/value/tilt/set", tilt);
            house.Shows(tilt);
        }

        house.Folder.Write("go30", "");
        house.Folder.Write("go10", "");

        house.Panel.Reaches("+10\n=10\n+30\n=30\n", () => File.Exists(house.Folder["log"]) ? File.ReadAllText(house.Folder["log"]) : "");
        house.Awaits("30", () => house.Broker.Retained.GetValueOrDefault("hall/value/tilt"), step: 0.1);
    }

    [Fact]
    public void No_caller_is_told_of_a_success_when_none_of_their_values_was_applied()
    {
        var (panel, motor) = Start(Blind);
        Task<ChangeOutcome>[] changes = [panel.Set("tilt", "80"), panel.Set("tilt", "10"), panel.Set("tilt", "85")];

        motor.Fail("stuck");
        motor.Fail("jammed");

        Assert.Equal(["stuck", "Replaced", "jammed"], changes.Select(panel.EndOf));
        Assert.Equal("30", panel.Get("tilt"));
    }

    [Fact]
    public void The_time_limit_starts_when_a_change_starts_to_run()
    {
        var (panel, motor) = Start(Blind);
        panel.Set("tilt", "40");
        var second = panel.Set("tilt", "50");
        panel.Advance(TimeSpan.FromSeconds(3));
        motor.Succeed();
        motor.HaveStarted("run: VALUE=40 motor 40", "run: VALUE=50 motor 50");

        panel.Advance(TimeSpan.FromSeconds(3));
        motor.Succeed();

        Assert.Equal("Applied", panel.EndOf(second));
        panel.Shows("Tilt 50");
    }

    [Theory]
    [InlineData("{{ tilt }}", "31")]
    [InlineData("{{ doubled }}", "62")]
    public void A_later_step_has_the_value_of_its_own_change(string template, string sent)
    {
        var (panel, actions) = Start($$"""
            [values]
            tilt = { default = 30, run = "motor", post = "http://127.0.0.1:9/tilt", body = "{{template}}" }
            doubled = { value = "tilt | times: 2" }
            [keys]
            knob = { number = "tilt" }
            [[screen]]
            rows = ["Blind"]
            """);
        panel.Press(Key.Clockwise, Key.Clockwise, Key.Clockwise);

        actions.Succeed();
        actions.Succeed();
        actions.Fail("stuck");

        actions.HaveStarted("run: VALUE=31 motor", $"post: http://127.0.0.1:9/tilt {sent}", "run: VALUE=33 motor");
        Eventually.Equal("31", () => panel.Get("tilt"));
    }

    [Fact]
    public void Edits_of_one_setting_for_different_items_all_run()
    {
        var (panel, motor) = Start(
            """
            [values]
            windows = { file = "windows" }
            tilt = 30
            [menu]
            items = [{ each = "windows", label = "{{ item }}", number = "tilt", run = ["motor", "{{ item }}"] }]
            """,
            """windows=["East","South","West"]""");
        for (var window = 0; window < 3; window++)
        {
            panel.Press(Key.Enter, Key.Clockwise, Key.Enter, Key.Down);
        }

        motor.Succeed();
        motor.Succeed();

        motor.HaveStarted("run: VALUE=31 motor East", "run: VALUE=32 motor South", "run: VALUE=33 motor West");
    }

    [Fact]
    public void After_two_failures_in_a_row_a_setting_has_its_old_value_and_follows_again()
    {
        using var live = new LiveToml();
        live.Folder.Write("angle", "30");
        live.Run($$"""
            [values]
            angle = { file = "angle", every = "1s" }
            tilt = { default = 0, follow = "angle", run = '{{Waits.GatedScript}}; false' }
            [keys]
            knob = { number = "tilt" }
            [[screen]]
            rows = ["Tilt {{"{{ tilt }}"}}"]
            """);
        live.Shows("Tilt 30");
        live.Panel.Patience = TimeSpan.Zero;
        live.Press("clockwise,counterclockwise");
        live.Folder.Write("go31", "");
        live.Folder.Write("go30", "");
        live.HasLogged("+31 =31 +30 =30");
        live.Shows("  tilt failed", " exit status 1");

        live.Panel.Patience = TimeSpan.FromSeconds(3);
        live.ShowsInTime(TimeSpan.FromSeconds(1), "Tilt 30");
        live.Folder.Write("angle", "75");
        live.ShowsInTime(TimeSpan.FromSeconds(1), "Tilt 75");
    }

    private static (TestPanel Panel, HeldActions Actions) Start(string text, params string[] standIns)
    {
        var panel = new StandInPanel(text, standIns);
        return (panel.Panel, new(panel));
    }
}
