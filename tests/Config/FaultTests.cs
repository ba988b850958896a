using System.Text;
using CharConsole.Config;
using CharConsole.Config.Common;

namespace CharConsole.Tests.Config;

public sealed class FaultTests
{
    private const string Lcd = "[display]\nmodel = 'lcd1602'\n";

    [Theory]
    [InlineData("[display]\nmodle = 'lcd1602'", "2:1: modle is not a key of [display]; did you mean model?")]
    [InlineData("[display]\nmodel = 'lcd1620'", "2:9: \"lcd1620\" is not a known model; did you mean lcd1602?")]
    [InlineData("[display]\ncontroller = 'hd44780'\nsize = '12x3'", "3:8: 12x3 is not supported; the HD44780's sizes are 8x1,")]
    [InlineData("[display]\nsize = '16x2'", "1:2: [display] needs a model")]
    [InlineData(Lcd + "size = '20x4'", "2:9: the lcd1602 is a HD44780 16x2, which controller or size contradicts")]
    [InlineData(Lcd + "rom = 'russian'", "3:7: the HD44780 16x2 has no russian rom; choose from a00, a02, cyrillic")]
    [InlineData(Lcd + "bus = 'spi'", "3:7: the HD44780 16x2 has no SPI port")]
    [InlineData(Lcd + "bus = 'pcf8574'\naddress = 0x9E", "3:7: 0x9E is not a 7-bit I2C address")]
    [InlineData(Lcd + "bus = 'pcf8574'\naddress = 0xFFFFFFFFFFFFFFFF", "4:11: address must be a whole number from 0 to 255")]
    [InlineData(Lcd + "bus = 'mcp23008'\nread = true", "3:7: reading needs the rw pin")]
    [InlineData(
        Lcd + "bus = 'pcf8574'\n[input]\nbuttons = { up = 3 }", "5:18: pin 3 is used twice: for up here, and for I2C's SCL on line 3")]
    [InlineData(
        Lcd + "bus = 'gpio'\npins = { rs = 1, e = 2, data = [3, 4, 5, 6] }\n[input]\nencoder = { a = 7, b = 2 }",
        "6:24: pin 2 is used twice")]
    [InlineData(Lcd + "bus = 'gpio'\npins = { rs = 1, data = [3, 4, 5, 6] }", "4:8: pins needs e")]
    [InlineData(Lcd + "address = 0x27", "1:2: [display] has address but no bus")]
    [InlineData(Lcd + "repair = 10", "3:10: repair is not a time; give a number and a unit")]
    [InlineData(Lcd + "model = 'lcd2004'", "3:1: not valid TOML")]
    [InlineData(Lcd + "rom = “a00”", "curly ones")]
    [InlineData("[[screen]]\nrows = ['{{ cpu.precent }}']", "2:17: precent is not a field of cpu; did you mean percent?")]
    [InlineData("[[screen]]\nrows = ['é {{ now | dat }}']", "2:21: dat is not a filter; did you mean date?")]
    [InlineData("[[screen]]\nrows = ['{% if 1 < lod %}{% endif %}']", "2:20: lod is not a known value")]
    [InlineData("[[screen]]\nrows = ['{{ disk[mount] }}']", "2:18: mount is not a known value")]
    [InlineData("[[screen]]\nrows = ['{{ item }}']", "2:13: item exists only on a screen or a menu item that has each")]
    [InlineData("[[screen]]\nrows = ['{% include \"/etc/passwd\" %}']", "not a valid Liquid template: Unknown tag 'include'")]
    [InlineData("[[screen]]\nrows = ['{% for i in (1..99999999) %}{% endfor %}']", "2:9: the template runs past the limit of 10,000 steps")]
    [InlineData("[[screen]]\nrows = ['seventeen letters']", "2:9: this row needs 17 columns, but the display has 16")]
    [InlineData("[[screen]]\nrows = [['0123456789', { bar = '1', width = 7 }]]", "2:9: this row needs 17 columns")]
    [InlineData("[footer]\nrows = ['f']\n[[screen]]\nrows = ['a', 'b']", "4:8: this needs 2 rows and the footer 1, but the display has 2")]
    [InlineData("[[screen]]\nrows = [{ big = '1', height = 4 }]", "2:8: this needs 4 rows")]
    [InlineData("[[screen]]\nrows = [{ text = 'a', min = 1 }]", "2:23: min does not apply to a text; remove it")]
    [InlineData("[[screen]]\nrows = [{ bar = '1', direction = 'upp' }]", "2:34: \"upp\" is not a known direction; did you mean up?")]
    [InlineData("[values]\nx = { command = 'a', every = '10ms' }", "2:30: every must be from 50ms to 49d")]
    [InlineData("[values]\nx = { command = 'a', file = 'b' }", "2:22: file does not apply to a value from command")]
    [InlineData("[values]\na = { value = 'b' }\nb = { value = 'a' }", "2:16: b must be defined above the computed value that uses it")]
    [InlineData("[values]\nx = { command = [] }", "2:17: command is an empty list")]
    [InlineData("[screensaver]\ntext = 'seventeen letters'", "2:8: this cannot fit the display's 16 columns")]
    [InlineData("[values]\nx = { http = 'localhost/a' }", "2:14: http must be a URL")]
    [InlineData("[glyphs]\ng = ['#####', '#', '#####', '#####', '#####', '#####', '#####']", "2:15: a glyph's row is five characters")]
    [InlineData(
        "[values]\nvolume = 1\n[menu]\nitems = [{ label = 'V', number = 'volum' }]",
        "4:34: \"volum\" is not a setting in [values]; did you mean volume?")]
    [InlineData(
        "[values]\nv = 1\n[menu]\nitems = [{ label = 'V', toggle = 'v' }]",
        "4:34: toggle edits true or false, but the default of v is a number")]
    [InlineData("[values]\nv = 200\n[menu]\nitems = [{ label = 'V', number = 'v' }]", "4:34: the default is not between min 0 and max 100")]
    public void One_mistake_is_one_fault_with_its_place_and_its_fix(string text, string fault) =>
        Assert.Contains(fault, Assert.Single(Toml.Diagnostics(text)));

    [Fact]
    public void All_faults_are_reported_in_order_each_with_its_line() => Assert.Equal(
        """
        /tmp/test.toml:3:1: buss is not a key of [display]; did you mean bus?
            buss = 'gpio'
            ^
        /tmp/test.toml:5:13: hots is not a known value; did you mean host?
            rows = ['{{ hots.name }}']
                        ^

        """,
        $"{Toml.Parse(Lcd + "buss = 'gpio'\n[[screen]]\nrows = ['{{ hots.name }}']").Diagnostics}");

    [Theory]
    [InlineData(16, true)]
    [InlineData(17, false)]
    [InlineData(5000, false)]
    public void Menus_go_sixteen_deep(int depth, bool allowed)
    {
        var opening = string.Concat(Enumerable.Repeat("[{ label = 'x', items = ", depth - 1));
        var closing = string.Concat(Enumerable.Repeat(" }]", depth - 1));
        var inline = $"[menu]\nitems = {opening}[]{closing}";
        var faults = Toml.Diagnostics(inline);
        Assert.Equal(allowed ? 0 : 1, faults.Length);
        Assert.All(faults, fault => Assert.Matches("limit.* 16", fault));
    }

    [Fact]
    public void A_file_past_a_megabyte_is_refused() =>
        Assert.Equal(["1:1: the file is past the limit of 1 MB"], Toml.Diagnostics(Lcd + new string('#', Limits.FileBytes)));

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-32", true, "\n")]
    public void A_file_gives_the_same_panel_however_it_was_saved(string name, bool marked, string newline)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked
            ? encoding.GetPreamble()
            : [], .. encoding.GetBytes($"{Lcd}[[screen]]\nrows = '''\n21°C\nGrüße'''".ReplaceLineEndings(newline))];
        Toml.Run(PanelDefinition.Parse(bytes, "test.toml")).Shows("21°C", "Grüße");
    }

    [Fact]
    public void An_old_code_page_is_named_as_the_cause() => Assert.StartsWith(
        "test.toml:4:12: byte 0xB0 is not UTF-8; the file's encoding is probably an old Windows code page",
        $"{PanelDefinition.Parse(Encoding.Latin1.GetBytes($"{Lcd}[[screen]]\r\nrows = ['21°C']"), "test.toml").Diagnostics}");
}
