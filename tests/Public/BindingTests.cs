namespace CharConsole.Tests;

/// <summary>Keys that are bound to menu items, in C#.</summary>
public sealed class BindingTests
{
    private readonly List<string> _done = [];
    private int _volume = 10;

    private NumberItem<int> Volume => new("Volume", () => _volume, value => _volume = value) { Step = 5 };

    private Screen VolumeScreen => new(new Text(() => $"Volume {_volume}"));

    [Fact]
    public void A_knob_is_the_volume_and_a_fast_spin_applies_only_the_latest()
    {
        var panel = new TestPanel((options, test) =>
        {
            var volume = Volume;
            volume.Apply = async (value, stop) =>
            {
                _done.Add($"{value}");
                await Task.Delay(Seconds(1), test.Time, stop);
            };
            options.Screens = [VolumeScreen];
            options.Keys["knob"] = volume;
        });

        panel.Press(Clockwise, Clockwise, Clockwise, Clockwise, Counterclockwise);
        panel.Shows("Volume 25");
        panel.Advance(Seconds(5));

        Assert.Equal(["15", "25"], _done);
    }

    [Fact]
    public void A_button_steps_a_number_either_way_and_repeats_while_an_action_does_not()
    {
        var quieter = Volume;
        quieter.Step = -5;
        var panel = Bound(("louder", Volume), ("quieter", quieter), ("play", Note("play")));

        panel.Press("louder", new KeyPress("louder") { Streak = 1 }, "quieter", "play", new KeyPress("play") { Streak = 1 }, "play");

        panel.Shows("Volume 15");
        Assert.Equal(["play", "play"], _done);
    }

    [Fact]
    public void A_choice_goes_round_on_a_button_and_stops_at_its_ends_on_the_knob()
    {
        var source = "radio";
        var choice = new ChoiceItem<string>("Source", () => source, value => source = value, "radio", "disc", "line");
        var panel = Bound(("source", choice), ("knob", choice));

        panel.Press("source", "source", "source");
        Assert.Equal("radio", source);
        panel.Press(Counterclockwise, Clockwise, Clockwise, Clockwise);
        Assert.Equal("line", source);
    }

    [Fact]
    public void An_open_menu_keeps_its_own_keys_and_other_names_work_there_too()
    {
        var panel = Bound(("knob", Volume), ("play", Note("play")));

        panel.Press(Enter, Clockwise, "play");

        panel.Shows(" First", ">Second");
        Assert.Equal((10, "play"), (_volume, Assert.Single(_done)));
    }

    [Fact]
    public void A_long_press_may_ask_first_over_an_open_menu_and_the_same_key_takes_the_question_away()
    {
        var panel = Bound(("hold_play", new ActionItem("Switch off", () => _done.Add("off")) { Confirm = true }));

        panel.Press(Enter, "hold_play");
        panel.Shows("Switch off?", ">No  Yes");
        panel.Press("hold_play");
        panel.Shows(">First", " Second");
        panel.Press("hold_play", Down, Enter);

        panel.Shows(">First", " Second");
        Assert.Equal(["off"], _done);
    }

    [Fact]
    public void A_screens_key_hides_the_panels_while_its_condition_holds()
    {
        var own = Note("own");
        own.When = () => _volume == 10;
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen("a") { Keys = { ["play"] = own } }, new Screen("b")];
            options.Keys["PLAY"] = Note("shared");
        });

        panel.Press("play", Down, "play", Up);
        _volume = 0;
        panel.Press("play");

        Assert.Equal(["own", "shared", "shared"], _done);
    }

    [Fact]
    public void A_key_for_a_page_that_has_just_gone_does_not_act_on_the_next()
    {
        List<string> disks = ["sda", "sdb"];
        var panel = new TestPanel(options =>
            options.Screens = [Screen.Each(() => disks, disk => new Screen(disk) { Keys = { ["eject"] = Note(disk) } })]);

        disks.Remove("sda");
        panel.Panel.Press("eject");
        panel.Shows("sdb");
        Assert.Empty(_done);
        panel.Press("eject");

        Assert.Equal(["sdb"], _done);
    }

    [Fact]
    public void A_bound_change_raises_its_pop_up_and_goes_on_through_it_but_only_dismisses_a_notification()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen("Radio")];
            options.Alerts = [Alert.OnChange(() => _volume, new Text(() => $"Now {_volume}"))];
            options.Keys["knob"] = Volume;
        });

        panel.Press(Clockwise, Clockwise);
        panel.Shows("Now 20");
        panel.Advance(Seconds(3));
        panel.Panel.Notify("Door");
        panel.Shows("      Door");
        panel.Press(Clockwise);

        panel.Shows("Radio");
        Assert.Equal(20, _volume);
    }

    [Fact]
    public void A_binding_that_fails_says_why_and_the_panel_goes_on()
    {
        var panel = Bound(("play", new ActionItem("Play", () => throw new PanelException("no disc"))));

        panel.Press("play");
        panel.Shows("  Play failed", "    no disc");
        panel.Advance(Seconds(5));

        panel.Shows("Volume 10");
    }

    private ActionItem Note(string name) => new(name, () => _done.Add(name));

    private TestPanel Bound(params (string Key, MenuItem Item)[] bindings) => new(options =>
    {
        options.Screens = [VolumeScreen];
        options.Menu = new(new ValueItem("First", ""), new ValueItem("Second", ""));
        foreach (var (key, item) in bindings)
        {
            options.Keys[key] = item;
        }
    });
}
