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

    public static IEnumerable<(string Chip, string Wiring)> Pairs =>
        from chip in Chips from wiring in All where wiring.Value.Fault(chip.Value().Model) is null select (chip.Key, wiring.Key);
}
