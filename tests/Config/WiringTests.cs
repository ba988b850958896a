using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>What [display] and [input] become.</summary>
public sealed class WiringTests
{
    [Fact]
    public void A_display_has_the_manuals_defaults()
    {
        var options = Bind("bus = 'pcf8574'");

        Assert.True(options.Display.Split);
        Assert.False(options.Bus.Read);
        Assert.False(options.ResyncOled);
        Assert.Equal(Seconds(10), options.RepairInterval);
    }

    [Fact]
    public void Timing_repair_and_resync_are_as_given()
    {
        var options = Bind("split = false\nresync = 'true'\nrepair = '3s'\ntiming = { write = '50us', clear = '3ms' }");

        Assert.False(options.Display.Split);
        Assert.True(options.ResyncOled);
        Assert.Equal([Seconds(3), Ms(0.05), Ms(3)], [options.RepairInterval, options.Display.WriteTime, options.Display.ClearTime]);
    }

    [Theory]
    [InlineData("false", null)]
    [InlineData("'Never'", null)]
    [InlineData("true", 10.0)]
    [InlineData("'100ms'", 0.1)]
    public void Repair_is_a_time_or_never(string value, double? seconds) =>
        Assert.Equal(seconds, Bind($"repair = {value}").RepairInterval?.TotalSeconds);

    [Theory]
    [InlineData("bus = 'mcp23008'\naddress = 33", "MCP23008 on /dev/i2c-1, address 0x21")]
    [InlineData("bus = 'spi'\ndevice = '/dev/spidev1.2'", "/dev/spidev1.2")]
    [InlineData(
        "bus = 'gpio-8080'\npins = { rs = 0, wr = 1023, rd = 3, data = [4, 5, 6, 7] }",
        "GPIO (RS 0, /WR 1023, /RD 3, DB4 4, DB5 5, DB6 6, DB7 7)")]
    [InlineData("bus = 'gpio-serial'\npins = { clock = 1, data = 2, select = 3, data_out = 4 }", "GPIO (SCL 1, SDI 2, /CS 3, SDO 4)")]
    public void A_bus_takes_its_own_keys(string keys, string bus) => Assert.Equal(bus, $"{Bind(keys).Bus}");

    [Fact]
    public void A_backpack_takes_a_named_pin_map_or_its_own()
    {
        Assert.Equal(ParallelPins.Mjkdz.Wires, Pins("'MJKDZ'").Wires);
        Assert.Equal(ParallelPins.LcdXio.Wires, Pins("'lcdxio'").Wires);
        var own = Pins("{ rs = 7, e = 6, rw = 5, backlight = 4, backlight_active = 'low', data = [0, 1, 2, 3] }");
        Assert.Equal((7, 6, 5, 4, true), (own.Rs, own.E, own.Rw, own.Backlight, own.BacklightActiveLow));
        Assert.False(Pins("{ rs = 7, e = 6, backlight = 4, data = [0, 1, 2, 3] }").BacklightActiveLow);

        static ParallelPins Pins(string pins) => Assert.IsType<Pcf8574Bus>(Bind($"bus = 'pcf8574'\npins = {pins}").Bus).Pins;
    }

    [Fact]
    public void Speed_is_given_to_SPI_and_I2C()
    {
        Assert.Equal(250_000, Assert.IsType<SpiBus>(Bind("bus = 'spi'\nspeed = 250_000").Bus).Speed);
        Assert.Equal(400_000, Assert.IsType<Pcf8574Bus>(Bind("bus = 'pcf8574'\nspeed = '400000'").Bus).Speed);
    }

    [Fact]
    public void Every_kind_of_input_is_bound()
    {
        var inputs = Bind("[input]\nbuttons = { up = 5, back = 6 }\nencoder = { a = 7, b = 8, press = 9 }\nevdev = ['a', 'b']").Inputs;
        Input[] expected = [new Button(Key.Up, 5), new Button(Key.Back, 6), new Knob(7, 8, 9), new EvdevInput("a"), new EvdevInput("b")];

        Assert.Equal(expected.Select(input => $"{input}"), inputs.Select(input => $"{input}"));
    }

    [Theory]
    [InlineData("", 4, false)]
    [InlineData(", steps = 2, reverse = true", 2, true)]
    public void An_encoder_has_its_steps_and_its_direction(string keys, int steps, bool reverse)
    {
        var knob = Assert.IsType<Knob>(Assert.Single(Bind($"[input]\nencoder = {{ a = 7, b = 8{keys} }}").Inputs));

        Assert.Equal((steps, reverse), (knob.Steps, knob.Reverse));
    }

    [Theory]
    [InlineData("bus = 'pcf8574'\ndevice = '/dev/i2c-3'\n[input]\nbuttons.up = 2")]
    [InlineData("bus = 'pcf8574'\npins = { rs = 7, e = 6, data = [0, 1, 2, 3] }\n[input]\nbuttons.up = 7")]
    [InlineData("bus = 'gpio-serial'\npins = { clock = 1, data = 2, select = 3 }\n[input]\nchip = 'other'\nbuttons.up = 2")]
    public void A_pin_of_another_chip_is_no_clash(string keys) => Assert.Single(Bind(keys).Inputs);

    private static PanelOptions Bind(string keys)
    {
        var file = Toml.Parse($"[display]\nmodel = 'smr1602a'\n{keys}");
        Assert.Equal("", $"{file.Diagnostics}");
        return file.Hardware;
    }
}
