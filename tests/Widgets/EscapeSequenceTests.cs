using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class EscapeSequenceTests
{
    private readonly TestPanel _panel = new(options => options.Display = DisplayModel.Lcd2004);

    private TextWriter Terminal => _panel.Panel.Terminal;

    [Theory]
    [InlineData("\e[3;5H\e[F", 0, 1)]
    [InlineData("\e[1;5H\e[2E", 0, 2)]
    [InlineData("\e[2e\e[3a", 3, 2)]
    [InlineData("\e[0C\e[C\e[10C", 12, 0)]
    [InlineData("\e[2;9f\e[4`", 3, 1)]
    [InlineData("\e[2;9H\e[;3H", 2, 0)]
    [InlineData("\e[2;9H\e[3H", 0, 2)]
    [InlineData("ab\eD", 2, 1)]
    [InlineData("ab\eE", 0, 1)]
    [InlineData("ab\v", 0, 1)]
    [InlineData("\e[3;3H\eM", 2, 1)]
    [InlineData("12345678901234567890", 19, 0)]
    [InlineData("12345678901234567890\tx", 1, 1)]
    [InlineData("\e[4G\eH\r\t", 3, 0)]
    [InlineData("\t\e[g\r\t", 16, 0)]
    [InlineData("\e[3g\t", 19, 0)]
    [InlineData("\e[3g\ec\t", 8, 0)]
    [InlineData("\e[19G\e[Z", 16, 0)]
    [InlineData("\e[17G\e[Z", 8, 0)]
    [InlineData("\e[19G\e[2Z", 8, 0)]
    [InlineData("\e[19G\e[9Z", 0, 0)]
    [InlineData("ab\e[2;3r", 0, 0)]
    [InlineData("ab\e[3;3r", 2, 0)]
    [InlineData("\e[2;3r\e[9B", 0, 2)]
    [InlineData("\e[2;3r\e[2H\e[9A", 0, 1)]
    [InlineData("\e[2;3r\e[3H\e[9B", 0, 2)]
    [InlineData("\e[2;3r\e[4H\e[B\n", 0, 3)]
    [InlineData("\e[2;3r\e[A\eM", 0, 0)]
    [InlineData("\e[2;3r\e[?6h", 0, 1)]
    [InlineData("\e[2;3r\e[?6h\e[9;2H", 1, 2)]
    [InlineData("\e[2;4r\e[?6h\e7\e[?6l\e8\e[2H", 0, 2)]
    [InlineData("\e[?6h\ec\e[2;3r", 0, 0)]
    [InlineData("ab\e[?47h\ncd\e[?47l", 2, 1)]
    [InlineData("ab\e[?1049h\ncd\e[?1049l", 2, 0)]
    [InlineData("\e[?25l\e[?7;25h", 0, 0)]
    [InlineData("\e[?25l\ec", 0, 0)]
    [InlineData("\e[?2C\e[>2B\e#D", 0, 0)]
    [InlineData("a\e[2\nC", 2, 1)]
    public void The_cursor_moves_as_on_a_VT100(string text, int column, int row)
    {
        Type(text);

        Assert.Equal((column, row), _panel.Cursor);
    }

    [Theory]
    [InlineData("1\n2\n3\n4\e[2S", "3", "4")]
    [InlineData("1\n2\n3\n4\e[T", "", "1", "2", "3")]
    [InlineData("1\n2\n3\n4\e[2;3r\e[S", "1", "3", "", "4")]
    [InlineData("1\n2\n3\n4\e[2r\e[9T", "1")]
    [InlineData("1\n2\n3\n4\e[2;3r\e[3H\e[L", "1", "2", "", "4")]
    [InlineData("1\n2\n3\n4\e[2;3r\e[2H\e[M", "1", "3", "", "4")]
    [InlineData("1\n2\n3\n4\e[1;2r\e[3H\e[M", "1", "2", "4")]
    [InlineData("1\n2\n3\n4\e[2;3r\e[2H\eM", "1", "", "2", "4")]
    [InlineData("\e[1;2r\ec1\n2\n3\n4\n5", "2", "3", "4", "5")]
    [InlineData("1\n2\n3\e[2Jx", "", "", " x")]
    [InlineData("1\n2\e[3J\e[3K", "1", "2")]
    [InlineData("1\n2\n3\e[2H\e[2K", "1", "", "3")]
    [InlineData("abcdef\e[3G\e[99X\nabcdef\e[3G\e[99P\nabcdef\e[3G\e[99@", "ab", "ab", "ab")]
    [InlineData("12345678901234567890\e[1K", "")]
    [InlineData("\e[3bx\e[18G-\e[9b", "x                ---")]
    [InlineData("\e[4h\e[?7l\ecab\rX\e[20Gyz", "Xb                 y", "z")]
    [InlineData("\e[?7l\e[?7h\e[20Gab", "                   a", "b")]
    [InlineData("main\e[?1047h\e[?1047hother", "    other")]
    [InlineData("main\e[?1049l", "main")]
    [InlineData("\e(0\e7\e(B\e8x`\ec\e(0x\e(Bx", "│x")]
    [InlineData("\e(0\e7\e(B\e8xé", "│é")]
    [InlineData("a\e[12\u0018b\e]title\u001Ac", "abc")]
    [InlineData("a\e[[Ab\u007Fc\0d", "abcd")]
    [InlineData("a\eXs\e\\b\e^s\e\\c\e_s\ad\eks\e\\e", "abcde")]
    [InlineData("a\e(]b\e([c\e(Pd\e%Ge", "abcde")]
    [InlineData("a\e]2;R and P\nmore\ab", "ab")]
    [InlineData("\e[1;2;3;4;5;6;7;8;9;1;2;3;4;5;6;7;8;9ma\e[38:5:1mb", "ab")]
    [InlineData("\u0301a\u0308", "ä")]
    public void The_screen_is_edited_as_on_a_VT100(string text, params string[] rows)
    {
        Type(text);

        _panel.Shows(rows);
    }

    [Theory]
    [InlineData("1\n2\n3\n4\e[2S", "1", "2", "3", "4")]
    [InlineData("1\n2\n3\n4\e[H\e[M", "2", "3", "4")]
    [InlineData("1\n2\n3\n4\e[2r\e[4H\n", "1", "3", "4")]
    [InlineData("\e[?1049h1\n2\n3\n4\n5", "2", "3", "4", "5")]
    public void Only_what_scrolls_off_the_top_of_the_main_screen_is_kept(string text, params string[] rows)
    {
        Type(text);
        _panel.Press(Key.Up);

        _panel.Shows(rows);
    }

    [Fact]
    public void Looking_back_hides_the_cursor_goes_a_page_at_a_time_and_ends_on_Back()
    {
        Terminal.Write(string.Join('\n', Enumerable.Range(1, 20)));
        _panel.Advance(Seconds(60));
        _panel.Press(Key.Up, Key.Up, Key.Up, Key.Down);
        _panel.Advance(Seconds(29));
        _panel.Shows("9", "10", "11", "12");
        Assert.Null(_panel.Cursor);

        _panel.Press(Key.Back);
        _panel.Shows("17", "18", "19", "20");
        Assert.Equal((2, 3), _panel.Cursor);
    }

    [Fact]
    public void A_run_of_bells_cannot_keep_the_backlight_out()
    {
        var lit = Enumerable.Range(0, 5).Select(_ =>
        {
            Terminal.Write('\a');
            var isLit = _panel.IsLit;
            _panel.Advance(Ms(100));
            return isLit;
        });

        Assert.Equal([false, false, true, false, false], lit);
    }

    [Fact]
    public void A_terminal_that_shrinks_keeps_the_cursors_line_in_view_and_the_rest_in_its_scrollback()
    {
        var busy = false;
        var panel = Panel(DisplayModel.Lcd2004, new Text("busy") { When = () => busy }, new TerminalView());
        panel.Panel.Terminal.WriteLine("1\n2\n3");
        panel.Panel.Terminal.Write(['x', '4', 'x'], 1, 1);
        panel.Shows("1", "2", "3", "4");

        busy = true;
        panel.Shows("busy", "2", "3", "4");
        Assert.Equal((1, 3), panel.Cursor);
        panel.Press(Key.Up);
        panel.Shows("busy", "1", "2", "3");
    }

    // With a frame after each character, which must disturb no mode and no sequence.
    private void Type(string text)
    {
        foreach (var character in text)
        {
            Terminal.Write(character);
            _panel.Advance(TimeSpan.Zero);
        }
    }
}
