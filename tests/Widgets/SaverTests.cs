using CharConsole.Widgets.PowerSaving;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class SaverTests
{
    private static TestPanel Saved(DisplayModel model, Screensaver saver, bool keys = true, params Alert[] alerts) => new((options, test) =>
    {
        (options.Display, options.Screensaver, options.Alerts, options.RefreshInterval) = (model, saver, alerts, Seconds(10));
        options.Screens = [new("first", new Text(() => $"{test.Time.GetUtcNow():HH:mm:ss}")), new("second")];
        options.Inputs = keys ? [new Button(Key.Down, 5)] : [];
    });

    [Fact]
    public void A_ticking_clock_is_no_activity_and_the_key_that_wakes_does_nothing_else()
    {
        var panel = Saved(DisplayModel.Lcd1602, new() { After = Seconds(60) });
        panel.Advance(Seconds(59));
        Assert.True(panel.IsLit);
        panel.Advance(Seconds(3600));
        Assert.Equal((false, false), (panel.Glass.IsOn, panel.Glass.Backlight));
        panel.Press(Key.Down);
        panel.Shows("first", "13:00:59");
        panel.Press(Key.Down);
        panel.Shows("second");
    }

    [Fact]
    public void An_OLED_drifts_by_default_and_an_LCD_stays_as_it_is()
    {
        var (oled, lcd) = (Saved(DisplayModel.Smr1602A, null), Saved(DisplayModel.Lcd1602, null));
        Array.ForEach([oled, lcd], panel => panel.Advance(Seconds(601)));
        Assert.Equal("12:10", string.Concat(oled.Rows).Trim());
        lcd.Shows("first", "12:10:01");
    }

    [Fact]
    public void Unless_and_alerts_count_as_activity()
    {
        var (playing, hot) = (true, false);
        var panel = Saved(
            DisplayModel.Lcd1602,
            new() { After = Seconds(60), Unless = () => playing },
            true,
            new Alert(() => hot, "hot") { Duration = Seconds(5) });
        panel.Advance(Seconds(600));
        playing = false;
        Assert.Equal([true, false], LitAfter(panel, 59, 1));
        hot = true;
        panel.Shows("hot");
        Assert.Equal([true, false], LitAfter(panel, 64, 1));
    }

    [Fact]
    public void A_panel_with_no_keys_wakes_for_a_while_at_intervals() => Assert.Equal(
        [false, true, true, false, true],
        LitAfter(Saved(DisplayModel.Smr1602A, new() { After = Seconds(60), Mode = ScreensaverMode.Off }, keys: false), 329, 1, 29, 1, 270));

    [Theory]
    [InlineData(16, 2, null)]
    [InlineData(20, 4, null)]
    [InlineData(8, 1, "too long to fit")]
    public void While_it_drifts_no_dot_is_lit_more_than_a_tenth_of_the_time(int columns, int rows, string text)
    {
        var panel = Saved(
            new(ControllerChip.Ws0010, columns, rows), new() { After = TimeSpan.Zero, Text = text is null ? null : () => text });
        panel.Advance(Seconds(1800));
        Assert.InRange(Settled(panel).Max, Seconds(100).Ticks, Seconds(180).Ticks);
    }

    [Fact]
    public void Drift_keeps_off_the_most_worn_cells()
    {
        var panel = Saved(DisplayModel.Nhd0420Dzw, new() { After = Seconds(3600) });
        panel.Advance(Seconds(3600));
        for (var second = 0; second < 300; second++)
        {
            Assert.StartsWith("     ", panel.Rows[0]);
            panel.Advance(Seconds(1));
        }
    }

    [Theory]
    [InlineData(Rom.Japanese)]
    [InlineData(Rom.Western1)]
    public void Even_brings_every_dot_up_to_the_most_worn_and_then_turns_off(Rom rom)
    {
        var panel = Saved(DisplayModel.Smr1602A with { Rom = rom }, new() { After = Seconds(600), Mode = ScreensaverMode.Even });
        panel.Advance(Seconds(7200));
        Assert.False(panel.IsLit);
        Assert.Equal(Seconds(600).Ticks, Settled(panel).Max);
        Assert.InRange(Settled(panel).Min, Seconds(599).Ticks, Seconds(600).Ticks);
    }

    [Fact]
    public void The_ledger_books_what_the_glass_shows_and_a_still_picture_asks_for_no_frames()
    {
        var text = "|";
        var panel = new TestPanel(options =>
        {
            (options.Display, options.RefreshInterval, options.Screensaver) =
                (DisplayModel.Smr1602A, null, new() { After = Timeout.InfiniteTimeSpan });
            options.Screens = [new(new Text(() => text))];
        });
        Assert.InRange(panel.Engine.Step().Value, TimeSpan.FromDays(365), TimeSpan.MaxValue);
        panel.Advance(Seconds(10));
        text = "-";
        panel.Advance(Seconds(5));
        var wear = Settled(panel);
        Assert.Equal([0, 10, 15, 5], new[] { wear[0, 0, 0, 0], wear[0, 0, 2, 0], wear[0, 0, 2, 3], wear[0, 0, 0, 3] }.Select(
            ticks => ticks / TimeSpan.TicksPerSecond));
    }

    private static Wear Settled(TestPanel panel)
    {
        panel.Engine.WearTracker.Wear.Flush(panel.Time.GetUtcNow() - panel.FakeTime.Start);
        return panel.Engine.WearTracker.Wear;
    }

    private static List<bool> LitAfter(TestPanel panel, params int[] seconds) => [.. seconds.Select(time =>
    {
        panel.Advance(Seconds(time));
        return panel.IsLit;
    })];
}
