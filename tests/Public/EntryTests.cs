using System.Net;

namespace CharConsole.Tests;

/// <summary>Entering values: by wheel, by keyboard, live, and with few keys.</summary>
public sealed class EntryTests
{
    private string _text = "";
    private int _number = 10;

    private TextItem Password => new("Password", () => _text, value => _text = value) { IsSecret = true, MaxLength = 63 };

    private TextItem Name => new("Name", () => _text, value => _text = value);

    private NumberItem<int> Number => new("Level", () => _number, value => _number = value) { Step = 5 };

    [Fact]
    public void A_password_takes_under_120_turns_and_presses_of_a_knob()
    {
        // Detents to each stop, which a press then chooses. Those of 2 to 4 backwards are for another kind of character.
        int[] turns = [-2, -12, -10, 14, 14, -6, -4, 3, -3, 4, 1, -6, -3, 5, 3, -4, 6, 0];
        var panel = MenuOf(Password);
        panel.Press(Enter);

        foreach (var turn in turns)
        {
            panel.Press([.. Enumerable.Repeat(turn > 0 ? Clockwise : Counterclockwise, Math.Abs(turn)), Enter]);
        }

        Assert.Equal("Sunny-Day42!", _text);
        Assert.Equal(118, turns.Sum(turn => Math.Abs(turn) + 1));
    }

    [Fact]
    public void The_wheel_names_the_other_kinds_of_character_behind_delete()
    {
        var panel = MenuOf(Name);
        panel.Press(Enter, Down);

        foreach (var stop in new[] { "[ABC]", "[012]", "[.-_]", "z" })
        {
            panel.Press(Down);
            panel.Shows("Name", stop);
        }
    }

    [Fact]
    public void A_keyboard_types_into_a_text_and_backspace_deletes_until_there_is_nothing_left()
    {
        var panel = MenuOf(Name);
        panel.Press(Enter, "H", "i", "space", "é", "x", "backspace", "!");
        panel.Shows("Name", "Hi !↲");
        panel.Press(Enter, Enter, "backspace", "backspace", "backspace", "backspace", "backspace");

        panel.Shows(">Name       Hi !");
    }

    [Fact]
    public void A_typed_number_out_of_range_is_shown_corrected_before_it_is_accepted()
    {
        var panel = MenuOf(Number);
        panel.Press(Enter, "4", "x", "3", "backspace", "2", Enter);
        Assert.Equal(42, _number);

        panel.Press(Enter, "9", "9", "9", Enter);
        panel.Shows("Level", "100");
        Assert.Equal(42, _number);
        panel.Press(Enter);
        Assert.Equal(100, _number);
    }

    [Fact]
    public void An_address_and_a_choice_take_typing_too()
    {
        var address = IPAddress.Any;
        var panel = MenuOf(
            new IpAddressItem("IP", () => address, value => address = value),
            new ChoiceItem<string>("Zone", () => _text, value => _text = value, "Berlin", "Rome", "Riga"));

        panel.Press([Enter, .. "192168.1*29".Select(key => new KeyPress($"{key}")), "9", "backspace", "5", Enter]);
        panel.Press(Down, Enter, "r", "R", Enter);

        Assert.Equal(("192.168.1.25", "Riga"), ($"{address}", _text));
    }

    [Fact]
    public void An_entry_outlasts_the_menus_timeout_even_in_a_menu_that_is_built_anew_but_not_Back()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen("Idle")];
            options.Menu = new(new Menu("Wi-Fi", () => [Password]));
        });
        panel.Press(Enter, Enter, Enter, "a", "b");
        panel.Advance(Seconds(31));
        panel.Shows("Idle");

        panel.Press(Enter, Enter, Enter);
        panel.Shows("Password", "**↲");
        panel.Press(Back, Enter);
        panel.Shows("Password", "↲");
    }

    [Fact]
    public void A_live_editor_sets_each_step_and_Back_restores()
    {
        var item = Number;
        item.IsLive = true;
        var panel = MenuOf(item);

        panel.Press(Enter, Up, Up);
        Assert.Equal(20, _number);
        panel.Press(Back);
        panel.Shows(">Level        10");
        panel.Press(Enter, Up);
        panel.Advance(Seconds(31));
        panel.Shows(">Level        15");
    }

    [Theory]
    [InlineData(37, Up, 40)]
    [InlineData(37, Down, 35)]
    [InlineData(35, Up, 40)]
    public void A_number_that_snaps_comes_back_to_its_steps(int start, Key key, int end)
    {
        _number = start;
        var item = Number;
        item.SnapsToStep = true;

        MenuOf(item).Press(Enter, key, Enter);

        Assert.Equal(end, _number);
    }

    [Fact]
    public void A_change_that_cannot_be_applied_goes_back_to_the_last_that_could()
    {
        var panel = new TestPanel((options, test) =>
        {
            var item = Number;
            item.Apply = async (value, stop) =>
            {
                await Task.Delay(Seconds(1), test.Time, stop);
                ArgumentOutOfRangeException.ThrowIfGreaterThan(value, 15);
            };
            options.Screens = [new Screen(new Text(() => $"{_number}"))];
            options.Keys["knob"] = item;
        });

        panel.Press(Clockwise, Clockwise, Clockwise);
        panel.Shows("25");
        panel.Advance(Seconds(60));

        panel.Shows("15");
        Assert.Single(panel.Errors);
    }

    [Fact]
    public void One_button_reaches_every_page_and_item_and_has_a_way_back()
    {
        var panel = WithKeys(new Button("single", 16));

        panel.Press("single");
        panel.Shows("two");
        panel.Press("hold_single", "hold_single", "single", "hold_single");
        panel.Shows(">Level       15", " Reset         ▼");
        panel.Press("single", "single");
        panel.Shows(" Reset         ▲", ">Back         ←");
        panel.Press("single", "single", "single", "hold_single");
        panel.Shows("two");
    }

    [Fact]
    public void With_only_next_and_choose_lists_and_editors_go_round()
    {
        var panel = WithKeys(new Button(Down, 5), new Button(Enter, 6));

        panel.Press(Enter, Down, Enter, Down, Down);
        panel.Shows("Reset?", ">No  Yes");
        panel.Press("hold_enter", Down, Enter, Down, Down, Down);
        panel.Shows("Level", "100");
        panel.Press(Enter, "hold_enter");

        panel.Shows("one");
        Assert.Equal(100, _number);
    }

    [Fact]
    public void A_question_too_long_for_its_row_scrolls_to_its_end()
    {
        var panel = ScreenOf("idle");
        _ = panel.Panel.ConfirmAsync("Join MyHomeNetwork-5G", Stop);

        panel.Advance(Seconds(3));

        panel.Shows("yHomeNetwork-5G?", ">No  Yes");
    }

    [Fact]
    public void The_panels_own_words_can_be_replaced()
    {
        var panel = new TestPanel(options =>
        {
            options.Words = new() { Yes = "Ja", No = "Nein", Off = "Aus", Empty = "(leer)", Failed = "misslang", NoOptions = "nichts da" };
            options.Menu = new(
                new ToggleItem("Licht", () => false, _ => { }),
                new ActionItem("Neustart", () => { }) { Confirm = true },
                new Menu("Liste"),
                new ChoiceItem<string>("Wahl", () => "", _ => { }));
        });

        panel.Shows(">Licht      Aus", " Neustart      ▼");
        panel.Press(Down, Enter, Down);
        panel.Shows("Neustart?", " Nein >Ja");
        Assert.Equal((7, 1), panel.Cursor);
        panel.Press(Back, Down, Enter);
        panel.Shows("(leer)");
        panel.Press(Back, Down, Enter);
        panel.Shows(" Wahl misslang", "   nichts da");
    }

    [Fact]
    public async Task A_reload_keeps_the_open_menu_and_what_was_typed_and_runs_nothing()
    {
        var extra = new List<MenuItem>();
        var runs = 0;
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen("Idle")];
            options.Menu = new([.. extra, new Menu("Setup", [.. extra, Name, new ActionItem("Wipe", () => runs++) { Confirm = true }])]);
        });
        panel.Press(Enter, Enter, Enter, "a");

        extra.Add(new ValueItem("New", ""));
        await panel.Panel.ReloadAsync();
        panel.Shows("Name", "a↲");
        panel.Press(Back, Down, Enter, Down);
        await panel.Panel.ReloadAsync();

        panel.Shows(" Name          ▲", ">Wipe");
        Assert.Equal(0, runs);
    }

    private TestPanel WithKeys(params Input[] inputs) => new(options =>
    {
        options.Inputs = inputs;
        options.Screens = [new Screen("one"), new Screen("two")];
        options.Menu = new(Number, new ActionItem("Reset", () => _number = 0) { Confirm = true });
    });
}
