using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class RowTests
{
    [Fact]
    public void Text_takes_its_own_width_and_a_bar_the_rest() =>
        Panel(new Row("CPU ", new Bar(() => 50), new Text("50%") { Width = 4, Align = Align.Right })).Shows("CPU ████     50%");

    [Fact]
    public void Flexible_widgets_share_what_is_left_and_the_first_gets_the_odd_cell() =>
        Panel(new Row(new Bar(() => 100), "|", new Bar(() => 100))).Shows("████████|███████");

    [Fact]
    public void Aligned_text_spreads_into_the_rest_of_the_row() => Panel(
        new Row("pi", new Text("12:00") { Align = Align.Right }),
        new Text("mid") { Align = Align.Center }).Shows("pi         12:00", "      mid");

    [Fact]
    public void Plain_text_is_cut_before_aligned_text() =>
        Panel(new Row("a-very-long-host-name", new Text("12:00") { Align = Align.Right })).Shows("a-very-long12:00");

    [Fact]
    public void The_last_plain_text_is_cut_first() => Panel(new Row("0123456789", "abcdefghij")).Shows("0123456789abcdef");

    [Fact]
    public void A_hidden_widget_or_row_takes_no_room()
    {
        var shown = false;
        var panel = Panel(new Text("first") { When = () => shown }, new Row("a", new Text("b") { When = () => shown }, "c"));
        panel.Shows("ac");
        shown = true;
        panel.Shows("first", "abc");
    }

    [Fact]
    public void A_stack_puts_lines_beside_a_tall_widget() =>
        Panel(new Row(new Bar(() => 75) { Direction = Direction.Up, Width = 2, Height = 2 }, " ", new Stack("one", "two")))
            .Shows("▄▄ one", "██ two");

    [Fact]
    public void Rows_that_do_not_fit_are_left_out() => Panel("1", "2", "3").Shows("1", "2");

    [Fact]
    public void A_widget_that_throws_shows_a_mark_and_spares_the_rest()
    {
        var panel = Panel(
            new Row("a", new Text(() => throw new InvalidOperationException("broken")), "b"), new Bar(() => throw new IOException()));
        panel.Shows("a!b", "!");
        Assert.Equal("broken", panel.Errors[0].Message);
    }
}
