using System.Text;
using CharConsole.Config;

namespace CharConsole.Tests.Config;

/// <summary>Each table's mistakes, and how they are reported.</summary>
public sealed class MistakeTests
{
    private const string Lcd = "[display]\nmodel = 'lcd1602'\n";
    private const string Oled = "[display]\nmodel = 'smr1602a'\n";
    private const string Serial = Oled + "bus = 'gpio-serial'\nchip = 1\npins = { clock = 1, data = 2, select = 3";
    private const string Rows = "['#####', '#####', '#####', '#####', '#####', '#####', '#####']";

    [Theory]
    [InlineData("# [display]", "1:1: a panel needs a [display] table")]
    [InlineData("[display]\ncontroller = 'hd44780'", "1:2: [display] needs a model")]
    [InlineData("[display]\ncontroller = 'hd44780'\nsize = 'big'", "3:8: size must be columns by rows, such as \"20x4\", not \"big\"")]
    [InlineData(Lcd + "controller = 'ws0010'", "2:9: the lcd1602 is a HD44780 16x2, which controller or size contradicts")]
    [InlineData(Lcd + "split = 'maybe'", "3:9: split must be true or false, not \"maybe\"")]
    [InlineData(Lcd + "timing = { write = '11ms' }", "3:20: write must be from 0us to 10ms")]
    [InlineData(Lcd + "timing = 1979-05-27", "3:10: timing must be a table, not a date")]
    [InlineData(Lcd + "repair = '5 parsecs'", "3:10: repair is not a time")]
    [InlineData(Lcd + "bus = 'pcf8575'\naddress = 1", "3:7: \"pcf8575\" is not a known bus; did you mean pcf8574?")]
    [InlineData(Lcd + "bus = 'pcf8574'\nchip = 1", "4:1: chip does not apply to the pcf8574 bus; remove it")]
    [InlineData(Lcd + "bus = 'pcf8574'\nspeed = 1.5", "4:9: speed must be a whole number from 1 to 2147483647, not 1.5")]
    [InlineData(Lcd + "bus = 'pcf8574'\npins = { rs = 8, e = 6, data = [0, 1, 2, 3] }", "4:15: rs must be a whole number from 0 to 7")]
    [InlineData(Lcd + "bus = 'gpio'", "1:2: [display] needs pins")]
    [InlineData(Lcd + "bus = 'gpio'\npins = { rs = 1, e = 2, data = [3, 4, 5] }", "4:32: data")]
    [InlineData(Lcd + "bus = 'pcf8574'\npins = { rs = 1, e = 2, data = [3, 4, 5, 6], wr = 7 }", "4:46: wr does not apply to ")]
    [InlineData(Lcd + "bus = 'gpio'\npins = { rs = 1, e = 2, data = [3, 4, 5, 6], wr = 7 }", "4:46: wr does not apply to ")]
    [InlineData("[[screen]]\nrows = ['{{ 1 | }}']", "2:16: not a valid Liquid template: An identifier was expected")]
    [InlineData(Serial + ", rs = 4 }", "5:43: rs does not apply to the gpio-serial bus; remove it")]
    [InlineData(Serial + " }\n[input]\nbuttons.up = 2", "7:14: pin 2 is used twice: for up here, and for data on line 5")]
    [InlineData(Oled + "bus = 'spi'\n[input]\nbuttons.up = 10", "5:14: pin 10 is used twice: for up here, and for SPI's MOSI on line 3")]
    [InlineData("[input]\nencoder = { a = 1 }", "2:11: an encoder needs b")]
    [InlineData("[input]\nencoder = { a = 1, b = 2, steps = 3 }", "2:35: ")]
    [InlineData("[input]\nevdev = [true]", "2:10: evdev must be text in quotes, not true or false")]
    [InlineData("[glyphs]\ng = ['#####']", "2:5: a glyph has 7 or 8 rows, not 1")]
    [InlineData("[glyphs]\ng = { fallback = 'a' }", "2:5: a glyph needs rows")]
    [InlineData("[glyphs]\ng.fallback = 'ab'\ng.rows = " + Rows, "2:14: fallback must be one character, not \"ab\"")]
    [InlineData("[screensaver]\nafter = '99ms'", "2:9: after must be from 100ms to 49d")]
    [InlineData("[footer]\nwhen = true", "1:2: [footer] needs rows")]
    [InlineData("[[alert]]\nrows = ['a']", "1:3: an alert needs one of changed, when")]
    [InlineData("[[alert]]\nwhen = true\nrows = []\npriority = 1001", "4:12: priority must be a whole number from -1000 to 1000, not 1001")]
    [InlineData("[[screen]]\nname = 'a'\nrows = []\n[[screen]]\nname = 'a'\nrows = []", "5:8: two screens are named a; rename one")]
    [InlineData("[[screen]]\nconsole.pty = 'a'\nrows = []", "3:1: rows does not apply to a console; remove it")]
    [InlineData("[[screen]]\nconsole = { command = 'a', pty = 'a' }", "2:28: pty does not apply to a console with a command; remove it")]
    [InlineData(
        "[[screen]]\neach = 'cpu'\nconsole.command = ['{{ item }}']", "3:24: item exists only on a screen or a menu item that has each")]
    [InlineData("[[screen]]\neach = 'cpu'\nrows = []\n[screensaver]\ntext = '{{ item }}'", "5:12: item exists only on a screen")]
    [InlineData("[[screen]]\nrows = []\nwhen = 'cpu >'", "when is not a valid Liquid expression, such as \"cpu.percent\"")]
    [InlineData("[[screen]]\nrows = []\nwhen = []", "3:8: when must be an expression in quotes, not a list")]
    [InlineData("[[screen]]\nrows = []\nwhen = '1 < cpo'", "3:13: cpo is not a known value; did you mean cpu?")]
    [InlineData("[[screen]]\nrows = ['''\n{{ 1 }}\n{% nope %}''']", "4:8: not a valid Liquid template: Unknown tag 'nope'")]
    [InlineData("[[screen]]\nrows = ['cpo {{ cpo }}']", "2:17: cpo is not a known value")]
    [InlineData("[[screen]]\nrows = ['{{ net.eth0 }}']", "2:17: eth0 is not a field of net (one of that name is net['eth0'])")]
    [InlineData("[[screen]]\nrows = ['{{ 1 | money }}']", "2:17: money is not a filter")]
    [InlineData("[[screen]]\nrows = ['{{ glyph.blel }}']", "2:19: blel is not a field of glyph; did you mean bell?")]
    [InlineData("[display]\u00A0\nmodel = 'lcd1602'", "; this line has a no-break or invisible space; use a plain one")]
    public void A_table_reports_its_mistake_once(string text, string fault) =>
        Assert.Contains(fault, Assert.Single(Toml.Diagnostics(text)));

    [Theory]
    [InlineData("'2x' = 1", "1: \"2x\" cannot be a value's name in Liquid")]
    [InlineData("empty = 1", "1: \"empty\" cannot be a value's name in Liquid")]
    [InlineData("x = [1]", "5: x must be text, a number, true or false, not a list")]
    [InlineData("x = 1e30", "5: x must be a number")]
    [InlineData("x = { every = '1s' }", "5: a value needs one of command, stream, file, http, mqtt, default, value")]
    [InlineData("x = { comand = 'a' }", "7: comand is not a key of a value; did you mean command?")]
    [InlineData("x = { command = ' ' }", "17: command must be a command in quotes, or a list of a program and its arguments")]
    [InlineData("x = { default = 1, every = '1s' }", "20: every does not apply to a setting; remove it")]
    [InlineData("x = { value = '1', save = true }", "20: save does not apply to a computed value; remove it")]
    [InlineData("x = { stream = 'a', every = '1s' }", "21: every does not apply to a value from stream; remove it")]
    [InlineData("x = { file = 'a', timeout = '0s' }", "29: timeout must be from 1ms to 49d")]
    [InlineData("x = { file = 'a', type = 'jsno' }", "26: \"jsno\" is not a known type; did you mean json?")]
    [InlineData("x = { http = 'ftp://localhost' }", "14: http must be a URL")]
    [InlineData("x = { http = 'http://me:secret@localhost' }", "14: http must be a URL")]
    [InlineData("x = { http = 'http://localhost', headers.'a b' = 'c' }", "42: \"a b\" cannot be a header's name")]
    [InlineData("x = { http = 'http://localhost', query.k = { prefix = 'a' } }", "44: a secret needs one of env, file")]
    [InlineData("x = { http = 'http://localhost', query.k = { env = 'A', file = 'b' } }", "57: file does not apply to a secret from the")]
    public void A_value_reports_its_mistake_once(string line, string fault) =>
        Assert.StartsWith($"2:{fault}", Assert.Single(Toml.Diagnostics($"[values]\n{line}")));

    [Theory]
    [InlineData("7", "a row is text in quotes, a widget or a list of those, not a number", true)]
    [InlineData("{ width = 1 }", "a widget needs one of text, bar, sparkline, ticker, big, row, rows", true)]
    [InlineData("{ big = '1', height = 1 }", "big digits are 2 or 4 rows high, not 1", true)]
    [InlineData("{ bar = 1, min = 100 }", "min and max are the same, so the gauge could never move", true)]
    [InlineData("{ sparkline = 1, max = 0 }", "min and max are the same, so the gauge could never move", true)]
    [InlineData("{ ticker = 'a', step = '2h' }", "step must be from 10ms to 3600s", true)]
    [InlineData("{ text = 'abc', width = 2 }", "this needs 3 columns, but its width is 2; it cannot fit", false)]
    [InlineData("{ text = 'seventeen letters', when = true }", "this cannot fit a 16x2 display", false)]
    [InlineData("{ bar = 1, height = 3, when = true }", "this cannot fit a 16x2 display", false)]
    [InlineData("{ big = '123456' }", "this row needs 18 columns, but the display has 16; shorten it to fit, or use a ticker", false)]
    [InlineData("{ rows = ['seventeen {{ 1 }}letters'] }", "this row needs 17 columns, but the display has 16", false)]
    [InlineData("['a', { big = '1' }], 'b'", "this needs 3 rows, but the display has 2; the rest cannot fit", false)]
    public void A_row_reports_its_mistake_once_and_only_a_bad_fit_can_still_run(string row, string fault, bool isFatal)
    {
        var text = $"[[screen]]\nrows = [{row}]";

        Assert.Contains(fault, Assert.Single(Toml.Diagnostics(text)));
        Assert.Equal(isFatal, Toml.Parse(text).Diagnostics.AreFatal);
    }

    [Theory]
    [InlineData("{ value = 'a' }", "a menu item needs label")]
    [InlineData("{ label = 'a' }", "a menu item needs one of ")]
    [InlineData("{ label = 'a', value = 'a', confirm = true }", "confirm does not apply to an item with value; remove it")]
    [InlineData("{ label = 'a', screen = 'home' }", "\"home\" is not a known screen; there are none")]
    [InlineData("{ label = 'a', text = 'cpu' }", "cpu cannot be edited; text needs a setting, which is a value with a default")]
    [InlineData("{ label = 'a', ip = 'n' }", "ip edits text, but the default of n is a number")]
    [InlineData("{ label = 'a', number = 'n', step = 0 }", "step must be at least 0.0001")]
    [InlineData("{ label = 'a', number = 'n', min = 6, max = 4 }", "min 6 and max 4 are the wrong way round")]
    [InlineData("{ label = 'a', number = 'n', min = 6 }", "the default is not between min 6 and max 100; set those")]
    [InlineData("{ label = 'a', choice = 'n', options = [] }", "options needs at least one")]
    [InlineData("{ label = 'a', choice = 'n', options = ['x'] }", "options must be a number, not \"x\"")]
    public void A_menu_item_reports_its_mistake_once(string item, string fault) =>
        Assert.Contains(fault, Assert.Single(Toml.Diagnostics($"[values]\nn = 5\n[menu]\nitems = [{item}]")));

    [Theory]
    [InlineData("[values]\nn = 5\n[menu]\nitems = [{ label = 'a', number = 'n', min = 5, max = 5, step = 0.0001 }]")]
    [InlineData("[[screen]]\nrows = [{ text = 'sixteen letters.', width = 16, height = 2, wrap = false, when = true }]")]
    [InlineData("[[screen]]\nrows = [{ bar = 1, min = 'cpu.load', max = 0 }, { sparkline = 1, min = 100 }]")]
    [InlineData("[footer]\nwhen = true\nrows = ['f']\n[[screen]]\nrows = ['a', 'b']")]
    [InlineData("[screensaver]\ntext = 'sixteen letters.'\nafter = '49d'")]
    [InlineData("[values]\nx = { http = 'https://localhost', query.'a b' = 'c' }")]
    [InlineData("[[screen]]\nrows = ['{% for i in (0..10000) %}{% endfor %}']")]
    public void What_only_just_fits_is_no_mistake(string text) => Assert.Empty(Toml.Diagnostics(text));

    [Fact]
    public void A_long_line_is_shown_around_its_fault()
    {
        var file = Toml.Parse($"[values]\nx = {{ command = '{new string('a', 200)}', evry = '{new string('b', 50)}' }}");
        var lines = $"{file.Diagnostics}".Split('\n');

        Assert.Equal($"    {new string('a', 86)}', evry = '{new string('b', 23)}", lines[1]);
        Assert.Equal($"{new string(' ', 93)}^", lines[2]);
    }

    [Theory]
    [InlineData(100, "    ^\n")]
    [InlineData(103, "    ^\n/tmp/test.toml: and 3 more\n")]
    public void Only_the_first_hundred_faults_are_shown(int count, string ending)
    {
        var report = $"{Toml.Parse(string.Concat(Enumerable.Range(0, count).Select(number => $"key{number} = 1\n"))).Diagnostics}";

        Assert.Equal(100, report.Count('^'));
        Assert.EndsWith(ending, report);
    }

    [Fact]
    public void A_file_of_exactly_a_megabyte_is_read_and_one_byte_more_is_not()
    {
        using var folder = new Folder();
        var text = Lcd.PadRight(1 << 20, '#');

        Assert.Equal("", $"{PanelDefinition.Load(folder.Write("a.toml", text)).Diagnostics}");
        Assert.EndsWith("past the limit of 1 MB\n", $"{PanelDefinition.Load(folder.Write("a.toml", text + "#")).Diagnostics}");
    }

    [Fact]
    public void Big_endian_UTF_32_needs_no_mark() => Toml.Run(
        PanelDefinition.Parse(
            new UTF32Encoding(true, false).GetBytes(Lcd + "[[screen]]\nrows = ['21°C']\n\u001A"), "a.toml")).Shows("21°C");
}
