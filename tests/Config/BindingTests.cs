using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

public sealed class BindingTests
{
    [Theory]
    [InlineData("model = 'NHD-0420DZW-AB5'", "WS0010 20x4 Japanese")]
    [InlineData("model = 'NHD-0420AZ-FL-YBW-3V3'\nrom = 'A02'", "KS0066U 20x4 A02")]
    [InlineData("model = ' LCD 1602 '", "HD44780 16x2 A00")]
    [InlineData("controller = 'WS0010'\nsize = '20 X 2'\nrom = 'western-1'", "WS0010 20x2 Western1")]
    public void A_display_is_named_in_any_case(string keys, string model)
    {
        var display = Toml.Parse($"[display]\n{keys}").Hardware.Display;
        Assert.Equal(model, $"{display} {display.Rom}");
    }

    [Theory]
    [InlineData("bus = 'PCF8574'\naddress = '0x3F'", "PCF8574 on /dev/i2c-1, address 0x3F")]
    [InlineData("bus = 'mcp23017'\ndevice = '/dev/i2c-3'", "MCP23017 on /dev/i2c-3, address 0x20")]
    [InlineData(
        "bus = 'gpio'\npins = { rs = 'GPIO25', e = 24, data = [1, 2, 3, 4], backlight = 5 }",
        "GPIO (RS 25, E 24, DB4 1, DB5 2, DB6 3, DB7 4, backlight 5)")]
    [InlineData("bus = 'gpio-serial'\nchip = 4\npins.clock = 1\npins.data = 2\npins.select = 3", "4 (SCL 1, SDI 2, /CS 3)")]
    [InlineData("bus = 'spi'", "/dev/spidev0.0")]
    public void A_bus_is_bound(string keys, string bus)
    {
        var file = Toml.Parse($"[display]\nmodel = 'smr1602a'\n{keys}");
        Assert.Equal(("", bus), ($"{file.Diagnostics}", $"{file.Hardware.Bus}"));
    }

    [Theory]
    [InlineData("41us", 0.041)]
    [InlineData("1.6 ms", 1.6)]
    [InlineData("5 S", 5000)]
    [InlineData("1m30s", 90_000)]
    [InlineData("2 hours", 7_200_000)]
    public void A_time_is_read_as_people_write_it(string text, double milliseconds) =>
        Assert.Equal(Ms(milliseconds), Durations.Parse(text));

    [Fact]
    public void Every_widget_is_bound()
    {
        var panel = Toml.Run("""
            [display]
            model = "lcd2004"
            [values]
            level = 30
            top = 60
            [glyphs]
            box = ["#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", "....."]
            [[screen]]
            rows = [
              ["{{ glyph.box }}", { bar = "level", max = "top", width = 4 }, { text = "no", when = "level > 50" },
                  { text = "R", align = "right" }],
              [{ big = "7" },
                  { rows = [{ sparkline = "level", max = 60 }, { ticker = "0123456789abcdefghij", step = "1s", pause = "0s" }] }],
              { row = ["a", "b"], align = "centre" },
            ]
            """);
        panel.Advance(Seconds(2));
        panel.Shows("▯██                R", "▀▀█              ▄▄▄", "  █23456789abcdefghi", "         ab");
    }

    [Fact]
    public void Repeated_pages_follow_their_items_names()
    {
        var file = Toml.Parse(
            "[values]\nd = { command = 'x' }\n[[screen]]\neach = 'd'\nwhen = 'item.up'\nrows = ['{{ item.name }} {{ item.n }}']");
        var given = new StandInPanel(file, ["""d=[{"name":"a","up":true},{"name":"x","up":false},{"name":"b","up":true,"n":1}]"""]);
        var panel = given.Panel;
        panel.Press(Down);
        given.Give("d", """[{"name":"b","up":true,"n":2},{"name":"a","up":true}]""");
        panel.Shows("b 2");
    }

    [Fact]
    public void Every_editor_sets_its_value_and_passes_it_to_its_command()
    {
        var given = new StandInPanel("""
            [values]
            fan = false
            mode = "eco"
            volume = 40
            name = "it's"
            address = "10.0.0.1"
            [menu]
            items = [
              { label = "Fan", toggle = "fan", run = "fan {{ $VALUE }}" },
              { label = "Mode", choice = "mode", options = ["eco", "full power"], run = ["mode", "--to={{ mode }}"] },
              { label = "Volume", number = "volume", step = 5, unit = "%", run = ["mpc", "volume", "{{ volume }}"] },
              { label = "Name", text = "name", characters = "$", run = "rename" },
              { label = "IP", ip = "address", run = "renew" },
            ]
            """);
        var panel = given.Panel;
        panel.Press(Enter, Down, Enter, Down, Enter, Down, Enter, Up, Enter, Down, Enter, Up, Enter, Enter, Down, Enter, Up, Enter, Enter,
            Enter, Enter);
        Assert.Equal(
            ["VALUE=true fan {{ $VALUE }}", "VALUE='full power' mode '--to=full power'", "VALUE=45 mpc volume 45",
                @"VALUE='it'\''s$' rename", "VALUE=11.0.0.1 renew"],
            given.Actions.Select(action => action["run: ".Length..]));
        panel.Shows(" Name     it's$▲", ">IP    11.0.0.1");
    }

    [Fact]
    public void A_change_raises_a_pop_up_but_a_first_answer_does_not()
    {
        var file = Toml.Parse(
            "[values]\nv = { command = 'x' }\n[[screen]]\nrows = ['home']\n[[alert]]\nchanged = 'v'\nshow = '1s'\nrows = ['{{ v }}']");
        var given = new StandInPanel(file, []);
        var panel = given.Panel;
        given.Give("v", "40");
        panel.Shows("home");
        given.Give("v", "45");
        panel.Shows("45");
        panel.Advance(Seconds(1));
        panel.Shows("home");
    }

    [Fact]
    public void A_still_panel_asks_for_no_frames_and_a_clock_for_one_a_second()
    {
        Assert.Null(Toml.Run("[values]\nn = 1\n[[screen]]\nrows = ['{{ n }}']\n[[screen]]\nrows = ['{{ cpu.percent }}']").Engine.Step());
        Assert.Equal(Seconds(1), Toml.Run("[[screen]]\nrows = ['{{ now }}']").Engine.Step());
    }

    [Fact]
    public void Without_the_program_its_value_is_nil_and_its_action_says_what_it_needs()
    {
        var file = Toml.Parse(
            "[values]\nt = { provided = true }\n[menu]\nitems = [{ label = \"{{ t | default: 'Go' }}\", call = 'purge' }]");
        var panel = new TestPanel((options, test) => file.Describe(options, new(test.Time)));
        panel.Press(Enter);
        Assert.Equal("   Go failed    ", panel.Rows[0]);
        Assert.Equal("purge needs the program that gives it", Assert.Single(panel.Errors).Message);
    }
}
