using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Devices;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Lights;
using CharConsole.Devices.Linux;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole.Cli.Commands;

/// <summary>`doctor`: what this computer offers a display, and with a file, whether that display works.</summary>
internal sealed class DoctorCommand(Shell shell, IBoard board)
{
    // The module's own pin numbers. A 20x4 OLED has /CS on 15.
    private static readonly Dictionary<string, string> ModulePins = new()
    {
        ["RS"] = "4",
        ["R/W"] = "5",
        ["/WR"] = "5",
        ["E"] = "6",
        ["/RD"] = "6",
        ["SCL"] = "12",
        ["SDO"] = "13",
        ["SDI"] = "14",
        ["/CS"] = "16 (15 on a 20x4)",
        ["backlight"] = "16, through a transistor",
    };

    // A 40x4 has eighteen, which start with DB7 and go down to DB0.
    private static readonly Dictionary<string, string> WideModulePins = new()
    {
        ["E"] = "9",
        ["R/W"] = "10",
        ["RS"] = "11",
        ["E2"] = "15",
        ["backlight"] = "18, through a transistor",
    };

    public int Run(string? path)
    {
        if (path is not null)
        {
            return TestDisplay(shell.Load(path));
        }

        const string ModelFile = "/proc/device-tree/model";
        Print("board", File.Exists(ModelFile) ? File.ReadAllText(ModelFile).TrimEnd('\0')
            : "no device tree, so `run` uses hardware only with --hardware, or if the file names its device or chip");
        ListDevices("I2C", "i2c-*", device => I2cScan.Describe(board, device));
        ListDevices("SPI", "spidev*", _ => "ok");
        ListGpioChips();
        ListSerialPorts();
        var inputs = Directory.Exists("/dev/input") ? Directory.GetFiles("/dev/input", "event*") : [];
        foreach (var device in inputs.Order(StringComparer.Ordinal))
        {
            var file = $"/sys/class/input/{Path.GetFileName(device)}/device/name";
            var name = File.Exists(file) ? File.ReadAllText(file).Trim() : "ok";
            Print("evdev", DeviceFile.IsWritable(device) ? $"{device}: {name}" : DeviceErrors.PermissionHint(device));
        }

        return Exit.Done;
    }

    /// <summary>Every row numbered and marked at both ends, with a glyph, so that a wrong size, order or CGRAM shows.</summary>
    public static Frame Pattern(DisplayModel model)
    {
        const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
        var frame = new Frame(model.Columns, model.Rows);
        for (var cell = 0; cell < frame.Cells.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, model.Columns);
            frame[column, row] = column == 0 ? (char)('1' + row) : column == 1 ? '♥' : column == model.Columns - 1 ? '#'
                : Letters[(row * (model.Columns - 3) + column - 2) % Letters.Length];
        }

        return frame;
    }

    private void Print(string subject, string text) => shell.Out.WriteLine($"{subject,-8}{OutsideText.Printable(text)}");

    private void ListDevices(string name, string pattern, Func<string, string> describe)
    {
        var devices = Directory.GetFiles("/dev", pattern).Order(StringComparer.Ordinal).ToList();
        devices.ForEach(
            device => Print(name, DeviceFile.IsWritable(device) ? $"{device}: {describe(device)}" : DeviceErrors.PermissionHint(device)));
        if (devices is [])
        {
            Print(name, $"no /dev/{pattern}; to use it, {DeviceErrors.EnableHint(name)}");
        }
    }

    private void ListGpioChips()
    {
        try
        {
            foreach (var chip in GpioChips.List())
            {
                Print("GPIO", $"/dev/{chip.Name}: {chip.Label}, {chip.NumLines} lines");
            }

            Print("GPIO", GpioChips.Library is { } version
                ? $"libgpiod {version}"
                : $"for a display on GPIO, {GpioChips.MissingLibraryHint}");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Print("GPIO", DeviceErrors.Explain(error, null));
        }
    }

    private static string ModulePin(DisplayModel model, string signal) => model.HasTwoControllers
        ? WideModulePins.GetValueOrDefault(signal) ?? $"{8 - (signal[^1] - '0')}"
        : ModulePins.GetValueOrDefault(signal) ?? $"{7 + signal[^1] - '0'}";

    // They are not opened, since other things hang on serial ports too.
    private void ListSerialPorts()
    {
        const string Folder = "/dev/serial/by-id";
        foreach (var device in Directory.Exists(Folder) ? Directory.GetFiles(Folder).Order(StringComparer.Ordinal).ToList() : [])
        {
            Print("serial", DeviceFile.IsWritable(device) ? $"{device}: ok" : DeviceErrors.PermissionHint(device));
        }
    }

    private int TestDisplay(PanelDefinition file)
    {
        var model = file.Hardware.Display;
        var bus = file.Hardware.Bus?.WithDefaultsFor(model)
            ?? throw new CommandException(Exit.BadUsage, $"{file.Path} has no bus in [display]");
        Print("display", $"{model} at {bus}");
        foreach (var (signal, pin) in bus.Wires)
        {
            var modulePin = ModulePin(model, signal);
            Print("wire", $"{(bus is DirectBus ? $"GPIO {pin}" : $"expander pin {pin}"),-16}{signal,-10}module pin {modulePin}");
        }

        Print("wire", bus switch
        {
            AddressedBus => "SDA and SCL to the bus (on a Pi, GPIO 2 and 3), through a level shifter if the board runs on 5 V",
            SpiBus => $"SCLK to module pin 12, MOSI to 14, and the chip select to {ModulePins["/CS"]}",
            SerialBus => "USB, or the port's TX to the module's RX and its RX to the module's TX, at levels that suit both",
            _ when bus.Read => "reading is on: a 5 V module needs level shifters, or it harms a Pi",
            GpioBus { Pins.Rw: null } => $"R/W, module pin {ModulePin(model, "R/W")}, to ground",
            _ => "reading is off, so the module never drives a line",
        });
        if (bus is ExpanderBus { Pins: { E2: not null, Rw: null } })
        {
            Print("wire", $"R/W, module pin {ModulePin(model, "R/W")}, to ground");
        }

        foreach (var input in file.Hardware.Inputs)
        {
            Print("input", input is GpioInput pins ? $"{input}; each switches to {(pins.ActiveHigh ? "3.3 V" : "ground")}" : $"{input}");
        }

        if (file.Hardware.LightDevice is { } device)
        {
            using var light = new LightLink(device, bus, null, board, TimeProvider.System, NullLogger.Instance);
            light.Show(Light.On);
            Print("light", $"{device}: {light.Fault ?? "on"}");
        }

        var expected = EmulatedDisplay.Create(model, bus);
        expected.Show(Pattern(model));
        ShowPattern(model, bus);
        shell.Out.Write($"\nThe display should now show:\n{Shell.Framed(expected.Snapshot().Rows)}");
        shell.Out.WriteLine(model.Chip.Troubleshooting);
        return Exit.Done;
    }

    private void ShowPattern(DisplayModel model, Bus bus)
    {
        try
        {
            using var display = model.Chip.Connect(model, bus, board, Light.On);
            if (bus.Read)
            {
                Print("read", display.IsUnanswered ? "the display does not answer; is its R/W pin grounded?" : "the display answers");
            }

            display.Show(Pattern(model));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new CommandException(Exit.Failed, $"cannot reach the display at {bus}: {DeviceErrors.Explain(error, bus)}");
        }
    }
}
