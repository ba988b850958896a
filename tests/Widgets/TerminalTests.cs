using System.Text;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class TerminalTests
{
    private readonly TestPanel _panel = new(options => options.Display = DisplayModel.Lcd2004);

    private TextWriter Terminal => _panel.Panel.Terminal;

    [Theory]
    [InlineData("one\ntwo\rT", "one", "Two")]
    [InlineData("abc\b\bX\tY\t\t\tZ", "aXc     Y          Z")]
    [InlineData("old\nolder\fnew", "new")]
    [InlineData("12345678901234567890\nnext", "12345678901234567890", "next")]
    [InlineData("12345678901234567890wrapped", "12345678901234567890", "wrapped")]
    [InlineData("\e[?7l12345678901234567890XYZ", "1234567890123456789Z")]
    [InlineData("1\n2\n3\n4\n5", "2", "3", "4", "5")]
    [InlineData("\e[2;3Ha\e[Ab\e[2Bc\e[4Dd\e[99;99He\e[He\e[6Gf\e[4dg", "e  b f", "  a", " d  c", "      g            e")]
    [InlineData("a\e7\e[3;1Hb\e8c\e[s\e[Ed\e[ue", "ace", "d", "b")]
    [InlineData("abcdef\e[3G\e[K\nabcdef\e[3G\e[1K\nabcdef\e[2K\nabcdef\e[2G\e[2X", "ab", "   def", "", "a  def")]
    [InlineData("aaa\nbbb\nccc\e[2;2H\e[J", "aaa", "b")]
    [InlineData("aaa\nbbb\nccc\e[2;2H\e[1J", "", "  b", "ccc")]
    [InlineData("abcdef\e[2G\e[2P\nabcdef\e[2G\e[2@\nabc\r\e[4hX\e[4lY", "adef", "a  bcdef", "XYbc")]
    [InlineData("1\n2\n3\n4\e[2H\e[L\e[H\e[M", "", "2", "3")]
    [InlineData("top\e[4Hbottom\e[2;3r\e[2H1\n2\n3", "top", "2", "3", "bottom")]
    [InlineData("1\n2\e[H\eM0", "0", "1", "2")]
    [InlineData("\e[1;38;2;1;2;3mred\e[m \e]0;title\a\e]2;t\e\\\eP1$r\e\\\e[?2004h\e[>4;2m\e[1 q\e]P0123456\e]Rok", "red ok")]
    [InlineData("main\e[?1049h\e[Hother\e[?1049l!", "main!")]
    [InlineData("\e(0lqk\e(Bq\e)0\u000Ex\u000Fx", "┌-┐q│x")]
    [InlineData("junk\e[2;3r\e[?25l\ecx\e[3b", "xxxx")]
    [InlineData("Cafe\u0301 €5 🔔", "Café €5 🔔")]
    public void It_shows_what_a_terminal_would_even_a_byte_at_a_time(string text, params string[] rows)
    {
        Array.ForEach(Encoding.UTF8.GetBytes(text), value => _panel.Panel.Tty.Write([value]));
        _panel.Shows(rows);
    }

    [Fact]
    public void The_hardware_cursor_follows_and_can_be_hidden()
    {
        Terminal.Write("ab\nc");
        Assert.Equal((1, 1), _panel.Cursor);
        Terminal.Write("\e[?25l");
        Assert.Null(_panel.Cursor);
    }

    [Fact]
    public void A_bell_flashes_the_backlight()
    {
        Terminal.Write('\a');
        Assert.False(_panel.IsLit);
        _panel.Advance(Ms(150));
        Assert.True(_panel.IsLit);
    }

    [Fact]
    public void Up_and_down_page_through_a_bounded_scrollback_that_holds_still()
    {
        Terminal.Write(string.Join('\n', Enumerable.Range(1, 1000)));
        _panel.Press(Key.Enter, Key.Up);
        Terminal.Write("\n1001");
        _panel.Shows("993", "994", "995", "996");
        _panel.Press([.. Enumerable.Repeat(Key.Up, 100)]);
        _panel.Shows("798", "799", "800", "801");
        _panel.Advance(Seconds(30));
        _panel.Shows("998", "999", "1000", "1001");
    }

    [Fact]
    public void Down_reaches_output_that_is_running_away()
    {
        Terminal.Write(string.Join('\n', Enumerable.Range(1, 10)));
        _panel.Press(Key.Enter, Key.Up);
        Terminal.Write("\n" + string.Join('\n', Enumerable.Range(11, 90)));
        _panel.Press(Key.Down);
        _panel.Shows("97", "98", "99", "100");
    }

    [Fact]
    public void It_shares_a_screen_and_lets_keys_past_its_end_turn_the_page()
    {
        var panel = new TestPanel((options, test) =>
        {
            test.Panel.Terminal.Write("written\nearly");
            options.Screens = [new(new Row("Log:", new TerminalView())), new("next")];
            options.Footer = "footer";
        });
        panel.Shows("Log:early", "footer");
        panel.Press(Key.Up);
        panel.Shows("Log:written", "footer");
        panel.Press(Key.Down, Key.Down);
        panel.Shows("next", "footer");
    }

    [Fact]
    public void A_flood_wakes_the_loop_once_and_allocates_nothing()
    {
        var (flood, wakes) = (Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("y\n", 5000))), 0);
        _panel.Panel.Tty.Wake = () => wakes++;
        _panel.Panel.Tty.Write(flood);
        var before = GC.GetAllocatedBytesForCurrentThread();
        _panel.Panel.Tty.Write(flood);
        Assert.Equal((before, 1), (GC.GetAllocatedBytesForCurrentThread(), wakes));
    }

    [Theory]
    [InlineData(8, 1)]
    [InlineData(40, 2)]
    [InlineData(20, 4)]
    public void Random_bytes_never_throw_and_a_reset_recovers(int columns, int rows)
    {
        var (random, panel) = (new Random(columns), new TestPanel(options => options.Display = new(ControllerChip.Hd44780, columns, rows)));
        string[] pieces = ["\e[", "\e[", "\e[?", "\e", ";", "1", "2", "6", "47", "99999999999", "\n", "\t", "\b", "text that wraps",
            .. "@ABCDEFGHJKLMPSTXZbdghlrsu78".Select(letter => $"{letter}")];
        for (var burst = 0; burst < 2000; burst++)
        {
            var bytes = Encoding.UTF8.GetBytes(string.Concat(random.GetItems(pieces, 50)));
            random.NextBytes(bytes.AsSpan(0, random.Next(10)));
            panel.Panel.Tty.Write(bytes);
            panel.Press((Key)random.Next(8));
        }

        panel.Panel.Terminal.Write("\x18\ec\e[?47l\fok");
        panel.Press(Key.Back);
        panel.Shows("ok");
        Assert.Empty(panel.Errors);
    }
}
