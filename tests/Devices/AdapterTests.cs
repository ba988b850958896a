using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;
using CharConsole.Cli.Commands;
using CharConsole.Service.Io;
using Microsoft.Extensions.Time.Testing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

/// <summary>Adapters and kernels that do less than a Pi's first I2C and SPI.</summary>
public sealed class AdapterTests
{
    private static readonly string[] Picture =
        ["A whole first row ok", "and a second one too", "then comes the third", "and lastly, a fourth"];

    [Theory]
    [InlineData("pcf8574", 61)]
    [InlineData("pcf8574", 2)]
    [InlineData("mcp23008", 61)]
    [InlineData("mcp23017", 32)]
    [InlineData("mcp23017", 3)]
    public void An_adapter_with_short_messages_gets_every_frame_and_repair(string wiring, int longest)
    {
        using var bench = new Bench(new(DisplayModel.Lcd2004), Wirings.All[wiring]);
        bench.Board.MaxMessageLength = longest;
        bench.Show(Picture);
        bench.Glass.Shows(Picture);
        bench.Stray(Register.Data, (byte)'x');
        bench.Run(Bench.Interval);

        bench.Glass.Shows(Picture);
        Assert.Empty(bench.Chip.Violations);
        Assert.Empty(bench.Log.Lines);
    }

    [Fact]
    public void The_longest_message_is_found_exactly()
    {
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), new Pcf8574Bus()) { MaxMessageLength = 61 };
        var writer = new I2cWriter(board.OpenI2c("", 0x27));
        writer.Write([], new byte[1000]);
        var calls = board.Calls;
        writer.Write([], new byte[610]);

        Assert.Equal(10, board.Calls - calls);
    }

    [Fact]
    public void A_display_that_starts_and_takes_no_frame_is_not_back()
    {
        using var bench = new Bench(new(DisplayModel.Lcd2004), new Pcf8574Bus());
        var isBroken = true;
        bench.Chip.Written += write =>
        {
            if (isBroken && write.Register == Register.Data)
            {
                throw new IOException("no frames");
            }
        };
        bench.Show(Picture);
        bench.Run(Seconds(5));
        Assert.Contains("no frames", Assert.Single(bench.Log.Lines));

        isBroken = false;
        bench.Run(Seconds(2));
        bench.Glass.Shows(Picture);
        Assert.EndsWith("is back.", Assert.Single(bench.Log.Lines.Skip(1)));
    }

    [Fact]
    public void SPI_without_mode_3_is_driven_in_mode_0()
    {
        using var bench = new Bench(new(DisplayModel.Nhd0420Dzw), new SpiBus());
        bench.Board.RefusedModes = [SpiMode.Mode3];
        bench.Show(Picture);

        bench.Glass.Shows(Picture);
        Assert.Empty(bench.Chip.Violations);
    }

    [Fact]
    public void SPI_with_neither_mode_says_what_to_use()
    {
        using var bench = new Bench(new(DisplayModel.Nhd0420Dzw), new SpiBus());
        bench.Board.RefusedModes = [SpiMode.Mode3, SpiMode.Mode0];
        bench.Show(Picture);

        Assert.Equal("it refuses SPI modes 3 and 0, or that speed; try /dev/spidev0.0, or the gpio-serial bus", bench.Link.Fault);
    }

    [Fact]
    public void Advice_names_the_group_that_a_device_has()
    {
        using var folder = new Folder();
        var device = folder.Write("spidev0.0", "");
        if (Environment.IsPrivilegedProcess)
        {
            Assert.Contains("with a udev rule", DeviceErrors.PermissionHint(device));
            Output("chgrp", "1", device);
        }

        File.SetUnixFileMode(device, (UnixFileMode)0b110_110_000);
        Assert.Contains($"add this user to the {Output("stat", "-c%G", device)} group", DeviceErrors.PermissionHint(device));
        File.SetUnixFileMode(device, (UnixFileMode)0b110_000_000);
        Assert.Contains("no group may use it", DeviceErrors.PermissionHint(device));
    }

    [Fact]
    public void Doctor_finds_a_chip_that_cannot_be_read_and_names_a_kernel_drivers_address() => Assert.Equal(
        "answers at 0x20 (a kernel driver's), 0x3E (aip31068, st7032 or pcf8574?)", I2cScan.Describe(new CrowdedBoard(), "/dev/i2c-1"));

    [Fact]
    public void A_pin_that_is_taken_costs_only_its_own_input()
    {
        var board = new CrowdedBoard();
        var log = new RecordedLog();
        var time = new FakeTimeProvider();
        Input[] inputs = [new Knob(20, 21), new Button(Key.Back, CrowdedBoard.TakenLine)];
        using var threads = new InputThreads(inputs, null, () => new(_ => { }, time) { Board = board }, time, log);

        Eventually.Equal("Cannot read button back on GPIO 4: GPIO 4 is in use by w1. Trying again every second.", () => log.Lines.Single());
        Eventually.Equal([20, 21], () => board.Pins.Edges.Keys.Order().ToArray());
        Assert.Equal([null, "GPIO 4 is in use by w1"], threads.Faults.Values);
    }

    private static string Output(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return output.Trim();
    }

    /// <summary>A computer whose kernel has one address and one line, with a write-only chip at 0x3E.</summary>
    private sealed class CrowdedBoard : IBoard
    {
        public const int TakenLine = 4;

        public EmulatedBoard Pins { get; } = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());

        public TimeSpan Now => default;

        public void Sleep(TimeSpan time) => throw new NotSupportedException();

        public I2cDevice OpenI2c(string device, int address) =>
            throw (address == 0x20 ? new AddressOwnedException() : new IOException("Error 121"));

        public bool? Probe(string device, int address) => address == 0x3E;

        public int? I2cSpeed(string device) => null;

        public SpiDevice OpenSpi(string device, SpiMode mode, int speed) => throw new NotSupportedException();

        public GpioController OpenGpio(string chip) => Pins.OpenGpio(chip);

        public ISwitches OpenSwitches(string chip, SwitchLine[] switches, TimeProvider time, CancellationToken stop) =>
            switches.Any(each => each.Line == TakenLine) ? throw new LineRefusedException("GPIO 4 is in use by w1") : null;

        public IDisposable Claim(IDeviceLocation bus) => null;
    }
}
