using CharConsole.Config;
using CharConsole.Config.Binding;
using Microsoft.Extensions.Configuration;

namespace CharConsole.Tests.Config;

/// <summary>[display] for what is not one HD44780.</summary>
public sealed class OtherDisplayTests
{
    private const string Oled = "controller = 'ssd1306'\nsize = '21x8'\n";
    private const string Wide = "controller = 'hd44780'\nsize = '40x4'\n";
    private const string Orbital = "controller = 'matrix-orbital'\nsize = '20x4'\nbus = 'serial'\ndevice = '/dev/x'\n";

    [Theory]
    [InlineData(Oled + "bus = 'i2c'", "SSD1306 21x8 at I2C on /dev/i2c-1, address 0x3C")]
    [InlineData(Oled + "bus = 'i2c'\naddress = 0x3D\ntall = true\nupside_down = true", "SSD1306 21x4 at I2C on /dev/i2c-1, address 0x3D")]
    [InlineData("controller = 'st7032'\nsize = '16x2'\nbus = 'i2c'", "ST7032 16x2 at I2C on /dev/i2c-1, address 0x3E")]
    [InlineData("controller = 'US2066'\nsize = '20x4'\nrom = 'us2066-b'", "US2066 20x4 at ")]
    [InlineData("model = 'CFA635-TFE-KU'\nbus = 'serial'\ndevice = '/dev/x'", "Crystalfontz 20x4 at /dev/x")]
    [InlineData(Orbital + "speed = 9600", "Matrix Orbital 20x4 at /dev/x")]
    [InlineData(Wide + "bus = 'pcf8574'", "HD44780 40x4 at PCF8574 on /dev/i2c-1, address 0x27")]
    public void Each_is_named_as_the_manual_says(string keys, string described)
    {
        var file = Parse(keys);

        Assert.Equal("", $"{file.Diagnostics}");
        Assert.Equal(described, $"{file.Hardware.Display} at {file.Hardware.Bus}");
    }

    [Theory]
    [InlineData("model = 'lcd1602'\nbus = 'i2c'", "the HD44780 16x2 has no I2C port; use the gpio bus, or a backpack such as pcf8574")]
    [InlineData("model = 'lcd1602'\ncontrast = 50", "the HD44780 16x2 has no contrast setting")]
    [InlineData("model = 'lcd1602'\ntall = true", "the HD44780 16x2 has no tall setting")]
    [InlineData("model = 'cfa635'\nbus = 'serial'", "[display] needs device")]
    [InlineData("model = 'cfa635'\nbus = 'pcf8574'", "the Crystalfontz 20x4 has no parallel port; use the serial bus")]
    [InlineData("controller = 'sh1106'\nsize = '20x4'", "20x4 is not supported; the SH1106's sizes are 21x4, 21x8")]
    [InlineData("controller = 'sh1106'\nsize = '128x64'", "the size is in characters; for 128x64 dots it is 21x8")]
    [InlineData("controller = 'ssd1306'\nsize = '128x32'", "the size is in characters; for 128x32 dots it is 21x4")]
    [InlineData("controller = 'SSD1311'\nsize = '20x4'", "an SSD1311 takes the US2066's instructions; use us2066")]
    [InlineData(Oled + "bus = 'spi'", "the SSD1306 21x8 has no SPI port; use the i2c bus")]
    [InlineData(Oled + "contrast = 255", "contrast must be a whole number from 0 to 100, not 255")]
    [InlineData(Orbital + "speed = 19000", "a serial speed is one of 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200")]
    [InlineData(Orbital + "[input]\nmap = { Z = 'up' }", "the Matrix Orbital 20x4 has no key Z; its keys are A, B, C")]
    [InlineData(Wide + "bus = 'gpio'\npins = { rs = 1, e = 2, data = [4, 5, 6, 7] }", "with an e2 pin for the second")]
    [InlineData(Wide + "bus = 'pcf8574'\nread = true", "the HD44780 40x4 is never read")]
    [InlineData("model = 'lcd2004'\nbus = 'gpio'\npins = { rs = 1, e = 2, e2 = 3, data = [4, 5, 6, 7] }", "e2 is for a 40x4")]
    public void What_a_display_lacks_is_named(string keys, string fault) =>
        Assert.Contains(fault, Assert.Single(Parse(keys).Diagnostics.All).Message);

    [Fact]
    public void A_serial_modules_keys_count_as_the_panels_and_share_map_with_evdev()
    {
        const string Input = "[input]\nevdev = '/dev/y'\nmap = { A = 'x1', KEY_MENU = 'x2' }\n[keys]\nx1.run = 'a'\nx2.run = 'b'";
        var options = Parse(Orbital + Input).Hardware;

        Assert.Equal(["x1"], options.Bus.BuiltInInput(options.Display).Keys.Select(key => key.Name));
        Assert.True(options.HasKey("x2"));
        Assert.True(Parse("model = 'cfa631'\nbus = 'serial'\ndevice = '/dev/x'").Hardware.HasKey(Key.Back));
    }

    [Theory]
    [InlineData("tty", "/etc/panels/tty")]
    [InlineData("/dev/x", "/dev/x")]
    public void A_relative_serial_device_starts_at_the_files_directory(string device, string path)
    {
        var text = $"[[screen]]\nrows = ['x']\n[display]\nmodel = 'cfa635'\nbus = 'serial'\ndevice = '{device}'";

        Assert.Equal(path, $"{PanelDefinition.Parse(text, "/etc/panels/hall.toml").Hardware.Bus}");
    }

    [Theory]
    [InlineData("controller=sh1106 size=21x8 bus=i2c tall=True contrast=30", "SH1106 21x4 at I2C on /dev/i2c-1, address 0x3C")]
    [InlineData("controller=st7032 size=16x2 bus=i2c booster=false follower=5", "ST7032 16x2 at I2C on /dev/i2c-1, address 0x3E")]
    [InlineData("controller=hd44780 size=40x4 bus=pcf8574", "HD44780 40x4 at PCF8574 on /dev/i2c-1, address 0x27")]
    [InlineData("model=cfa633 bus=serial device=/dev/x speed=115200", "Crystalfontz 16x2 at /dev/x")]
    public void A_hosts_configuration_names_them_too(string keys, string described)
    {
        var options = Configure(keys.Split(' ').Select(key => $"display:{key}"));

        Assert.Equal(described, $"{options.Display} at {options.Bus}");
    }

    [Fact]
    public void A_hosts_configuration_maps_a_serial_modules_keys()
    {
        var options = Configure(
            ["display:controller=matrix-orbital", "display:size=20x4", "display:bus=serial", "display:device=/dev/x", "input:map:A=enter"]);

        Assert.True(options.HasKey(Key.Enter));
    }

    private static PanelOptions Configure(IEnumerable<string> settings)
    {
        var pairs = settings.Select(setting => setting.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        var options = new PanelOptions();
        new SectionBinder().Bind(new ConfigurationBuilder().AddInMemoryCollection(pairs).Build(), options);
        return options;
    }

    private static PanelDefinition Parse(string keys) => Toml.Parse($"[[screen]]\nrows = ['x']\n[display]\n{keys}");
}
