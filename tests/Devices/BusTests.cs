using System.Device.Gpio;
using Iot.Device.CharacterLcd;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class BusTests
{
    private static readonly string[] Picture = ["Row one ♥", "Row two", "Row three 🔔", "and row four, to end"];

    public static TheoryData<string, string> Pairs => [.. Wirings.Pairs];

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Every_chip_on_every_bus_starts_cold_and_warm(string chip, string wiring)
    {
        var board = new EmulatedBoard(Wirings.Chips[chip](), Wirings.All[wiring]);
        foreach (var rows in new[] { ["first"], Picture })
        {
            using var controller = Controller.Open(board.Chip.Model, Wirings.All[wiring], board);
            new ShadowedDisplay(controller).Show(Frame(board.Chip.Model, rows));
            board.Snapshot().Shows(rows);
        }

        Assert.Empty(board.Chip.Violations);
    }

    [Theory]
    [InlineData("hd44780-100khz", "gpio4")]
    [InlineData("ks0066u", "pcf8574")]
    [InlineData("ws0010", "gpio4")]
    [InlineData("ws0010", "pcf8574-400k")]
    public void It_starts_from_any_half_byte(string chip, string wiring)
    {
        for (var nibble = 0; nibble < 16; nibble++)
        {
            using var bench = new Bench(Wirings.Chips[chip](), Wirings.All[wiring]);
            bench.Show("old");
            bench.Noise(Register.Instruction, (byte)(nibble << 4));
            bench.Link.Dispose();
            bench.Show(Picture);
            bench.Glass.Shows(Picture);
            Assert.Empty(bench.Chip.Violations);
        }
    }

    [Theory]
    [InlineData(8, 1, true, "1234567X")]
    [InlineData(8, 2, true, "1234567X", "abcdefgX")]
    [InlineData(16, 1, true, "123456789012345X")]
    [InlineData(16, 1, false, "123456789012345X")]
    [InlineData(16, 4, true, "1              X", "2              X", "3              X", "4              X")]
    [InlineData(24, 2, true, "1                      X", "2                      X")]
    [InlineData(40, 2, true, "1                                      X", "2                                      X")]
    public void Every_size_shows_its_corners(int columns, int rows, bool split, params string[] picture)
    {
        foreach (var chip in Enum.GetValues<ControllerChip>().Where(chip => ChipCatalog.Get(chip).Sizes.Contains((columns, rows))))
        {
            Panel(new DisplayModel(chip, columns, rows) { Split = split }, [.. picture.Select(row => (Widget)row)]).Shows(picture);
        }
    }

    [Fact]
    public void Another_size_is_refused_by_name() => Assert.StartsWith(
        "40x4 is not supported; the WS0010's sizes are 8x1,", Assert.Throws<ArgumentException>(
            () => new DisplayModel(ControllerChip.Ws0010, 40, 4)).Message);

    [Fact]
    public void A_changed_digit_is_an_address_and_a_write_in_one_transaction()
    {
        var display = new EmulatedDisplay(DisplayModel.Lcd2004);
        display.Show(Frame(DisplayModel.Lcd2004, "12:00:00", "CPU 5%"));
        display.Show(Frame(DisplayModel.Lcd2004, "12:00:01", "CPU 5%"));

        // Nine port states and an address, of nine bits each, with a start and a stop.
        Assert.Equal(new Traffic(Writes: 2, Ms(0.92), Calls: 1), display.LastFrame);
    }

    [Theory]
    [InlineData("gpio4")]
    [InlineData("pcf8574")]
    [InlineData("mjkdz")]
    [InlineData("mcp23008")]
    [InlineData("mcp23017")]
    public void The_backlight_follows_the_frame(string wiring)
    {
        var (display, frame) = (new EmulatedDisplay(DisplayModel.Lcd1602, Wirings.All[wiring]), Frame(DisplayModel.Lcd1602, "lit"));
        foreach (var lit in new[] { true, false, true })
        {
            frame.Light = lit ? Light.On : Light.Off;
            display.Show(frame);
            Assert.Equal(lit, display.Snapshot().Backlight);
        }
    }

    [Fact]
    public void A_preview_takes_the_users_word_for_shorter_waits() =>
        Panel(DisplayModel.Nhd0220Dzw with { WriteTime = TimeSpan.Zero, ClearTime = Ms(1) }, "quick").Shows("quick");

    [Fact]
    public void An_OLED_gets_no_run_of_zeros_from_blank_glyph_rows()
    {
        var dot = new Glyph(".....", ".....", ".....", ".....", ".....", ".....", ".....", "..#..");
        var panel = Panel(DisplayModel.Smr1602A, new Row(dot, dot, dot, dot));
        Assert.Equal([".....", ".....", ".....", ".....", ".....", ".....", ".....", "..#.."], panel.DotsAt(3, 0));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void An_LcdInterface_of_either_width_shows_a_picture_and_is_repaired(int width)
    {
        int[] data = [.. Enumerable.Range(10, width)];
        EmulatedBoard board = null;
        var bus = new LcdInterfaceBus(() => new SlowPins(board, data).Open());
        using var bench = new Bench(new(DisplayModel.Lcd2004), bus, reallyWired: new GpioBus(new(1, 2, data)));
        board = bench.Board;
        board.Sleep(Ms(50));
        bench.Show(Picture);
        bench.Glass.Shows(Picture);
        Assert.Empty(bench.Chip.Violations);
        bench.Noise(Register.Data, 0x50);
        bench.Show("garbled");
        bench.Run(Bench.Interval);
        bench.Glass.Shows("garbled");
    }

    [Theory]
    [InlineData(new[] { "pinctrl-bcm2711", "raspberrypi-exp-gpio" }, null, 0)]
    [InlineData(new[] { "gpio-brcmstb@107d508500", "gpio-brcmstb@107d517c00", "pinctrl-rp1" }, null, 2)]
    [InlineData(new[] { "300b000.pinctrl" }, null, 0)]
    [InlineData(new[] { "a", "b" }, "/dev/gpiochip1", 1)]
    [InlineData(new[] { "a", "b" }, "b", 1)]
    [InlineData(new[] { "a", "b" }, "1", 1)]
    public void The_GPIO_chip_is_found_by_label_or_as_named(string[] labels, string name, int expected) =>
        Assert.Equal(
            expected, GpioChips.Choose([.. labels.Select((label, id) => new GpioChipInfo(id, $"gpiochip{id}", label, 54))], name).Id);

    [Fact]
    public void An_unknown_board_with_several_chips_is_asked_which() => Assert.Equal(
        "no GPIO chip is a Raspberry Pi's header; set chip to one of gpiochip0 (a), gpiochip1 (b)",
        Assert.Throws<IOException>(() => GpioChips.Choose([new(0, "gpiochip0", "a", 8), new(1, "gpiochip1", "b", 8)], null)).Message);

    [Fact]
    public void A_second_claim_on_a_display_is_refused_until_the_first_ends()
    {
        using var folder = new Folder();
        var (bus, neighbour) = (new Pcf8574Bus { Device = folder.Write($"i2c-{Environment.ProcessId}", "") },
            new Pcf8574Bus(0x26) { Device = folder[$"i2c-{Environment.ProcessId}"] });
        using (LinuxBoard.Instance.Claim(bus))
        using (LinuxBoard.Instance.Claim(neighbour))
        {
            Assert.StartsWith(
                "another process is already driving", Assert.Throws<DisplayInUseException>(() => LinuxBoard.Instance.Claim(bus)).Message);
        }

        // A child that another test is starting holds a copy of the socket for a moment.
        Eventually.True(() => Record.Exception(() => LinuxBoard.Instance.Claim(bus).Dispose()) is null);
    }

    // The stock interface waits on the real clock, which the emulated board does not see.
    private sealed class SlowPins(EmulatedBoard board, int[] data) : GpioController(new EmulatedGpioDriver(board))
    {
        private bool _starting = true;

        public LcdInterface Open()
        {
            var lcd = LcdInterface.CreateGpio(1, 2, data, controller: this);
            _starting = false;
            return lcd;
        }

        public override void Write(int pinNumber, PinValue value)
        {
            board.Sleep(_starting ? Ms(3) : Ms(0.001));
            base.Write(pinNumber, value);
        }
    }
}
