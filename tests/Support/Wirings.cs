using Kind = CharConsole.ControllerChip;

namespace CharConsole.Tests;

/// <summary>Every way to wire a display, by name.</summary>
internal static class Wirings
{
    private static readonly int[] Four = [23, 17, 18, 22];
    private static readonly int[] Eight = [12, 13, 19, 26, .. Four];

    public static readonly OrderedDictionary<string, Bus> All = new()
    {
        ["gpio4"] = new GpioBus(new(25, 24, Four) { Backlight = 5 }),
        ["gpio4-read"] = new GpioBus(new(25, 24, Four) { Rw = 27 }) { Read = true },
        ["gpio8"] = new GpioBus(new(25, 24, Eight)),
        ["gpio8-read"] = new GpioBus(new(25, 24, Eight) { Rw = 27 }) { Read = true },
        ["8080"] = new Gpio8080Bus(25, 27, Eight),
        ["8080-4-read"] = new Gpio8080Bus(25, 27, Four) { Rd = 24, Read = true },
        ["spi"] = new SpiBus(),
        ["serial"] = new GpioSerialBus(11, 10, 8),
        ["serial-read"] = new GpioSerialBus(11, 10, 8) { DataOut = 9, Read = true },
        ["pcf8574"] = new Pcf8574Bus(),
        ["pcf8574-400k"] = new Pcf8574Bus { Speed = 400_000 },
        ["pcf8574-read"] = new Pcf8574Bus { Read = true },
        ["mjkdz"] = new Pcf8574Bus { Pins = ParallelPins.Mjkdz },
        ["lcdxio"] = new Pcf8574Bus(0x3F) { Pins = ParallelPins.LcdXio },
        ["mcp23008"] = new Mcp23008Bus(),
        ["mcp23008-1m"] = new Mcp23008Bus { Speed = 1_000_000 },
        ["mcp23017"] = new Mcp23017Bus { Speed = 400_000 },
        ["mcp23017-read"] = new Mcp23017Bus { Read = true },
        ["mcp23017-8"] = new Mcp23017Bus { Pins = new(8, 9, [0, 1, 2, 3, 4, 5, 6, 7]) },
        ["aip31068"] = new Aip31068Bus(),
    };

    public static readonly OrderedDictionary<string, Func<EmulatedChip>> Chips = new()
    {
        ["hd44780"] = () => new(DisplayModel.Lcd2004),
        ["hd44780-100khz"] = () => new(DisplayModel.Lcd2004, kilohertz: 100),
        ["ks0066u"] = () => new(DisplayModel.Nhd0420Az),
        ["ws0010"] = () => new(DisplayModel.Nhd0420Dzw),
        ["ws0010-line40"] = () => new(DisplayModel.Nhd0420Dzw, oledLineLength: 40),
    };

    /// <summary>The displays that are more, or other, than one HD44780.</summary>
    public static readonly OrderedDictionary<string, (DisplayModel Model, Bus Bus)> Others = new()
    {
        ["40x4-gpio"] = (new(Kind.Hd44780, 40, 4), new GpioBus(new(25, 24, Four) { E2 = 27 })),
        ["40x4-gpio8"] = (new(Kind.Ks0066u, 40, 4), new GpioBus(new(25, 24, Eight) { E2 = 27, Rw = 4 })),
        ["40x4-pcf8574"] = (new(Kind.Hd44780, 40, 4), new Pcf8574Bus()),
        ["40x4-mcp23008"] = (new(Kind.Hd44780, 40, 4), new Mcp23008Bus { Pins = new(1, 2, [3, 4, 5, 6]) { E2 = 0 } }),
        ["us2066"] = (new(Kind.Us2066, 20, 4), new I2cBus(0x3C)),
        ["us2066-turned"] = (new(Kind.Us2066, 16, 2) { UpsideDown = true, Rom = Rom.Us2066B }, new I2cBus(0x3D) { Speed = 400_000 }),
        ["st7032"] = (new(Kind.St7032, 16, 2), new I2cBus(0x3E)),
        ["st7032-400k"] = (new(Kind.St7032, 20, 2) { Booster = false }, new I2cBus(0x3E) { Speed = 400_000 }),
        ["st7032-1m"] = (new(Kind.St7032, 16, 2), new I2cBus(0x3E) { Speed = 1_000_000 }),
        ["ssd1306"] = (new(Kind.Ssd1306, 21, 8), new I2cBus(0x3C)),
        ["ssd1306-32-turned"] = (new(Kind.Ssd1306, 21, 4) { UpsideDown = true }, new I2cBus(0x3C) { Speed = 400_000 }),
        ["sh1106-tall"] = (new(Kind.Sh1106, 21, 8) { Tall = true }, new I2cBus(0x3C)),
        ["sh1106-turned"] = (new(Kind.Sh1106, 21, 8) { UpsideDown = true }, new I2cBus(0x3D)),
        ["matrix-orbital"] = (new(Kind.MatrixOrbital, 20, 4), new SerialBus("/dev/ttyUSB0")),
        ["matrix-orbital-16x2"] = (new(Kind.MatrixOrbital, 16, 2), new SerialBus("/dev/ttyUSB0").Map("A", Key.Up)),
        ["cfa631"] = (DisplayModel.Cfa631, new SerialBus("/dev/ttyUSB0")),
        ["cfa633"] = (DisplayModel.Cfa633, new SerialBus("/dev/ttyUSB0")),
        ["cfa635"] = (DisplayModel.Cfa635, new SerialBus("/dev/ttyUSB0")),
    };

    public static IEnumerable<(string Chip, string Wiring)> Pairs =>
        from chip in Chips from wiring in All where wiring.Value.FindError(chip.Value().Model) is null select (chip.Key, wiring.Key);
}
