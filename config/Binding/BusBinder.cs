using CharConsole.Config.Schema;

namespace CharConsole.Config;

/// <summary>[display]: the bus and its pins.</summary>
internal sealed class BusBinder(Section display, PinRegistry register, Diagnostics faults, PanelFile? file)
{
    public static readonly TableDescriptor PinsTable = new(
        "pins",
        "pins",
        new("rs", PinRegistry.PinType, "Register select."),
        new("rw", PinRegistry.PinType, "Read/write."),
        new("e", PinRegistry.PinType, "Enable."),
        new("e2", PinRegistry.PinType, "The enable of a 40x4's lower half."),
        new("data", KeyType.AnyOf(PinRegistry.PinType, KeyType.ListOf(PinRegistry.PinType)), "DB4 to DB7, or DB0 to DB7; for gpio-serial, SDI."),
        new("backlight", PinRegistry.PinType, "Switches the backlight."),
        new("backlight_active", KeyType.OneOf("high", "low"), "The level that lights it."),
        new("wr", PinRegistry.PinType, "/WR, for gpio-8080."),
        new("rd", PinRegistry.PinType, "/RD, for gpio-8080."),
        new("clock", PinRegistry.PinType, "SCL, for gpio-serial."),
        new("select", PinRegistry.PinType, "/CS, for gpio-serial."),
        new("data_out", PinRegistry.PinType, "SDO, for gpio-serial."));

    public static readonly string[] Names =
        ["pcf8574", "mcp23008", "mcp23017", "aip31068", "gpio", "gpio-8080", "spi", "gpio-serial", "i2c", "serial"];

    private static readonly string[] OwnKeys = ["device", "address", "chip", "speed", "pins", "read"];

    private static readonly (string, int)[] I2cPins = [("I2C's SDA", 2), ("I2C's SCL", 3)];
    private static readonly (string, int)[] SpiPins = [("SPI's CE0", 8), ("SPI's MOSI", 10), ("SPI's SCLK", 11)];

    private static readonly int[] ExpanderAddresses = [.. Enumerable.Range(0x20, 8), .. Enumerable.Range(0x38, 8)];

    private string _chip = "";
    private int _highest = PinRegistry.HighestLine;
    private bool _isWhole = true;

    private bool Read => faults.Flag(display["read"]) ?? false;

    private string? Device => faults.Text(display["device"]);

    private int? Speed => faults.Integer(display["speed"], 1, int.MaxValue);

    public Bus? Bind(DisplayModel? model)
    {
        var node = display["bus"];
        if (faults.Name(node, Names) is not { } name)
        {
            if (node is null && OwnKeys.Any(display.Has))
            {
                display.Lacks($"[display] has {OwnKeys.First(display.Has)} but no bus; choose one from {string.Join(", ", Names)}");
            }

            return null;
        }

        var clashes = register.Clashes;
        var bus = name switch
        {
            "gpio" or "gpio-8080" or "gpio-serial" => Direct(name),
            "spi" => new SpiBus { Device = Device, Speed = Speed ?? new SpiBus().Speed, Read = Read },
            "serial" => new SerialBus(Locate(faults.Text(display.Required("device")) ?? "/dev/null")) { Speed = Speed },
            _ => I2c(name, model),
        };
        if (bus is AddressedBus { Device: null } or SpiBus { Device: null })
        {
            register.Reserve(node!.At, bus is AddressedBus ? I2cPins : SpiPins);
        }

        display.Close($"the {name} bus", OwnKeys);

        // A pin that is missing or used twice has been reported where it stands, so only the controller's part is left.
        var sound = _isWhole && register.Clashes == clashes;
        if (model is not null && (sound ? bus : SoundlyWired(bus)) is { } checkable)
        {
            faults.Attempt(node!, () => checkable.Validate(model));
        }

        return bus;
    }

    // For the ports that not every controller has.
    private static Bus? SoundlyWired(Bus bus) => bus switch
    {
        Gpio8080Bus => new Gpio8080Bus(0, 1, [2, 3, 4, 5]),
        GpioSerialBus => new GpioSerialBus(0, 1, 2),
        _ => null,
    };

    private string Locate(string path) => file is null || path is "" or ['/', ..] ? path : Path.Combine(file.Directory, path);

    private Bus I2c(string name, DisplayModel? model)
    {
        AddressedBus usual = name switch
        {
            "pcf8574" => new Pcf8574Bus(),
            "mcp23008" => new Mcp23008Bus(),
            "mcp23017" => new Mcp23017Bus(),
            "i2c" => new I2cBus(model?.I2cAddress ?? ExpanderAddresses[0]),
            _ => new Aip31068Bus(),
        };
        var address = faults.Address(display["address"], 0, byte.MaxValue, ExpanderAddresses) ?? usual.Address;
        return usual switch
        {
            Pcf8574Bus board => new Pcf8574Bus(address) { Device = Device, Speed = Speed, Read = Read, Pins = Map(board) },
            Mcp23008Bus board => new Mcp23008Bus(address) { Device = Device, Speed = Speed, Read = Read, Pins = Map(board) },
            Mcp23017Bus board => new Mcp23017Bus(address) { Device = Device, Speed = Speed, Read = Read, Pins = Map(board) },
            I2cBus => new I2cBus(address) { Device = Device, Speed = Speed, Read = Read },
            _ => new Aip31068Bus(address) { Device = Device, Speed = Speed, Read = Read },
        };
    }

    private ParallelPins Map(ExpanderBus usual)
    {
        _chip = "expander";
        _highest = usual is Mcp23017Bus ? 15 : 7;
        return display["pins"] switch
        {
            null => usual.Pins,
            { Value: string } node => faults.Name(node, ["usual", "mjkdz", "lcdxio"]) switch
            {
                "mjkdz" => ParallelPins.Mjkdz,
                "lcdxio" => ParallelPins.LcdXio,
                _ => usual.Pins,
            },
            var node => Parallel(Section.Open(node, BusBinder.PinsTable, faults)),
        };
    }

    private Bus Direct(string name)
    {
        var chip = register.Chip(display["chip"]);
        register.DisplayChip = _chip = chip ?? "";
        var pins = Section.Open(display.Required("pins"), BusBinder.PinsTable, faults);
        Bus bus = name switch
        {
            "gpio" => new GpioBus(Parallel(pins)) { GpioChip = chip, Read = Read },
            "gpio-8080" =>
                new Gpio8080Bus(Pin(pins, "rs"), Pin(pins, "wr"), Data(pins)) { Rd = Optional(pins, "rd"), GpioChip = chip, Read = Read },
            _ => new GpioSerialBus(Pin(pins, "clock"), Pin(pins, "data"), Pin(pins, "select"))
            {
                DataOut = Optional(pins, "data_out"),
                GpioChip = chip,
                Read = Read,
            },
        };
        pins?.Close($"the {name} bus");
        return bus;
    }

    private ParallelPins Parallel(Section? pins)
    {
        var parallel = new ParallelPins(Pin(pins, "rs"), Pin(pins, "e"), Data(pins))
        {
            E2 = Optional(pins, "e2"),
            Rw = Optional(pins, "rw"),
            Backlight = Optional(pins, "backlight"),
            BacklightActiveLow = faults.Name(pins?["backlight_active"], ["high", "low"]) == "low",
        };
        pins?.Close("this bus");
        return parallel;
    }

    private int[] Data(Section? pins)
    {
        var data = faults.List(pins?.Required("data"))?.Select(pin => Whole(register.Take(pin, _chip, _highest))).ToArray();
        _isWhole &= data is { Length: 4 or 8 };
        if (data is { Length: not (4 or 8) })
        {
            faults.Add(pins!["data"]!.At, $"data has {data.Length} pins; give 4 (DB4 to DB7) or 8 (DB0 to DB7)");
        }

        return data ?? [];
    }

    private int Pin(Section? pins, string key) => Whole(register.Take(pins?.Required(key), _chip, _highest));

    private int? Optional(Section? pins, string key) => register.Take(pins?[key], _chip, _highest);

    private int Whole(int? pin)
    {
        _isWhole &= pin is not null;
        return pin ?? 0;
    }
}
