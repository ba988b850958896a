using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>What screens, widgets, alerts, the menu and the screensaver do as a file describes them.</summary>
public sealed class PageTests
{
    private const string Home = "[values]\nx.command = 'unused'\non = true\n[[screen]]\nrows = ['home']\n";

    [Theory]
    [InlineData("{ text = 'one two three four five', height = 2 }", "one two three", "four five")]
    [InlineData("{ text = 'one two three {{ 4444 }}', height = 1 }", "one two three 44")]
    [InlineData("{ text = 'one two', wrap = true, width = 4 }", "one", "two")]
    [InlineData("{ row = 'a', align = 'right' }", "               a")]
    [InlineData("{ text = 'a', when = false }, { text = 'b', when = 0 }, 'c', { text = 'd', when = true }", "b", "c")]
    [InlineData("{ text = 'a', when = '{% if 1 > 2 %}x{% endif %}' }, { text = 'b', when = ' {{ false }} ' }, 'c'", "c")]
    [InlineData("{ bar = 25 }, { bar = \"'50%'\", direction = 'left' }", "████", "        ████████")]
    [InlineData("{ bar = 15, min = 10, max = '10 | times: 3' }, { bar = \"'warm'\" }", "████")]
    [InlineData("{ sparkline = 15, min = 10, max = 20, width = 2 }", " ▄")]
    public void A_widget_takes_its_keys(string rows, params string[] shown) => Toml.Run($"[screen]\nrows = [{rows}]").Shows(shown);

    [Fact]
    public void A_ticker_and_a_sparkline_keep_their_own_pace()
    {
        var panel = Toml.Run("""
            [[screen]]
            rows = [
              { ticker = "abcdef", width = 4, mode = "bounce", step = "1s", pause = "2s" },
              { sparkline = 1, every = "2s", width = 6 },
            ]
            """);
        panel.Advance(Seconds(7));

        panel.Shows("bcde", "  ████");
    }

    [Fact]
    public void A_glyph_is_drawn_as_written_and_hides_an_icon_of_its_name()
    {
        var panel = Toml.Run("""
            [glyphs]
            first = ["#....", "#....", "#....", "#....", "#....", "#....", "#...#"]
            bell = { rows = ["#....", ".#...", "..#..", "...#.", "....#", "...#.", "..#..", ".#..."], fallback = "B" }
            [[screen]]
            rows = ["{{ glyph.bell }}{{ glyph.first }}"]
            """);

        Assert.Equal(["#....", ".#...", "..#..", "...#.", "....#", "...#.", "..#..", ".#..."], panel.DotsAt(0, 0));
        Assert.Equal(["#....", "#....", "#....", "#....", "#....", "#....", "#...#", "....."], panel.DotsAt(1, 0));
    }

    [Theory]
    [InlineData("a\n\nb", "{{ item }}", "a", "b")]
    [InlineData("""{"a":1,"b":2}""", "{{ item.key }}={{ item.value }}", "a=1", "b=2")]
    [InlineData("""[{"id":1,"n":"a"},{"id":1,"n":"b"}]""", "{{ item.n }}", "a", "b")]
    [InlineData("[7]", "{{ item }}", "7", "7")]
    public void Each_makes_pages_of_lines_fields_and_items(string value, string template, string first, string second)
    {
        var panel = Toml.Run($"[values]\nx.command = 'unused'\n[[screen]]\neach = 'x'\nshow = '2s'\nrows = ['{template}']", $"x={value}");
        panel.Shows(first);
        panel.Advance(Seconds(2));
        panel.Shows(second);
        panel.Advance(Seconds(2));
        panel.Shows(first);
    }

    [Fact]
    public void A_screen_that_is_never_a_page_is_reached_from_the_menu_with_all_its_pages()
    {
        var panel = Toml.Run(
            Home + """
            [[screen]]
            name = "list"
            when = false
            each = "x"
            rows = ["{{ item }}"]
            [menu]
            items = [{ label = "List", screen = "list" }]
            """,
            "x=[1, 2]");
        panel.Press(Down);
        panel.Shows("home");
        panel.Press(Enter, Enter, Down);
        panel.Shows("2");
    }

    [Fact]
    public void A_footer_follows_its_condition_and_a_screen_may_go_without()
    {
        var file = Toml.Parse(Home + "[[screen]]\nfooter = false\nrows = ['a', 'b']\n[footer]\nwhen = 'on'\nrows = ['foot']");
        var panel = Toml.Run(file);
        panel.Shows("home", "foot");
        panel.Press(Down);
        panel.Shows("a", "b");
        panel.Press(Down);
        panel.Set("on", "false");
        panel.Shows("home");
    }

    [Fact]
    public void An_alert_has_its_time_its_cooldown_and_its_priority()
    {
        var file = Toml.Parse(Home + """
            [[alert]]
            when = "on"
            show = "3s"
            cooldown = "10s"
            priority = 1
            rows = ["high"]
            [[alert]]
            when = true
            rows = ["low"]
            """);
        var panel = Toml.Run(file);
        panel.Shows("high");
        panel.Set("on", "false");
        panel.Advance(Seconds(3));
        panel.Set("on", "true");
        panel.Advance(Seconds(6));
        panel.Shows("low");
        panel.Advance(Seconds(1));
        panel.Shows("high");
    }

    [Theory]
    [InlineData("true", "a", "b", "changed")]
    [InlineData("false", "a", "b", "home")]
    [InlineData("true", "1.0", "1", "home")]
    [InlineData("true", "[1]", "[2]", "changed")]
    [InlineData("true", "a", "nil", "home")]
    public void A_change_counts_only_while_its_condition_holds(string on, string before, string after, string row)
    {
        var file = Toml.Parse(Home + "[[alert]]\nchanged = 'x'\nwhen = 'on'\nrows = ['changed']");
        var given = new StandInPanel(file, [$"on={on}", $"x={before}"]);
        given.Give("x", after);

        given.Panel.Shows(row);
    }

    [Fact]
    public void A_menu_has_submenus_conditions_and_a_timeout()
    {
        var panel = Toml.Run(Home + """
            [menu]
            timeout = "5s"
            items = [
              { label = "Hidden", value = "1", when = false },
              { label = "More", timeout = false, items = [{ label = "On", value = "{{ on }}" }] },
            ]
            """);
        panel.Press(Enter, Enter);
        panel.Advance(Seconds(600));
        panel.Shows(">On         true");
        panel.Press(Back);
        panel.Shows(">More          →");
        panel.Advance(Seconds(5));
        panel.Shows("home");
    }

    [Theory]
    [InlineData("5", "choice = 'v', options = [1, 5, 2.5]", ">V           2.5", Down, Enter)]
    [InlineData("true", "choice = 'v', options = [true, false]", ">V         false", Down, Enter)]
    [InlineData("5", "number = 'v', min = 2, step = 2, unit = 's'", ">V            2s", Down, Down, Enter)]
    [InlineData("5", "number = 'v', max = 6", ">V             6", Up, Up, Enter)]
    [InlineData("'dhcp'", "ip = 'v'", ">V       0.0.0.1", Enter, Enter, Enter, Up, Enter)]
    public void An_editor_takes_its_keys(string start, string keys, string row, params Key[] presses)
    {
        var panel = Toml.Run($"[values]\nv = {start}\n[menu]\nitems = [{{ label = 'V', {keys} }}]");
        panel.Press([Enter, .. presses]);

        panel.Shows(row);
    }

    [Fact]
    public void An_action_is_confirmed_and_has_its_time_limit()
    {
        var file = Toml.Parse("[menu]\nitems = [{ label = 'Go', run = ['go', 1.5, '', '{{ 2 }}'], confirm = true, timeout = '2s' }]");
        var given = new StandInPanel(file, []) { Run = (_, stop) => Task.Delay(Timeout.Infinite, stop) };
        var panel = given.Panel;
        panel.Press(Enter, Down, Enter);
        panel.Shows(">Go          ...");
        panel.Advance(Seconds(2));

        panel.Shows("   Go failed", "timed out after");
        Assert.Equal(["run: go 1.5 '' 2"], given.Actions);
    }

    [Theory]
    [InlineData("", 2, false, "")]
    [InlineData("text = '{{ on }}'", 2, true, "true")]
    [InlineData("mode = 'drift'", 2, true, "09:41")]
    [InlineData("unless = 'on'", 2, true, "home")]
    [InlineData("wake_every = '10s'\nwake_for = '1s'", 10, false, "")]
    [InlineData("wake_every = '10s'\nwake_for = '1s'", 11, true, "home")]
    [InlineData("wake_every = false", 290, false, "")]
    public void The_screensaver_takes_its_keys(string keys, int seconds, bool isLit, string text)
    {
        var panel = Toml.Run($"{Home}[screensaver]\nafter = '2s'\n{keys}");
        panel.Advance(Seconds(seconds));

        Assert.Equal((isLit, text), (panel.IsLit, string.Concat(panel.Rows).Trim()));
    }
}
