namespace CharConsole.Tests.Cli;

/// <summary>Each panel names a device that does not exist, so that no test can write to a real one.</summary>
public sealed class DoctorTests : IDisposable
{
    private const string Lcd = "model = 'lcd1602'\n";
    private const string Oled = "model = 'smr1602a'\n";
    private const string Gpio = Lcd + "bus = 'gpio'\nchip = 'NOWHERE'\n";

    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void A_backpacks_wiring_is_listed_even_if_it_cannot_be_reached()
    {
        var (status, output, error) = Doctor(Lcd + "bus = 'pcf8574'\ndevice = 'NOWHERE'");

        Assert.Equal(1, status);
        Assert.StartsWith("display HD44780 16x2 at PCF8574 on none, address 0x27\n", output);
        Assert.Contains("wire    expander pin 0  RS        module pin 4\n", output);
        Assert.Contains("wire    expander pin 4  DB4       module pin 11\n", output);
        Assert.Contains("wire    expander pin 3  backlight module pin 16, through a transistor\n", output);
        Assert.EndsWith("SDA and SCL to the bus (on a Pi, GPIO 2 and 3), through a level shifter if the board runs on 5 V\n", output);
        Assert.StartsWith("charconsole: cannot reach the display at PCF8574 on none, address 0x27: none is not a device", error);
    }

    [Theory]
    [InlineData(Gpio + "pins = { rs = 25, e = 24, data = [1, 2, 3, 4] }", "wire    GPIO 24         E         module pin 6")]
    [InlineData(Gpio + "pins = { rs = 25, e = 24, data = [1, 2, 3, 4] }", "wire    R/W, module pin 5, to ground")]
    [InlineData(
        Gpio + "pins = { rs = 25, e = 24, rw = 5, data = [1, 2, 3, 4] }", "wire    reading is off, so the module never drives a line")]
    [InlineData(
        Gpio + "read = true\npins = { rs = 25, e = 24, rw = 5, data = [1, 2, 3, 4] }",
        "wire    reading is on: a 5 V module needs level shifters, or it harms a Pi")]
    [InlineData(
        Oled + "bus = 'spi'\ndevice = 'NOWHERE'", "wire    SCLK to module pin 12, MOSI to 14, and the chip select to 16 (15 on a 20x4)")]
    [InlineData(Oled + "bus = 'spi'\ndevice = 'NOWHERE'\n[input]\nevdev = 'NOWHERE'", "input   none")]
    public void Each_wiring_has_its_advice(string display, string line) => Assert.Contains(line, Doctor(display).Out.Split('\n'));

    [Fact]
    public void Buttons_are_said_to_switch_to_ground() => Assert.Matches(
        "\ninput   .*17.*; each switches to ground\n", Doctor(Oled + "bus = 'spi'\ndevice = 'NOWHERE'\n[input]\nbuttons.up = 17").Out);

    [Fact]
    public void A_file_without_a_bus_has_nothing_to_test() =>
        Assert.Equal((2, "", "charconsole: panel.toml has no bus in [display]\n"), Doctor(Lcd));

    [Fact]
    public void A_computer_without_buses_is_told_how_to_enable_them()
    {
        Assert.SkipWhen(
            new[] { "i2c-*", "spidev*", "gpiochip*" }.Any(pattern => Directory.GetFiles("/dev", pattern).Length > 0),
            "This computer has real buses.");
        var (status, output, _) = _cli.Run("doctor");

        Assert.Equal(0, status);
        Assert.Matches("^board   .+\nI2C ", output);
        Assert.Contains(
            """
            I2C     no /dev/i2c-*; to use it, enable I2C (on a Pi: sudo raspi-config nonint do_i2c 0)
            SPI     no /dev/spidev*; to use it, enable SPI (on a Pi: sudo raspi-config nonint do_spi 0)
            GPIO
            """,
            output);
    }

    private (int Status, string Out, string Error) Doctor(string display)
    {
        var file = _cli.Folder.Write("panel.toml", "[display]\n" + display.Replace("NOWHERE", _cli.Folder["none"]));
        var (status, output, error) = _cli.Run("doctor", file);
        return (status, output.Replace(_cli.Folder.Path + "/", ""), error);
    }
}
