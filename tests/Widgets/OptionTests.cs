using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

/// <summary>What a panel's options allow, and what a test panel promises.</summary>
public sealed class OptionTests
{
    [Fact]
    public void A_panel_that_cannot_work_is_refused_with_the_cause()
    {
        Refused("there is no bus to find the hardware on", options => options.Output = PanelOutput.Mirror);
        Refused("an interval must be positive, or null", options => options.RefreshInterval = TimeSpan.Zero);
        Refused("an interval must be positive, or null", options => options.RepairInterval = TimeSpan.Zero);
        Refused("has no SPI port", options => options.Bus = new SpiBus());
        Refused("steps", options => options.Inputs = [new Knob(1, 2) { Steps = 3 }]);

        static void Refused(string cause, Action<PanelOptions> configure) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => new TestPanel(configure)).Message);
    }

    [Theory]
    [InlineData(2000, 5)]
    [InlineData(Timeout.Infinite, 0)]
    public void Functions_are_read_at_the_refresh_interval_or_never(int milliseconds, int frames)
    {
        var seen = new HashSet<int>();
        var panel = new TestPanel((options, test) =>
        {
            options.RefreshInterval = Ms(milliseconds);
            options.Screens = [new(new Text(() => $"{seen.Add(test.Time.GetUtcNow().Second)}"))];
        });
        panel.Advance(Seconds(11));

        Assert.Equal(frames, seen.Except([0, 11]).Count());
    }

    [Fact]
    public void What_lies_wholly_beyond_the_edges_is_dropped_without_an_error()
    {
        var panel = Panel(new Row(new Text("wide") { Width = 20 }, new Text("right") { Width = 5 }), "2", "3", "below");

        panel.Shows("wide", "2");
        Assert.Empty(panel.Errors);
    }

    [Fact]
    public void Time_cannot_go_back() => Assert.Throws<ArgumentOutOfRangeException>(() => Panel("a").Advance(Ms(-1)));

    [Fact]
    public void Only_the_first_hundred_errors_are_kept()
    {
        var panel = Panel(new Text(() => throw new IOException()));
        panel.Advance(Seconds(200));

        Assert.Equal(100, panel.Errors.Count);
    }

    [Fact]
    public void Text_is_formatted_again_only_when_its_value_changes()
    {
        var value = 0;
        var formats = 0;
        var panel = Panel(Text.From(() => value, number => $"{number} #{++formats}"));
        panel.Advance(Seconds(3));
        panel.Shows("0 #1");

        value = 5;
        panel.Shows("5 #2");
    }

    [Fact]
    public void A_widget_that_throws_as_it_draws_is_a_mark_until_it_recovers()
    {
        var broken = true;
        var panel = Panel(new Row("a", new Bar(() => broken ? throw new IOException("sensor") : 100) { Width = 2 }, "b"));
        panel.Shows("a! b");
        Assert.Equal("sensor", panel.Errors[0].Message);

        broken = false;
        panel.Shows("a██b");
    }

    [Fact]
    public void The_sparklines_of_a_footer_and_of_a_repeated_page_keep_their_history()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new("first"), Screen.Each<int>(() => [1], _ => new(new Sparkline(() => 1) { Width = 4 }))];
            options.Footer = new Sparkline(() => 1) { Width = 5 };
        });
        panel.Advance(Seconds(2));
        panel.Press(Key.Down);

        panel.Shows(" ███", "  ███");
    }
}
