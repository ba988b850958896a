using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

public sealed class BacklightTests
{
    private const string Pages = "[[screen]]\nrows = ['{{ now | date: \"%H:%M\" }}']\n[[screen]]\nrows = ['second']\n";

    [Fact]
    public void A_grow_rooms_light_stays_out_at_night_while_text_alerts_keys_and_the_farewell_go_on()
    {
        var panel = Toml.Run(Pages + """
            [backlight]
            when = "(now | date: '%M' | plus: 0) < 42"
            [display]
            model = "lcd1602"
            farewell = ["bye"]
            """);
        Assert.True(panel.IsLit);

        panel.Advance(Seconds(60));
        panel.Shows("09:42");
        panel.Panel.Notify("Too dry");
        panel.Shows("    Too dry");
        Assert.False(panel.IsLit);
        panel.Press(Key.Enter, Key.Down);
        panel.Shows("second");
        Assert.False(panel.IsLit);
        panel.Engine.Stop();

        panel.Engine.ReadGlass().Shows("bye");
        Assert.False(panel.Engine.ReadGlass().Backlight);
    }

    [Theory]
    [InlineData(10, "second")]
    [InlineData(0, "09:41")]
    public void A_bedside_clock_dims_and_only_a_key_that_lights_a_dark_one_does_nothing_else(int idle, string afterKey)
    {
        var panel = Toml.Run(Pages + $"[backlight]\nlevel = 80\nafter = '30s'\nidle = {idle}");
        panel.Advance(Seconds(29));
        Assert.Equal(80, panel.Light.Level);
        panel.Advance(Seconds(1));
        Assert.Equal(idle, panel.Light.Level);
        panel.Shows("09:41");

        panel.Press(Key.Down);

        Assert.Equal(80, panel.Light.Level);
        panel.Shows(afterKey);
    }

    [Fact]
    public void A_notification_lights_it_and_a_stray_letter_does_not()
    {
        var panel = Toml.Run(Pages + "[backlight]\nafter = '1s'");
        panel.Advance(Seconds(1));

        panel.Press("x");
        Assert.False(panel.IsLit);
        panel.Panel.Notify("Door");
        panel.Advance(Seconds(5.5));

        Assert.True(panel.IsLit);
    }

    [Theory]
    [InlineData("t=90", "100% #ff0000", 0)]
    [InlineData("t=20", "20% #00ff00", 0)]
    [InlineData("t=nil", "100% #ffffff", 0)]
    [InlineData("t=-5", "0% #ffffff", 1)]
    public void Level_and_colour_follow_values_and_a_bad_colour_is_white_and_logged(string pinned, string light, int errors)
    {
        var panel = Toml.Run(
            Pages + """
            [values]
            t = { file = "x" }
            [backlight]
            level = "{% if t > 80 %}250{% else %}{{ t }}{% endif %}"
            color = "{% if t > 80 %}#ff0000{% elsif t > 0 %}Green{% elsif t %}frost{% endif %}"
            """,
            pinned);

        Assert.Equal((light, errors), ($"{panel.Light}", panel.Errors.Take(1).Count()));
    }

    [Fact]
    public void The_picture_has_the_level_and_the_colour()
    {
        Assert.Contains("fill=\"#ff0000\"", Picture("color = 'red'"));
        Assert.Contains("fill=\"#1f3fe0\"", Picture("level = 100"));
        Assert.Contains("fill=\"#152a90\"", Picture("level = 25"));

        static string Picture(string keys) => GlassPicture.Svg(Toml.Run($"{Pages}[backlight]\n{keys}").Glass);
    }

    [Fact]
    public void An_OLED_is_off_while_its_light_must_be_out() =>
        Assert.False(Toml.Run(Pages + "[backlight]\nwhen = false\n[display]\nmodel = 'smr1602a'").Glass.IsOn);
}
