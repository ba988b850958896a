using System.Drawing;

namespace CharConsole.Tests;

/// <summary>Code that drives the panel.</summary>
public sealed class DialogTests
{
    private readonly TestPanel _test = ScreenOf("home");

    private Panel Panel => _test.Panel;

    [Fact]
    public async Task Code_asks_for_a_choice_a_password_and_a_yes()
    {
        var joining = Join();
        _test.Shows("Wi-Fi", ">ATTIC         ▼");
        _test.Press(Down, Enter);
        _test.Shows("Password", "↲");
        _test.Press(Clockwise, Enter, Enter);
        _test.Shows("Join home?", ">No  Yes");
        _test.Press(Down, Enter);

        Assert.Equal("home a True", await joining);
        _test.Shows("home");

        async Task<string> Join()
        {
            var network = await Panel.SelectAsync("Wi-Fi", ["attic", "home"], name => name.ToUpperInvariant(), Stop);
            var password = await Panel.PromptAsync("Password", secret: true, Stop);
            return $"{network} {password} {await Panel.ConfirmAsync($"Join {network}", Stop)}";
        }
    }

    [Fact]
    public async Task Back_is_no_answer_even_where_zero_is_an_option()
    {
        var number = Panel.SelectAsync("Level", [0, 1], cancellationToken: Stop);
        _test.Press(Back);
        var text = Panel.PromptAsync("Name", cancellationToken: Stop);
        _test.Press(Clockwise, Enter, "hold_enter");
        var yes = Panel.ConfirmAsync("Sure?", Stop);
        _test.Press(Down, Back);
        var zero = Panel.SelectAsync("Level", [0, 1], cancellationToken: Stop);
        _test.Press(Enter);

        Assert.Equal((null, null, false, 0), (await number, await text, await yes, await zero));
    }

    [Fact]
    public async Task Cancelling_takes_a_question_away_and_leaves_the_one_beneath()
    {
        using var cancel = new CancellationTokenSource();
        var first = Panel.ConfirmAsync("First", Stop);
        var second = Panel.ConfirmAsync("Second", cancel.Token);
        _test.Shows("Second?", ">No  Yes");

        await cancel.CancelAsync();

        _test.Shows("First?", ">No  Yes");
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => second);
        Assert.False(first.IsCompleted);
    }

    [Fact]
    public async Task A_pushed_screen_waits_under_an_alert_outlasts_a_reload_and_closes_on_Back()
    {
        var shown = Panel.ShowAsync(new Screen("Updating"), Stop);
        Panel.Notify("Hello");
        _test.Shows("     Hello");
        _test.Advance(Seconds(600));
        await Panel.ReloadAsync();
        _test.Shows("Updating");

        _test.Press(Back);

        await shown;
        _test.Shows("home");
    }

    [Fact]
    public async Task Any_editor_can_be_opened()
    {
        var minutes = 5;
        var asking = Panel.OpenAsync(new NumberItem<int>("Minutes", () => minutes, value => minutes = value), Stop);
        _test.Press(Up, Enter);
        await asking;
        Assert.Equal(6, minutes);
    }

    [Fact]
    public async Task An_item_that_cannot_be_opened_throws_to_its_caller()
    {
        var asking = Panel.OpenAsync(new Menu("Files", () => throw new IOException("no disk")), Stop);
        _test.Shows("home");
        Assert.Equal("no disk", (await Assert.ThrowsAsync<IOException>(() => asking)).Message);
    }

    [Fact]
    public void An_action_may_ask_and_neither_it_nor_the_menu_times_out_meanwhile()
    {
        string name = null;
        var test = new TestPanel((options, test) =>
        {
            options.Screens = [new Screen("home")];
            options.Menu = new Menu(new ActionItem("Rename", async stop =>
            {
                name = await test.Panel.PromptAsync("Name", cancellationToken: stop);
                await Task.Delay(Seconds(60), test.Time, stop);
            }));
        });
        test.Press(Enter, Enter, Clockwise, Enter);
        test.Advance(Seconds(600));
        test.Press(Enter);

        test.Advance(Seconds(29));
        test.Shows(">Rename      ...");
        Assert.Equal("a", name);
        test.Advance(Seconds(1));
        Assert.IsType<TimeoutException>(Assert.Single(test.Errors));
    }

    [Fact]
    public void A_question_wakes_the_display()
    {
        var test = new TestPanel(options =>
        {
            options.Screens = [new Screen("home")];
            options.Screensaver = new();
        });
        test.Advance(Seconds(601));
        Assert.False(test.IsLit);

        _ = test.Panel.ConfirmAsync("Awake", Stop);

        test.Shows("Awake?", ">No  Yes");
    }

    [Fact]
    public void The_light_goes_out_while_the_text_stays()
    {
        Panel.Light = Light.Off;
        _test.Shows("home");
        Assert.False(_test.IsLit);
        Panel.Light = new Light(1);
        Assert.True(_test.IsLit);
    }

    [Fact]
    public void A_display_is_given_the_lights_level_and_colour()
    {
        var display = new Blackboard();
        using var host = RunningHost.Of(options => options.CustomDisplay = display);

        host.Panel.Light = new Light(140) { Color = Color.Red };

        Eventually.Equal((100, Color.Red.ToArgb()), () => (display.Light.Level, display.Light.Color.ToArgb()));
    }

    [Fact]
    public async Task A_question_that_is_open_at_the_stop_is_cancelled_and_so_is_any_after_it()
    {
        using var host = RunningHost.Of(options => options.Screens = [new Screen("home")]);
        var asking = host.Panel.ConfirmAsync("Sure", Stop);
        host.Shows("Sure?", ">No  Yes");

        await host.StopAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => asking);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => host.Panel.ConfirmAsync("Again", Stop));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => host.Panel.InvokeAsync(() => 1));
    }
}
