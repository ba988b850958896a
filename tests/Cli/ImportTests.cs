using System.Text;
using CharConsole.Cli.Import;
using CharConsole.Config;
using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests.Cli;

public sealed class ImportTests : IDisposable
{
    private const string Hd44780 = "[server]\nDriver=hd44780\n[hd44780]\n";
    private const string I2c = Hd44780 + "ConnectionType=i2c\nPort=0x27\n";
    private const string Pi = Hd44780 + "ConnectionType=raspberrypi\n";
    private const string Plate = Hd44780 + "ConnectionType=piplate\nPort=0x20\nSize=16x2\nBacklight=yes\nKeypad=yes\n";
    private const string Orbital = "[server]\nDriver=MtxOrb\n[MtxOrb]\n";
    private const string Fontz = "[server]\nDriver=CFontzPacket\n[CFontzPacket]\n";
    private const string Lines = "pin_RS=1\npin_EN=2\npin_D4=3\npin_D5=4\npin_D6=5\npin_D7=6\n";
    private const string Masks = "i2c_line_RS=0x01\ni2c_line_RW=2\ni2c_line_EN=4\ni2c_line_BL=0x08\n"
        + "i2c_line_D4=0x10\ni2c_line_D5=32\ni2c_line_D6=0x40\ni2c_line_D7=0X80\n";

    private const string Whole = I2c + Masks + """
        Device=/dev/i2c-1
        Size=16x2
        Backlight=yes
        BacklightInvert=yes
        DelayMult=4
        [curses]
        Foreground=light blue
        not a setting
        [server]
        WaitTime=5
        GoodBye="Tschüß #1"
        Hello="Hi"
        User=nobody

        """;

    private const string WholePanel = """
        # From `charconsole import`. `charconsole doctor FILE` shows the wiring and a test pattern.
        #
        # Not carried over:
        #   line 18, DelayMult=4: the waits already suit slow modules; if text is garbled, set timing in [display]
        #   line 25, Hello=Hi

        [display]
        controller = "hd44780"
        size = "16x2"
        bus = "pcf8574"
        device = "/dev/i2c-1"
        address = 0x27
        pins = "usual"
        farewell = ["Tschüß #1"]

        [lcdproc]
        listen = "127.0.0.1:13666"
        show = "5s"

        """;

    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void The_panel_is_printed_with_what_it_lacks_and_no_word_of_unused_drivers() =>
        Assert.Equal((0, WholePanel, ""), _cli.Run("import", _cli.Folder.Write("LCDd.conf", Whole)));

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("latin1", false, "\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", false, " \t# why\n  ")]
    [InlineData("utf-8", false, " ; why\n")]
    public void It_is_read_however_it_was_saved(string name, bool hasMark, string ending)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Whole.Replace("\n", ending))];

        Assert.Equal(WholePanel, LcddImport.Convert(bytes));
    }

    [Theory]
    [InlineData(I2c, "HD44780 20x4 at PCF8574 on /dev/i2c-0, address 0x27")]
    [InlineData(I2c + "Port=0x20", "HD44780 20x4 at PCF8574 on /dev/i2c-0, address 0x27")]
    [InlineData(Hd44780 + "ConnectionType=i2c\nPort=077", "HD44780 20x4 at PCF8574 on /dev/i2c-0, address 0x3F")]
    [InlineData(Plate, "HD44780 16x2 at MCP23017 on /dev/i2c-1, address 0x20")]
    [InlineData(Orbital + "Size=\"16\"X\"2\"", "Matrix Orbital 16x2 at /dev/lcd")]
    [InlineData(Fontz, "Crystalfontz 16x2 at /dev/lcd")]
    [InlineData("[ SERVER ]\ndriver = \"cfontzpacket\"\n[CFONTZPACKET]\nMODEL = 631\ndevice = /dev/x", "Crystalfontz 20x2 at /dev/x")]
    [InlineData("[server]\nDriver=lirc\nDriver=hd44780\nDriver=\"my lcd\"\n[My LCD]\nFile=MtxOrb.so", "Matrix Orbital 20x4 at /dev/lcd")]
    public void The_display_is_the_one_that_LCDd_would_open(string conf, string described)
    {
        var options = Bind(conf).Options();

        Assert.Equal(described, $"{options.Display} at {options.Bus}");
    }

    [Theory]
    [InlineData(I2c + "Backlight=yes", "RS 4, R/W 5, E 6, DB4 0, DB5 1, DB6 2, DB7 3, backlight 7 low")]
    [InlineData(I2c + "Backlight=on\nBacklightInvert=1", "RS 4, R/W 5, E 6, DB4 0, DB5 1, DB6 2, DB7 3, backlight 7")]
    [InlineData(I2c + "i2c_line_RW=0\ni2c_line_BL=0\nBacklight=yes", "RS 4, E 6, DB4 0, DB5 1, DB6 2, DB7 3")]
    [InlineData(I2c + Masks + "Backlight=yes", "RS 0, R/W 1, E 2, DB4 4, DB5 5, DB6 6, DB7 7, backlight 3 low")]
    [InlineData(I2c + Masks, "RS 0, R/W 1, E 2, DB4 4, DB5 5, DB6 6, DB7 7, backlight 3")]
    [InlineData(Pi + "pin_BL=4", "RS 7, E 8, DB4 25, DB5 24, DB6 23, DB7 18")]
    [InlineData(Pi + "Backlight=yes\npin_D7=22", "RS 7, E 8, DB4 25, DB5 24, DB6 23, DB7 22, backlight 17")]
    [InlineData(Pi + "Size=40x4\nvspan=2,2\npin_EN2=22", "RS 7, E 8, E2 22, DB4 25, DB5 24, DB6 23, DB7 18")]
    [InlineData(Hd44780 + Lines + "ConnectionType=gpio\npin_RW=9\nBacklight=yes", "RS 1, R/W 9, E 2, DB4 3, DB5 4, DB6 5, DB7 6")]
    public void Each_signal_is_on_the_pin_that_LCDd_would_use(string conf, string wires)
    {
        var bus = Bind(conf).Options().Bus;
        var pins = (bus as ExpanderBus)?.Pins ?? ((GpioBus)bus).Pins;
        var described = string.Join(", ", pins.Wires.Select(wire => $"{wire.Signal} {wire.Pin}"));

        Assert.Equal(wires, pins.BacklightActiveLow ? $"{described} low" : described);
    }

    [Fact]
    public void A_gpiod_connection_keeps_its_chip() =>
        Assert.Equal("gpiochip2", ((GpioBus)Bind(Hd44780 + Lines + "ConnectionType=gpiod\ngpiochip=gpiochip2").Options().Bus).GpioChip);

    [Theory]
    [InlineData(Orbital, 48, null)]
    [InlineData(Orbital + "Contrast=1000\nBrightness=1", 100, 1)]
    [InlineData(Orbital + "Brightness=500\nhasAdjustableBacklight=no", 48, null)]
    [InlineData(Orbital + "Type=vfd\nContrast=100", null, null)]
    [InlineData(Fontz + "Brightness=500", 56, 50)]
    [InlineData(Fontz + "Contrast=355\nOffBrightness=50\n[server]\nBacklight=off", 36, 5)]
    [InlineData(I2c, null, 0)]
    [InlineData(I2c + Masks + "[server]\nBacklight=off", null, null)]
    [InlineData(Plate + "[server]\nBacklight=off", null, 0)]
    public void Contrast_and_light_are_as_LCDd_would_set_them(string conf, int? contrast, int? level)
    {
        var options = Bind(conf).Options();

        Assert.Equal((contrast, level), (options.Display.Contrast, options.Backlight?.Level()));
    }

    [Theory]
    [InlineData("", 10)]
    [InlineData("RefreshDisplay=0\nKeepAliveDisplay=0", 10)]
    [InlineData("RefreshDisplay=90\nKeepAliveDisplay=0", 90)]
    [InlineData("RefreshDisplay=5\nKeepAliveDisplay=2", 2)]
    public void Repair_stays_on(string keys, int seconds) =>
        Assert.Equal(TimeSpan.FromSeconds(seconds), Bind(Pi + keys).Options().RepairInterval);

    [Theory]
    [InlineData("CharMap=hd44780_default", "a00")]
    [InlineData("CharMap=hd44780_euro", "a02")]
    [InlineData("CharMap=hd44780_cp1251", "cyrillic")]
    [InlineData("Model=winstar_oled\nFontBank=2", "russian")]
    public void The_rom_follows_the_character_map(string keys, string rom) =>
        Assert.Equal(rom, EnumNames.Of(Bind(Pi + keys).Options().Display.Rom));

    [Fact]
    public void A_Cyrillic_character_map_tells_the_files_code_page() => Assert.Contains(
        "farewell = [\"Пока\"]",
        LcddImport.Convert(Decoding.Find("koi8-r").GetBytes(Pi + "CharMap=hd44780_koi8_r\n[server]\nGoodBye=Пока")));

    [Fact]
    public void Matrix_Orbitals_keys_get_our_names_or_keep_their_own()
    {
        const string Conf = Orbital + "KeyMap_A=Up\nkeymap_b=Escape\nKeyMap_C=Enter\nKeyMap_Y=F1";

        Assert.Contains("map = { A = \"up\", B = \"back\", C = \"enter\", Y = \"F1\" }", Import(Conf));
        Assert.All<KeyPress>([Key.Up, Key.Back, Key.Enter, "F1"], key => Assert.True(Bind(Conf).Options().HasKey(key)));
    }

    [Theory]
    [InlineData("\"{{ 1 | plus: 1 }}\"", "{{ 1 | plus: 1 }}")]
    [InlineData("\"{% if %}{{{ }}}\"", "{% if %}{{{ }}}")]
    [InlineData("\"  \\\"a\\\" \\\\ 'b'\\t;\"", "  \"a\" \\ 'b' ;")]
    [InlineData("a\\tb", "a\\tb")]
    [InlineData("\"\u001b[2Ja\uE000b\"", "ab")]
    [InlineData("123456789012345678901234", "12345678901234567890")]
    public void A_goodbye_is_text_and_never_a_template(string written, string shown)
    {
        var options = Bind($"{Pi}[server]\nGoodBye=\nGoodBye={written}").Options();
        options.Screens = [options.Farewell];
        var panel = new TestPanel(_ => options, new FakeTimeProvider(), new RecordedLog());

        Assert.Equal(["", shown, "", ""], panel.Rows.Select(row => row.TrimEnd()));
    }

    [Theory]
    [InlineData("", "listen = \"127.0.0.1:13666\"")]
    [InlineData("Bind=::1\nPort=0x1000", "listen = \"[::1]:4096\"")]
    [InlineData("Bind=0.0.0.0", "its keys.\nlisten = \"0.0.0.0:13666\"")]
    [InlineData("WaitTime=2.5", "show = \"2.5s\"")]
    [InlineData("WaitTime=2\nAutoRotate=off", "13666\"\nshow = false")]
    [InlineData("Heartbeat=off\nBacklight=open", "13666\"\nheartbeat = false")]
    [InlineData("Heartbeat=open\nBacklight=on", "13666\"\nbacklight = false")]
    public void The_servers_settings_come_last(string keys, string ending) =>
        Assert.EndsWith($"{ending}\n", Import($"{Orbital}[server]\n{keys}"));

    [Theory]
    [InlineData(Pi + "Keypad=yes\nKeyMatrix_1_1=Up", "line 5, Keypad=yes: keys that share")]
    [InlineData(Pi + "OutputPort=yes", "line 5, OutputPort=yes")]
    [InlineData(Pi + "pin_D8=4", "line 5, pin_D8=4")]
    [InlineData(Plate + "KeyDirect_1=Enter\nKeyDirect_4=Escape", "line 10, KeyDirect_4=Escape: that key of the plate is always Left")]
    [InlineData(Orbital + "KeyMap_A=\"Vol up\"", "line 4, KeyMap_A=Vol up: a key cannot have that name")]
    [InlineData(Fontz + "OffBrightness=50", "line 4, OffBrightness=50: a light that a client turns off is dark")]
    [InlineData(Fontz + "[server]\nDriver=lirc", "line 5, Driver=lirc: a panel has one display")]
    [InlineData(Fontz + "[menu]\nUpKey=Up\nMenuKey=F1", "line 6, MenuKey=F1: keys keep")]
    [InlineData(Fontz + "[server]\nGoodBye=a\nGoodBye=b\nGoodBye=c", "line 7, GoodBye=c: the display has no row")]
    public void What_is_left_out_is_named_once(string conf, string note) =>
        Assert.StartsWith($"#   {note}", Assert.Single(Import(conf).Split('\n'), line => line.StartsWith("#   ")));

    [Theory]
    [InlineData("", ": [server] has no Driver line; import knows the drivers hd44780, MtxOrb and CFontzPacket")]
    [InlineData("[server]\nDriver=curses", ":2: Driver=curses: import knows the drivers")]
    [InlineData(Hd44780, ": [hd44780] has no ConnectionType, which means a parallel port")]
    [InlineData(Hd44780 + "ConnectionType=lcd2usb", ":4: ConnectionType=lcd2usb: import knows i2c, piplate")]
    [InlineData(Hd44780 + "ConnectionType=i2c", ":4: ConnectionType=i2c: it needs a Port")]
    [InlineData(Hd44780 + "ConnectionType=i2c\nPort=0x378", ":5: Port=0x378: give the I2C address")]
    [InlineData(Hd44780 + "ConnectionType=i2c\nPort=0xA0", ":5: Port=0xA0: an added 0x80 means a PCA9554")]
    [InlineData(I2c + "Device=/dev/ttyS0", ":6: Device=/dev/ttyS0: give the I2C bus")]
    [InlineData(I2c + "i2c_line_D7=7", ":6: i2c_line_D7=7: give a mask of one bit")]
    [InlineData(I2c + "i2c_line_RS=1", ":6: i2c_line_RS=1: that pin is also i2c_line_D4, which is left at LCDd's default")]
    [InlineData(I2c + "Size=40x4\nvspan=2,2", ":7: vspan=2,2: LCDd has no second enable on I2C")]
    [InlineData(I2c + "Backlight=maybe", ":6: Backlight=maybe: give yes or no")]
    [InlineData(I2c + "Size=20x3", ":6: Size=20x3: 20x3 is not supported")]
    [InlineData(I2c + "Size=\"20x4", ":6: Size=\"20x4: put text that has spaces in double quotes, and close each quote")]
    [InlineData(I2c + "ExtendedMode=yes", ":6: ExtendedMode=yes: a KS0073")]
    [InlineData(Pi + "pin_RS 25", ":5: pin_RS 25: write a setting as Key=Value")]
    [InlineData(Pi + "pin_RS=2 5", ":5: pin_RS=2 5: put text")]
    [InlineData(Pi + "pin_RS=08", ":5: pin_RS=08: give a whole number from 0 to 1023")]
    [InlineData(Pi + "pin_RS=5\npin_EN=5", ":6: pin_EN=5: that pin is also pin_RS, on line 5")]
    [InlineData(Pi + "Size=40x4", ":5: Size=40x4: the one display of several controllers")]
    [InlineData(Pi + "vspan=2,2", ":5: vspan=2,2: the one display of several controllers")]
    [InlineData(Pi + "Size=40x4\nvspan=2,2", ":4: ConnectionType=raspberrypi: it needs pin_EN2")]
    [InlineData(Hd44780 + "ConnectionType=gpio\npin_RS=537", ":5: pin_RS=537: a sysfs number")]
    [InlineData(Orbital + "Speed=1234", ":4: Speed=1234: a serial speed is one of")]
    [InlineData(Orbital + "Contrast=1001", ":4: Contrast=1001: give a whole number from 0 to 1000")]
    [InlineData(Orbital + "Device=ttyS0", ":4: Device=ttyS0: give the whole path")]
    [InlineData(Orbital + "[server]\nBind=13666", ":5: Bind=13666: give an IP address")]
    [InlineData(Orbital + "[menu", ":4: a section's name must be alone on its line")]
    [InlineData(Fontz + "Model=634", ":4: Model=634: give 533, 631, 633 or 635")]
    [InlineData(Fontz + "Size=20x4", ":4: Size=20x4: a CFA633 is 16x2")]
    public void What_would_be_a_guess_is_refused_with_its_line(string conf, string message)
    {
        var (status, output, error) = _cli.Run("import", _cli.Folder.Write("LCDd.conf", conf));

        Assert.Equal((2, ""), (status, output));
        Assert.StartsWith($"charconsole: LCDd.conf{message}", error);
    }

    [Fact]
    public void A_file_that_is_absent_or_too_long_is_status_2()
    {
        var huge = _cli.Folder.Write("huge", Orbital + new string('#', Limits.FileBytes));

        Assert.Equal((2, "", "charconsole: none: there is no such file\n"), _cli.Run("import", _cli.Folder["none"]));
        Assert.Equal((2, "", "charconsole: huge: the file is past the limit of 1 MB\n"), _cli.Run("import", huge));
    }

    [Theory]
    [InlineData(Whole)]
    [InlineData(Pi + "Size=40x4\nvspan=2,2\npin_EN2=22\nRefreshDisplay=5\n[server]\nBind=::1\nGoodBye=\"a {{ b }} c\"\nWaitTime=3")]
    [InlineData(Orbital + "Device=/dev/ttyS0\nSpeed=9600\nSize=20x2\nContrast=300\nKeyMap_A=Left\nKeyMap_B=Play")]
    public void A_damaged_file_gives_a_sound_panel_or_a_refusal(string conf)
    {
        var random = new Random(16);
        for (var round = 0; round < 1000; round++)
        {
            try
            {
                BindPanel(LcddImport.Convert(Fuzz.Mutate(Encoding.UTF8.GetBytes(conf), random)));
            }
            catch (ImportException error)
            {
                Assert.NotEqual("", error.Message);
            }
        }
    }

    private static string Import(string conf) => LcddImport.Convert(Encoding.UTF8.GetBytes(conf));

    private static PanelDefinition Bind(string conf) => BindPanel(Import(conf));

    private static PanelDefinition BindPanel(string panel)
    {
        var file = PanelDefinition.Parse(panel, "/tmp/imported.toml");
        Assert.True(file.Diagnostics.IsEmpty, $"{file.Diagnostics}");
        return file;
    }
}
