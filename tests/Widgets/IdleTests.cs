using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

/// <summary>What the screensaver shows as time passes, with no regular frames to help it.</summary>
public sealed class IdleTests
{
    [Fact]
    public void Drift_shows_its_text_for_four_seconds_in_each_place_and_rests_between()
    {
        var panel = Idle(new() { After = Seconds(1), Text = () => "Zzzzzzzz" });
        panel.Advance(Seconds(4.9));
        panel.Shows("", "Zzzzzzzz");
        panel.Advance(Seconds(0.1));
        panel.Shows();
        panel.Advance(Seconds(6.9));
        panel.Shows();
        panel.Advance(Seconds(0.1));
        panel.Shows("", "        Zzzzzzzz");
    }

    [Fact]
    public void Drift_takes_a_worn_place_before_one_that_has_not_rested()
    {
        var panel = Idle(new() { After = Seconds(600), Text = () => "0123456789abcdef" });
        panel.Advance(Seconds(600));
        panel.Shows("", "0123456789abcdef");

        panel.Advance(Seconds(22));
        panel.Shows("0123456789abcdef");
    }

    [Fact]
    public void A_key_starts_the_wait_again()
    {
        var panel = Idle(new() { After = Seconds(10), Mode = ScreensaverMode.Off });
        panel.Advance(Seconds(9));
        panel.Press(Key.Back);
        panel.Advance(Seconds(9));
        Assert.True(panel.IsLit);

        panel.Advance(Seconds(1));
        Assert.False(panel.IsLit);
    }

    [Fact]
    public void A_timed_wake_lasts_at_most_half_of_its_interval()
    {
        var panel = Idle(new() { After = Seconds(1), Mode = ScreensaverMode.Off, WakeEvery = Seconds(4), WakeFor = Seconds(60) });
        var lit = Enumerable.Range(0, 8).Select(_ =>
        {
            panel.Advance(Seconds(1));
            return panel.IsLit;
        });

        Assert.Equal([false, false, true, true, false, false, true, true], lit);
    }

    [Fact]
    public void Even_lights_the_dots_that_the_page_left_dark()
    {
        var panel = Idle(new() { After = Seconds(100), Mode = ScreensaverMode.Even });
        panel.Advance(Seconds(150));

        Assert.Equal(["#####", "#####", "#####", ".....", "#####", "#####", "#####", "#####"], panel.DotsAt(0, 0));
        Assert.Equal("████████████████", panel.Rows[1]);
        panel.Advance(Seconds(50));
        Assert.False(panel.IsLit);
    }

    private static TestPanel Idle(Screensaver saver) => new(options =>
    {
        options.Display = DisplayModel.Smr1602A;
        options.RefreshInterval = null;
        options.Screens = [new("----------------")];
        options.Screensaver = saver;
    });
}
