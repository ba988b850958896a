using System.Net;

namespace CharConsole.Tests;

/// <summary>Settings from C#, on a device that takes a second over each change and refuses anything over 50.</summary>
public sealed class SettingTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly List<string> _device = [];
    private Setting<int> _volume = null!;

    private enum Mode
    {
        Off,
        EcoNight,
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_item_takes_the_settings_limits_and_is_busy_until_the_change_is_applied()
    {
        var panel = Amplifier();
        panel.Press(Enter, Up, Enter);
        panel.Shows(">Volume      ...");

        panel.Advance(Seconds(1));

        panel.Shows(">Volume       45");
        Assert.Equal(["45"], _device);
    }

    [Fact]
    public void A_saved_setting_is_there_after_a_restart_with_no_stop()
    {
        var panel = Amplifier();
        panel.Press(Enter, Up, Enter);
        panel.Advance(Seconds(1));
        panel.Shows(">Volume       45");

        Amplifier().Shows(">Volume       45");
    }

    [Fact]
    public async Task Each_caller_is_told_how_its_own_change_ended()
    {
        var panel = Amplifier();
        var first = _volume.SetAsync(60);
        var second = _volume.SetAsync(20);
        var third = _volume.SetAsync(30);
        panel.Advance(Seconds(2));

        Assert.Equal("too loud", (await Assert.ThrowsAsync<PanelException>(() => first)).Message);
        Assert.Equal(ChangeOutcome.Replaced, await second);
        Assert.Equal(ChangeOutcome.Applied, await third);
        Assert.Equal(["30"], _device);
        panel.Shows(">Volume       30");
    }

    [Fact]
    public void Two_failures_in_a_row_go_back_to_the_last_value_that_was_applied()
    {
        var panel = Amplifier();
        _ = _volume.SetAsync(60);
        _ = _volume.SetAsync(70);
        panel.Advance(Seconds(2));
        panel.Shows(" volume failed", "    too loud");

        panel.Press(Back);
        panel.Shows(">Volume       40");
    }

    [Theory]
    [InlineData("101", "volume must be from 0 to 100")]
    [InlineData("42", "volume must be in steps of 5 from 0")]
    [InlineData("2.5", "volume must be a whole number")]
    [InlineData("loud", "volume must be a number, as its default is")]
    public async Task A_value_that_breaks_the_rules_is_refused_and_runs_nothing(string text, string message)
    {
        var panel = Amplifier();

        Assert.Equal(message, (await Assert.ThrowsAsync<ArgumentException>(() => _volume.SetTextAsync(text))).Message);
        panel.Shows(">Volume       40");
    }

    [Fact]
    public async Task A_time_limit_starts_when_its_change_starts_to_run()
    {
        var panel = Amplifier(timeLimit: 1.5);
        _ = _volume.SetAsync(10);
        var second = _volume.SetAsync(20);
        panel.Advance(Seconds(2));

        Assert.Equal(ChangeOutcome.Applied, await second);
    }

    [Fact]
    public async Task A_reload_during_a_change_lets_no_other_run_beside_it()
    {
        var panel = Amplifier();
        _ = _volume.SetAsync(10);
        panel.Advance(Seconds(0.5));
        await panel.Panel.ReloadAsync();
        _ = _volume.SetAsync(20);

        panel.Advance(Seconds(1.4));
        Assert.Equal(["10"], _device);
        panel.Advance(Seconds(0.1));
        Assert.Equal(["10", "20"], _device);
    }

    [Fact]
    public async Task A_stop_during_a_change_saves_nothing_of_it()
    {
        var panel = Amplifier();
        var change = _volume.SetAsync(10);
        panel.Stop();

        Assert.Equal("cancelled", (await Assert.ThrowsAsync<PanelException>(() => change)).Message);
        Amplifier().Shows(">Volume       40");
    }

    [Fact]
    public async Task An_action_that_ignores_its_token_holds_up_the_next_and_still_counts_if_it_succeeds()
    {
        var release = new TaskCompletionSource();
        var panel = new TestPanel(options => _volume = options.AddSetting("volume", 0, new()
        {
            TimeLimit = Seconds(1),
            Apply = async (value, _) =>
            {
                _device.Add($"{value}");
                await release.Task.ConfigureAwait(false);
            },
        }))
        {
            Patience = TimeSpan.Zero,
        };
        var first = _volume.SetAsync(1);
        var second = _volume.SetAsync(2);
        panel.Advance(Seconds(2));

        Assert.Equal("timed out after 1s", (await Assert.ThrowsAsync<PanelException>(() => first)).Message);
        Assert.Equal("an earlier change of volume has not ended", (await Assert.ThrowsAsync<PanelException>(() => second)).Message);
        release.SetResult();
        Eventually.Equal(1, () => panel.Rows.Count > 0 ? _volume.Value : 0);
        Assert.Equal(["1"], _device);
    }

    [Fact]
    public async Task An_action_may_change_its_own_setting_without_waiting_for_itself()
    {
        Setting<string> pin = null!;
        var panel = new TestPanel(options =>
        {
            pin = options.AddSetting("pin", "");
            options.Menu =
                new Menu(new TextItem("PIN", pin) { Apply = async (text, _) => _device.Add($"{text} {await pin.SetAsync("")}") });
        });
        panel.Press(Enter, "1", "2", Enter);

        Assert.Equal(["12 Queued"], _device);
        Assert.Equal("", await panel.Panel.InvokeAsync(() => pin.Value));
    }

    [Fact]
    public void Changes_that_different_items_make_do_not_replace_each_other()
    {
        var panel = new TestPanel((options, test) =>
        {
            var level = options.AddSetting("level", 10);
            options.Menu = new Menu(MenuItem.Each(() => new[] { "Hall", "Den", "Loft" }, room => new NumberItem<int>(room, level)
            {
                Apply = async (value, stop) =>
                {
                    await Task.Delay(Seconds(1), test.Time, stop);
                    _device.Add($"{room} {value}");
                },
            }));
        });
        panel.Press(Enter, Up, Enter, Down, Enter, Up, Enter, Down, Enter, Up, Enter);
        panel.Shows(" Den        ...▲", ">Loft       ...");
        panel.Advance(Seconds(3));

        Assert.Equal(["Hall 11", "Den 12", "Loft 13"], _device);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Back_in_a_live_choice_restores_a_value_that_is_not_among_the_options(bool areTheSettingsOwn)
    {
        string[] outputs = ["jack", "usb"];
        var panel = new TestPanel(options =>
        {
            var output = options.AddSetting("out", "none", new() { OptionsProvider = areTheSettingsOwn ? () => outputs : null });
            options.Menu = new Menu(new ChoiceItem<string>("Out", output, outputs) { IsLive = true });
        });
        panel.Press(Enter, Down, Back);

        panel.Shows(">Out        none");
        Assert.Empty(panel.Errors);
    }

    [Fact]
    public void A_choice_refuses_an_option_that_has_gone_while_its_editor_was_open()
    {
        string[] outputs = ["jack", "usb"];
        var panel = new TestPanel(options =>
            options.Menu =
                new Menu(new ChoiceItem<string>("Out", options.AddSetting("out", "jack", new() { OptionsProvider = () => outputs }))));
        panel.Press(Enter, Down);
        outputs = ["jack", "hdmi"];
        panel.Press(Enter, Back);

        panel.Shows(">Out        jack");
        Assert.Equal("usb is no longer an option", Assert.Single(panel.Errors).Message);
    }

    [Fact]
    public async Task An_enumeration_and_an_address_are_text_to_the_outside()
    {
        var panel = new TestPanel(options => options.Menu = new Menu(
            new ChoiceItem<Mode>("Mode", options.AddSetting("mode", Mode.Off)),
            new IpAddressItem("IP", options.AddSetting("ip", IPAddress.Loopback))));
        var mode = (Setting)panel.Panel.Values.Get("mode");
        var address = (Setting)panel.Panel.Values.Get("ip");

        await mode.SetTextAsync("eco_night");
        await address.SetTextAsync("10.0.0.1");

        panel.Shows(">Mode   EcoNight", " IP     10.0.0.1");
        Assert.Equal("one of off, eco_night", mode.GetUnmetRequirement("boost"));
        Assert.Equal("an IP address", address.GetUnmetRequirement("home"));
    }

    [Theory]
    [InlineData("+5", "5")]
    [InlineData("010", "10")]
    [InlineData("1e1", "10")]
    [InlineData("20.0", "20")]
    [InlineData("-0", "0")]
    public async Task A_number_has_one_spelling(string typed, string spelt)
    {
        var panel = Amplifier();
        var change = _volume.SetTextAsync(typed);
        panel.Advance(Seconds(1));
        await change;

        Assert.Equal(spelt, await panel.Panel.InvokeAsync(_volume.GetText));
    }

    [Fact]
    public async Task A_setting_that_is_asked_for_by_name_is_heard_through_reloads()
    {
        var panel = Amplifier();
        var heard = new List<double>();
        var volume = panel.Panel.GetSetting<double>("volume");
        volume.Changed += heard.Add;

        await panel.Panel.ReloadAsync();
        _ = volume.SetAsync(60);
        panel.Advance(Seconds(1));

        Assert.Equal([60, 40], heard);
        Assert.Equal(
            "volme is not a setting; did you mean volume?",
            Assert.Throws<ArgumentException>(() => panel.Panel.GetSetting<int>("volme")).Message);
        Assert.Equal(
            "The setting volume is a number, and cannot be used as Boolean.",
            Assert.Throws<ArgumentException>(() => panel.Panel.GetSetting<bool>("volume")).Message);
    }

    [Fact]
    public void A_setting_or_a_source_in_a_string_is_its_value_unless_that_is_secret()
    {
        var panel = new TestPanel(options =>
        {
            var volume = options.AddSetting("volume", 40);
            var pin = options.AddSetting("pin", "1234", new() { IsSecret = true });
            var room = options.AddSource("room", _ => Task.FromResult(21.5), every: Seconds(5));
            options.Screens = [new Screen(new Text(() => $"{volume} {pin} {room}"))];
        });

        panel.Shows("40 **** 21.5");
    }

    [Fact]
    public void A_name_that_get_would_take_for_a_path_is_refused() => Assert.Equal(
        "A value cannot be named amp.volume, since . and [ select a field, as in cpu.percent.",
        Assert.Throws<ArgumentException>(() => new PanelOptions().AddSetting("amp.volume", 40)).Message);

    [Fact]
    public void Rules_that_contradict_each_other_are_refused_as_they_are_added()
    {
        var options = new PanelOptions();
        options.AddSetting("a", 1);

        Assert.Equal("The panel already has a value named a.", Refusal(() => options.AddSetting("a", 2)));
        Assert.Equal(
            "The setting b cannot be added: its default must be at most 5.", Refusal(() => options.AddSetting("b", 9, new() { Max = 5 })));
        Assert.StartsWith("The setting c cannot be a Guid.", Refusal(() => options.AddSetting("c", Guid.Empty)));
        Assert.StartsWith("The setting d cannot be nullable,", Refusal(() => options.AddSetting<int?>("d", 1)));
        Assert.Equal(
            "The setting e cannot be added: its TimeLimit must be positive, or Timeout.InfiniteTimeSpan.",
            Refusal(() => options.AddSetting("e", 1, new() { TimeLimit = TimeSpan.Zero })));

        static string Refusal(Action add) => Assert.Throws<ArgumentException>(add).Message;
    }

    [Theory]
    [InlineData("bad psk Sunny-Day42!", "bad psk ****")]
    [InlineData("GET /in/Sunny-Day42%21", "GET /in/****")]
    [InlineData("bad psk Sunny-D", "bad psk ****")]
    [InlineData("auth U3VubnktRGF5NDIh", "auth ****")]
    public async Task A_secret_is_masked_in_a_failure_however_it_is_spelt(string complaint, string told)
    {
        var panel = new TestPanel(options =>
            options.AddSetting("pw", "", new() { IsSecret = true, Apply = (_, _) => throw new InvalidOperationException(complaint) }));
        var password = panel.Panel.GetSetting<string>("pw");

        var error = await Assert.ThrowsAsync<PanelException>(() => password.SetAsync("Sunny-Day42!"));

        Assert.Equal(told, error.Message);
        Assert.DoesNotContain("Sunny", $"{error} {Assert.Single(panel.Errors)} {string.Concat(panel.Rows)}");
    }

    private TestPanel Amplifier(double timeLimit = 30) => new((options, test) =>
    {
        options.StateDirectory = _folder.Path;
        _volume = options.AddSetting("volume", 40, new()
        {
            Min = 0,
            Max = 100,
            Step = 5,
            IsSaved = true,
            TimeLimit = Seconds(timeLimit),
            Apply = async (value, stop) =>
            {
                await Task.Delay(Seconds(1), test.Time, stop);
                _device.Add(value <= 50 ? $"{value}" : throw new PanelException("too loud"));
            },
        });
        options.Menu = new Menu(new NumberItem<int>("Volume", _volume));
    });
}
