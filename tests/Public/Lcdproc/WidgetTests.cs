namespace CharConsole.Tests.Lcdproc;

public sealed class WidgetTests
{
    [Theory]
    [InlineData("string", "3 2 {say \"hi\"}", "", "  say \"hi\"")]
    [InlineData("string", "12.9 1 runs\\ off", "           runs", "")]
    [InlineData("string", "99 1 edge", "               e", "")]
    [InlineData("string", "0 1 hidden", "", "")]
    [InlineData("string", "1 1 \"K\u00F6ln \u00FF\"", "Köln █", "")]
    [InlineData("string", "1 1 \"K\u00C3\u00B6ln \u00E2\u0082\u00AC\"", "Köln €", "")]
    [InlineData("string", "1 1 \"\u001B[2J{{ x }}\u00EE\u0080\u0080\"", " [2J{{ x }}?", "")]
    [InlineData("title", "Short", "██ Short ███████", "")]
    [InlineData("hbar", "2 1 13", " ██▋", "")]
    [InlineData("hbar", "15 2 500", "", "              ██")]
    [InlineData("vbar", "1 2 11", "▃", "█")]
    [InlineData("vbar", "1 3 11", "", "▃")]
    [InlineData("pbar", "1 1 12 500", "[█████     ]", "")]
    [InlineData("pbar", "1 1 10 1000 a bc", "a███████bc", "")]
    [InlineData("pbar", "1 1 3 1000", "███", "")]
    [InlineData("icon", "2 2 heart_filled", "", " ♥")]
    [InlineData("icon", "1 1 FF", "▶▶", "")]
    [InlineData("num", "2 0", " █▀█", " █▂█")]
    [InlineData("num", "2 11", "", "")]
    [InlineData("scroller", "3 1 10 1 h 1 fits", "  fits", "")]
    [InlineData("scroller", "3 1 6 2 v 1 abcdefg", "  abcd", "  efg")]
    public void Each_kind_is_drawn_as_the_protocol_says(string type, string values, string top, string bottom)
    {
        using var served = new ServedPanel();
        served.Connect("screen_add s", $"widget_add s w {type}", $"widget_set s w {values}");

        served.Panel.Shows(top, bottom);
    }

    [Theory]
    [InlineData("scroller", "1 1 4 1 h 2 abcdef", 2, "abcd abcd bcde cdef cdef bcde abcd")]
    [InlineData("scroller", "1 1 4 1 m 1 abcde", 1, "abcd bcde cde_ de__ e__a __ab _abc abcd")]
    [InlineData("scroller", "1 1 4 1 m -2 abcde", 1, "abcd cde_ e__a")]
    [InlineData("scroller", "1 1 4 1 v 1 abcdefghij", 1, "abcd abcd efgh ij__ ij__ efgh abcd")]
    [InlineData("scroller", "1 1 4 1 h 0 abcdef", 8, "abcd abcd")]
    [InlineData("title", "abcdefghijkl", 3, "██_a ██_a ██_a ██_b ██_c")]
    public void What_does_not_fit_moves_and_is_not_restarted_by_being_set(string type, string values, int ticks, string steps)
    {
        using var served = new ServedPanel();
        var client = served.Connect("screen_add s", $"widget_add s w {type}");
        foreach (var step in steps.Split(' '))
        {
            client.Say($"widget_set s w {values}");
            Assert.Equal(step, served.Panel.Rows[0][..4].Replace(' ', '_'));
            served.Panel.Advance(Seconds(ticks / 8.0));
        }
    }

    [Fact]
    public void Bars_digits_and_icons_share_one_screen_and_later_widgets_cover_only_what_they_reach()
    {
        using var served = new ServedPanel();
        served.Connect(
            "screen_add s", "widget_add s t string", "widget_add s h hbar", "widget_add s v vbar", "widget_add s n num",
            "widget_add s i icon", "widget_set s t 1 1 ------------", "widget_set s h 1 1 7", "widget_set s v 4 2 9", "widget_set s n 6 0",
            "widget_set s i 10 1 PAUSE");

        served.Panel.Shows("█▍-▁-█▀█-⏸--", "   █ █▂█");
    }

    [Fact]
    public void A_frame_moves_and_cuts_its_widgets_and_takes_them_with_it()
    {
        using var served = new ServedPanel();
        var client = served.Connect(
            "screen_add s", "widget_add s f frame", "widget_add s a string -in f", "widget_add s b hbar -in f", "widget_add s c icon -in f",
            "widget_set s a 1 1 abcdefgh", "widget_set s b 2 2 99", "widget_set s c 1 3 PLAY");
        served.Panel.Shows();

        client.Say("widget_set s f 3 1 6 2 4 3 v 8");
        served.Panel.Shows("  abcd", "   ███");
        served.Panel.Advance(Seconds(1));
        served.Panel.Shows("   ███", "  ▶");
        client.Say("widget_set s f 3 1 6 2 8 2 h 4");
        served.Panel.Shows("  cdef", "  ████");

        Assert.Equal(["huh? Unknown widget id"], client.Hears("widget_del s f", "widget_set s a 1 1 x"));
        served.Panel.Shows();
    }

    [Theory]
    [InlineData("widget_set s w -1 1 x", "Invalid coordinates")]
    [InlineData("widget_set s w 1 1 two words", "Wrong number of arguments")]
    [InlineData("widget_set s w 1 1 \"open", "Could not parse command")]
    [InlineData("widget_set t w 1 1 x", "Unknown screen id")]
    [InlineData("widget_add s x gauge", "Invalid widget type")]
    [InlineData("widget_add s x string -in w", "Error finding frame")]
    [InlineData("screen_add s", "Screen already exists")]
    [InlineData("screen_set s -cursor_x 17", "Cursor position outside screen")]
    [InlineData("caf\u00E9", "Invalid command \"caf?\"")]
    public void A_refusal_changes_nothing(string line, string reason)
    {
        using var served = new ServedPanel();

        Assert.Equal([$"huh? {reason}"], served.Connect(ServedPanel.Page("s")).Say(line));
        served.Panel.Shows("s");
    }
}
