using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class GaugeTests
{
    [Theory]
    [InlineData(Direction.Right, 20 * 5, 8 * 4)]
    [InlineData(Direction.Left, 20 * 5, 8 * 4)]
    [InlineData(Direction.Up, 4 * 8, 5 * 20)]
    [InlineData(Direction.Down, 4 * 8, 5 * 20)]
    public void A_bar_is_exact_to_the_dot(Direction direction, int length, int thickness)
    {
        var value = 0;
        var panel = Panel(
            DisplayModel.Nhd0420Dzw with { Rom = Rom.Western1 }, new Bar(() => value) { Max = length, Height = 4, Direction = direction });
        for (; value <= length; value++)
        {
            var glass = panel.Glass;
            Assert.Equal(value * thickness, Enumerable.Range(0, 80).Sum(cell => glass.DotsAt(cell % 20, cell / 20).DistanceTo(Dots.Blank)));
        }
    }

    [Theory]
    [InlineData(Direction.Right, "███▍", 3, "##...")]
    [InlineData(Direction.Left, "  ▒███", 2, "...##")]
    public void A_bar_grows_from_its_own_edge(Direction direction, string row, int tip, string dots)
    {
        var panel = Panel(new Bar(() => 17) { Max = 30, Width = 6, Direction = direction });
        panel.Shows(row);
        Assert.Equal(dots, panel.DotsAt(tip, 0)[0]);
    }

    [Theory]
    [InlineData(double.NaN, 0, 100, "")]
    [InlineData(-5, 0, 100, "")]
    [InlineData(double.NegativeInfinity, 0, 100, "")]
    [InlineData(1e300, 0, 100, "████")]
    [InlineData(double.PositiveInfinity, 0, 100, "████")]
    [InlineData(5, 5, 5, "")]
    [InlineData(5, 0, double.NaN, "")]
    [InlineData(-30, -90, -10, "███")]
    [InlineData(25, 100, 0, "███")]
    [InlineData(2.4, 0, 100, "")]
    [InlineData(2.5, 0, 100, "▎")]
    public void A_bar_clamps_wild_values_and_rounds_to_the_nearest_dot(double value, double min, double max, string row) =>
        Panel(new Bar(() => value) { Min = min, Max = max, Width = 4 }).Shows(row);

    [Fact]
    public void A_sparkline_keeps_sampling_behind_another_page()
    {
        var value = 0;
        var panel = new TestPanel(options =>
            options.Screens = [new("front"), new(new Sparkline(() => ++value == 4 ? double.NaN : value) { Width = 8, Max = 8 })]);
        panel.Advance(Seconds(7));
        panel.Press(Key.Down);
        panel.Shows("▁▂▃ ▅▆▇█");
    }

    [Fact]
    public void A_sparkline_scales_to_its_greatest_value_over_several_rows()
    {
        var value = 0;
        var panel = Panel(new Sparkline(() => value += 100) { Width = 4, Height = 2, Every = Ms(100) });
        panel.Advance(Ms(300));
        panel.Shows("  ▄█", "▄███");
    }

    [Fact]
    public void Big_digits_two_rows_high() => Panel(new BigDigits(() => "10:47")).Shows(
        "▀█  █▀█▒█▂█ ▀▀█",
        "▂█▂ █▂█▒  █   █");

    [Fact]
    public void Big_digits_four_rows_high_with_a_unit() =>
        Panel(DisplayModel.Lcd2004, new BigDigits(() => "-23.5°C") { Height = 4, Align = Align.Right }).Shows(
        "       ▀▀█ ▀▀█ █▀▀°",
        "    ▄▄ ▄▄█ ▄▄█ █▄▄",
        "       █     █   █",
        "       ▀▀▀ ▀▀▀▀▀▀▀ C");

    [Fact]
    public void Big_digits_close_up_to_fit() => Panel(DisplayModel.Nhd0220Dzw, new BigDigits(() => "11:11:17")).Shows(
        "▀█ ▀█ ▒▀█ ▀█ ▒▀█ ▀▀█",
        "▂█▂▂█▂▒▂█▂▂█▂▒▂█▂  █");

    [Fact]
    public void Digits_a_bar_an_icon_and_an_accent_share_a_screen() => Panel(
        DisplayModel.Lcd2004, new Row(new BigDigits(() => "7"), " ", new Stack($"{Icons.Bell} Café", new Bar(() => 10))), "done").Shows(
        "▀▀█ 🔔 Café", "  █ █▋", "done");

    [Fact]
    public void Every_icon_has_dots() =>
        Assert.All(CharConsole.Config.Binding.IconNames.All, icon => Assert.NotEqual(Dots.Blank, Panel(icon.Text).Glass.DotsAt(0, 0)));
}
