using System.Net;
using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class CutValueTests
{
    [Theory]
    [InlineData("IP", "10.0.0.1", ">IP    10.0.0.1", " IP    10.0.0.1▼")]
    [InlineData("IP", "192.168.1.50", ">IP 192.168.1.50", " IP 192.168.1.50")]
    [InlineData("Address", "10.0.0.100", ">Addr 10.0.0.100", " Addr 10.0.0.100")]
    [InlineData("Gateway", "192.168.1.254", ">G 192.168.1.254", " G 192.168.1.254")]
    [InlineData("", "192.168.100.200", ">192.168.100.200", " 192.168.100.200")]
    [InlineData("IP", "192.168.100.200", ">IP 192.168.100…", " IP 192.168.100…")]
    [InlineData("MAC", "b8:27:eb:12:34:56", ">MAC b8:27:eb:…", " MAC b8:27:eb:…▼")]
    [InlineData("The hardware address", "b8:27:eb:12:34:56", ">The hardware …", " The hardware …▼")]
    public void The_scroll_mark_and_the_label_give_way_to_a_value_or_else_its_cut_is_marked(
        string label, string value, string focused, string other) =>
        ListOf(label, value).Shows(focused, other);

    [Fact]
    public void A_cut_value_scrolls_while_it_has_the_focus_with_a_mark_at_each_end_that_is_cut()
    {
        var panel = ListOf("N", "1234567890123456");
        string[] rows = [">N 12345678901…", "> 123456789012…", ">1234567890123…", ">…345678901234…", ">…4567890123456"];
        panel.Advance(Seconds(1));
        foreach (var row in rows)
        {
            panel.Shows(row, " N 12345678901…▼");
            panel.Advance(Ms(300));
        }
    }

    [Theory]
    [InlineData("IP")]
    [InlineData("Address")]
    [InlineData("שם")]
    [InlineData("שם Pi")]
    public void At_no_length_and_at_no_time_is_a_value_cut_without_a_mark(string label)
    {
        for (var length = 1; length <= 20; length++)
        {
            var value = "12345678901234567890"[..length];
            var panel = ListOf(label, value);
            for (var step = 0; step < 30; step++)
            {
                Assert.All(panel.Rows, row => Assert.True(row.Contains(value) || row.Contains('…'), row));
                panel.Advance(Ms(300));
            }
        }
    }

    [Fact]
    public void A_long_option_is_marked_and_scrolls_in_its_editor()
    {
        var panel = Opened(DisplayModel.Lcd1602, new ChoiceItem<string>("Port", () => "", _ => { }, "192.168.1.50:8080"));
        panel.Press(Enter);
        panel.Shows("Port", "192.168.1.50:80…");
        panel.Advance(Seconds(1.3));
        panel.Shows("Port", "…2.168.1.50:8080");
    }

    [Fact]
    public void An_editor_marks_what_a_narrow_display_hides_and_keeps_its_cursor_clear_of_the_marks()
    {
        var panel = Opened(new(ControllerChip.Hd44780, 8, 2), new IpAddressItem("IP", () => IPAddress.Parse("192.168.100.200"), _ => { }));
        panel.Press(Enter);
        panel.Shows("IP", "192.168…");
        panel.Press(Enter, Enter);
        panel.Shows("IP", "…68.100…");
        Assert.Equal(6, panel.Glass.Cursor.Column);
        panel.Press(Enter);
        panel.Shows("IP", "…100.200");
    }

    private static TestPanel ListOf(string label, string value) =>
        Opened(DisplayModel.Lcd1602, new ValueItem(label, value), new ValueItem(label, value), new ValueItem("More", ""));

    private static TestPanel Opened(DisplayModel model, params MenuItem[] items) => new(options =>
    {
        options.Display = model;
        options.Menu = new(items);
    });
}
