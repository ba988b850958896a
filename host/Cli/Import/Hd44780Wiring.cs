using System.Numerics;
using CharConsole.Config.Hardware;

namespace CharConsole.Cli.Import;

/// <summary>LCDd's hd44780 driver: the ConnectionType, and its pins.</summary>
internal sealed class Hd44780Wiring(IniSection driver, DisplayModel model, ImportedPanel panel)
{
    private const int Pca9554Flag = 0x80;
    private const int RaspberryPiLight = 17;
    private const int HighestLine = PinRegistry.HighestLine;

    // Sysfs numbers the lines of all chips in one run, from a base that depends on the board and the kernel.
    private const int HighestPlainSysfsLine = 31;

    private static readonly string[] Connections = ["i2c", "piplate", "raspberrypi", "gpio", "gpiod"];
    private static readonly string[] Signals = ["RS", "EN", "D4", "D5", "D6", "D7"];
    private static readonly int[] RaspberryPiLines = [7, 8, 25, 24, 23, 18];

    private readonly Dictionary<int, (string Key, IniEntry? Entry)> _used = [];
    private readonly IniEntry? _connection = driver.Take("ConnectionType");

    private IniEntry Connection => _connection ?? throw new ImportException(
        null, $"[{driver.Name}] has no ConnectionType, which means a parallel port; import knows {string.Join(", ", Connections)}");

    public static bool IsKnown(IniSection driver) => driver.Take("ConnectionType") is { } type && Connections.Any(type.Is);

    /// <param name="secondController">The entry that gives the display two controllers, if it has them.</param>
    public void Import(IniEntry? secondController)
    {
        if (!Connections.Any(Connection.Is))
        {
            throw Connection.Error($"import knows {string.Join(", ", Connections)}");
        }

        if (secondController is not null && (Connection.Is("i2c") || Connection.Is("piplate")))
        {
            throw secondController.Error("LCDd has no second enable on I2C, so the file does not say where it is wired");
        }

        var isSwitched = IsLightSwitched();
        panel.IsLightFixed = !isSwitched;
        if (Connection.Is("i2c"))
        {
            Backpack(isSwitched);
        }
        else if (Connection.Is("piplate"))
        {
            Expander("mcp23017", "/dev/i2c-1", address => new Mcp23017Bus(address));
        }
        else
        {
            Gpio(isSwitched, hasSecondEnable: secondController is not null);
        }

        KeyImport.Keypad(driver, isPlate: Connection.Is("piplate"), panel);
    }

    private static string Table(ParallelPins pins)
    {
        string?[] parts =
        [
            $"rs = {pins.Rs}",
            pins.Rw is null ? null : $"rw = {pins.Rw}",
            $"e = {pins.E}",
            pins.E2 is null ? null : $"e2 = {pins.E2}",
            $"data = [{string.Join(", ", pins.Data)}]",
            pins.Backlight is null ? null : $"backlight = {pins.Backlight}",
            pins.BacklightActiveLow ? "backlight_active = \"low\"" : null,
        ];
        return $"{{ {string.Join(", ", parts.OfType<string>())} }}";
    }

    // Releases after 0.5.9 take words too.
    private bool IsLightSwitched()
    {
        var entry = driver.Take("Backlight");
        if (entry is not null && (entry.Is("internal") || entry.Is("internalCmds")))
        {
            panel.NoteOmission(entry, "only a light on a pin is switched");
            return false;
        }

        return entry is not null && !entry.Is("none") && (entry.Is("external") || entry.Flag);
    }

    private void Expander(string bus, string defaultDevice, Func<int, Bus> make)
    {
        var port = driver.Take("Port") ?? throw Connection.Error("it needs a Port, the I2C address, such as 0x27");
        var address = IniValue.Number(port.Text) is { } number and >= 0 and <= byte.MaxValue
            ? number
            : throw port.Error("give the I2C address, such as 0x27");
        if (address >= Pca9554Flag)
        {
            throw port.Error("an added 0x80 means a PCA9554, which is not supported");
        }

        // LCDd's sample file names a serial port here.
        var device = driver.Take("Device");
        if (device?.Text.StartsWith("/dev/tty", StringComparison.Ordinal) == true)
        {
            throw device.Error("give the I2C bus, such as /dev/i2c-1");
        }

        ModuleImport.Check(port, make(address), model);
        panel.Display.Add($"bus = \"{bus}\"");
        panel.Display.Add($"device = {ImportedPanel.Quoted(ModuleImport.Device(device, defaultDevice))}");
        panel.Display.Add($"address = 0x{address:X2}");
    }

    private void Backpack(bool isSwitched)
    {
        Expander("pcf8574", "/dev/i2c-0", address => new Pcf8574Bus(address));
        var byDefault = ParallelPins.LcdXio;
        int[] unlessSet = [byDefault.Rs, byDefault.E, .. byDefault.Data];
        var bits = Signals.Select((signal, index) => Bit(signal, unlessSet[index])).ToArray();
        var rw = OptionalBit("RW", byDefault.Rw!.Value);
        var light = OptionalBit("BL", byDefault.Backlight!.Value);
        var isInverted = driver.Take("BacklightInvert")?.Flag ?? false;

        // Unless it is to switch the light, LCDd holds its pin high: lit on the usual backpack, and dark on these two.
        var isKnownLow = BoardName(Pins(activeLow: true)) is "lcdxio" or "mjkdz";
        var pins = Pins(activeLow: light is not null && (isSwitched ? !isInverted : isKnownLow));
        if (!isSwitched && isKnownLow)
        {
            panel.Level = 0;
        }

        var name = BoardName(pins);
        panel.Display.Add($"pins = {(name is null ? Table(pins) : ImportedPanel.Quoted(name))}");

        ParallelPins Pins(bool activeLow) =>
            new(bits[0], bits[1], bits[2..]) { Rw = rw, Backlight = light, BacklightActiveLow = activeLow };
    }

    private static string? BoardName(ParallelPins pins)
    {
        (string Name, ParallelPins Pins)[] boards =
            [("usual", new Pcf8574Bus().Pins), ("lcdxio", ParallelPins.LcdXio), ("mjkdz", ParallelPins.Mjkdz)];
        return boards.FirstOrDefault(board => Table(board.Pins) == Table(pins)).Name;
    }

    private int Bit(string signal, int byDefault)
    {
        var key = $"i2c_line_{signal}";
        if (driver.Take(key) is not { } entry)
        {
            return Claim(byDefault, key, null);
        }

        return IniValue.Number(entry.Text) is { } mask and <= byte.MaxValue && BitOperations.IsPow2(mask)
            ? Claim(BitOperations.TrailingZeroCount(mask), key, entry)
            : throw entry.Error("give a mask of one bit, from 0x01 to 0x80, and not the bit's number");
    }

    // A mask of 0 is a line that is not wired.
    private int? OptionalBit(string signal, int byDefault) =>
        driver.Take($"i2c_line_{signal}") is { } entry && IniValue.Number(entry.Text) == 0 ? null : Bit(signal, byDefault);

    private void Gpio(bool isSwitched, bool hasSecondEnable)
    {
        var isPi = Connection.Is("raspberrypi");
        var lines = Signals.Select((signal, index) => Line(signal, isPi ? RaspberryPiLines[index] : null)).ToArray();
        var pins = new ParallelPins(lines[0], lines[1], lines[2..])
        {
            E2 = hasSecondEnable ? Line("EN2", null) : null,
            Rw = !isPi && driver.Take("pin_RW") is not null ? Line("RW", null) : null,
            Backlight = isSwitched && (isPi || driver.Take("pin_BL") is not null) ? Line("BL", RaspberryPiLight) : null,
        };
        panel.Display.Add("bus = \"gpio\"");
        if (Connection.Is("gpiod") && driver.Take("gpiochip") is { } chip)
        {
            panel.Display.Add($"chip = {ImportedPanel.Quoted(chip.Text is "" ? throw chip.Error("name the GPIO chip") : chip.Text)}");
        }
        else if (!isPi)
        {
            panel.Display.Add("# These are taken as lines of a Raspberry Pi's header. On another board, set chip.");
        }

        panel.Display.Add($"pins = {Table(pins)}");
        driver.Skip("Port", "Device", "pin_BL", "pin_EN2");
    }

    private int Line(string signal, int? byDefault)
    {
        var key = $"pin_{signal}";
        if (driver.Take(key) is not { } entry)
        {
            return Claim(byDefault ?? throw Connection.Error($"it needs {key}"), key, null);
        }

        var line = entry.Number(0, HighestLine);
        if (Connection.Is("gpio") && line > HighestPlainSysfsLine)
        {
            throw entry.Error("a sysfs number does not say which line of which chip it is; give the numbers that `gpioinfo` shows");
        }

        return Claim(line, key, entry);
    }

    private int Claim(int pin, string key, IniEntry? entry)
    {
        if (_used.TryAdd(pin, (key, entry)))
        {
            return pin;
        }

        var other = _used[pin];
        throw (entry, other.Entry) switch
        {
            (null, var written) => written!.Error($"that pin is also {key}, which is left at LCDd's default"),
            (_, null) => entry.Error($"that pin is also {other.Key}, which is left at LCDd's default"),
            _ => entry.Error($"that pin is also {other.Key}, on line {other.Entry.Line}"),
        };
    }
}
