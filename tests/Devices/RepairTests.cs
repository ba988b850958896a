using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class RepairTests
{
    private static readonly string[] Picture = ["Row one ♥", "Row two", "Row three 🔔", "and row four, to end"];

    public static TheoryData<string, string> Repairable =>
        [.. Wirings.Pairs.Where(pair => !pair.Chip.StartsWith("ws", StringComparison.Ordinal) || Wirings.All[pair.Wiring].Read)];

    private static Bench Showing(string chip, string wiring, RepairPolicy policy = null)
    {
        var bench = new Bench(Wirings.Chips[chip](), Wirings.All[wiring], policy);
        bench.Show(Picture);
        return bench;
    }

    // About fifty pairs of sixty rounds, each with up to four faults.
    [Theory]
    [MemberData(nameof(Repairable))]
    public void Any_fault_at_any_moment_is_gone_an_interval_later(string chip, string wiring)
    {
        var random = new Random($"{chip}{wiring}".Sum(letter => letter));
        using var bench = Showing(chip, wiring);
        for (var round = 0; round < 60; round++)
        {
            // Some land between two pin changes of a frame or of a repair.
            var faults = Enumerable.Range(0, 3).Select(_ => random.Next(600)).ToList();
            var tick = 0;
            bench.Board.OnTransfer = () =>
            {
                if (faults.Remove(tick++))
                {
                    Disturb(bench, random);
                }
            };
            var text = "The quick brown fox jumps over ♥ the lazy dog and 🔔 runs on".EnumerateRunes().Skip(round % 30).Take(20);
            var rows = round % 4 == 3 ? Picture : [string.Concat(text)];
            var frame = Frame(bench.Chip.Model, rows);
            frame.Cursor = round % 3 == 0 ? new(round % 20, round % 4, CursorStyle.Underline) : default;
            bench.Link.Show(frame);
            bench.Run(Seconds(random.Next(12)));
            bench.Board.OnTransfer = null;
            Disturb(bench, random);

            bench.Run(Bench.Interval);
            bench.Glass.Shows(rows);
            Assert.Equal((frame.Cursor, true), (bench.Glass.Cursor, bench.Glass.Backlight));
        }
    }

    [Fact]
    public void A_fault_during_a_quick_rewrite_is_gone_an_interval_later_though_reads_are_slow()
    {
        using var bench = Showing("hd44780-100khz", "mcp23017-read");
        bench.Run(Bench.Interval);
        bench.Stray(Register.Instruction, Instruction.Clear);
        bench.Noise(Register.Instruction, 0);
        for (var step = 0; step < 20_000 && bench.Glass.Rows[3] != Picture[3]; step++)
        {
            bench.Run(Ms(1));
        }

        bench.Stray(Register.Instruction, Instruction.DdramAddress | 0x54);
        bench.Stray(Register.Data, (byte)'X');
        bench.Run(Bench.Interval - Ms(20));
        bench.Glass.Shows(Picture);
    }

    [Fact]
    public void An_LCDs_repair_neither_clears_nor_turns_off_and_is_in_one_line_mode_only_briefly()
    {
        using var bench = Showing("hd44780", "pcf8574");
        var (writes, oneLine, since) = (bench.Record(), TimeSpan.Zero, default(TimeSpan?));
        bench.Chip.Written += _ =>
        {
            oneLine += bench.Board.Now - since ?? default;
            since = (bench.Chip.Function & Instruction.TwoLines) == 0 ? bench.Board.Now : null;
            Assert.True(bench.Glass.IsOn);
        };
        bench.Run(Bench.Interval);
        Assert.Equal(1, bench.Link.Repairs);
        Assert.DoesNotContain(Write.Instruction(Instruction.Clear), writes);
        Assert.InRange(oneLine, TimeSpan.Zero, Ms(0.5));
        Assert.Empty(bench.Chip.Violations);
    }

    [Fact]
    public void With_reads_a_sound_display_gets_no_data_and_a_damaged_one_is_rewritten()
    {
        using var bench = Showing("hd44780", "gpio4-read");
        var writes = bench.Record();
        bench.Run(3 * Bench.Interval);
        Assert.DoesNotContain(writes, write => write.Register == Register.Data);
        bench.Stray(Register.Instruction, 0x41);
        bench.Stray(Register.Data, 0x15);
        bench.Run(Bench.Interval);
        bench.Glass.Shows(Picture);
        Assert.Equal(1, bench.Link.Repairs);
        Assert.Empty(bench.Chip.Violations);
    }

    [Fact]
    public void A_write_only_OLED_has_its_modes_and_memory_rewritten()
    {
        using var bench = Showing("ws0010", "gpio4");
        bench.Stray(Register.Instruction, 0x01, 0x18, 0x04, 0x1B, 0x2A, 0x40);
        bench.Stray(Register.Data, 0xFF);
        bench.Run(Bench.Interval);
        bench.Glass.Shows(Picture);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_write_only_OLED_is_resynchronised_on_the_timer_only_if_asked(bool asked)
    {
        using var bench = Showing("ws0010", "gpio4", new(Bench.Interval, asked));
        var writes = bench.Record();
        bench.Run(Bench.Interval);
        bench.Glass.Shows(Picture);
        Assert.Equal(asked, writes.Contains(Write.Instruction(0)));
    }

    [Fact]
    public void A_write_only_OLED_is_resynchronised_on_waking()
    {
        using var bench = Showing("ws0010", "gpio4");
        var dark = Frame(bench.Chip.Model);
        dark.TurnOff();
        bench.Link.Show(dark);
        bench.Noise(Register.Data, 0x50);
        bench.Show("awake");
        bench.Glass.Shows("awake");
    }

    [Theory]
    [InlineData("pcf8574")]
    [InlineData("mcp23008")]
    [InlineData("spi")]
    [InlineData("gpio8")]
    public void A_write_only_OLED_comes_back_after_a_power_cut(string wiring)
    {
        using var bench = Showing("ws0010", wiring);
        bench.Board.PowerCycle();
        bench.Show("back");
        bench.Run(2 * Bench.Interval);
        bench.Glass.Shows("back");
    }

    [Fact]
    public void Without_repair_a_still_picture_costs_nothing()
    {
        using var bench = Showing("hd44780", "pcf8574", new(null));
        Assert.Null(bench.Link.Maintain());
        var calls = bench.Board.Calls;
        bench.Run(Seconds(60));
        Assert.Equal(calls, bench.Board.Calls);
    }

    [Fact]
    public void An_absent_display_is_logged_once_and_comes_up_by_itself()
    {
        using var bench = new Bench(new(DisplayModel.Lcd1602), new Pcf8574Bus());
        bench.Board.Plugged = false;
        bench.Show("stale");
        bench.Run(Seconds(30));
        bench.Show("fresh");
        bench.Board.PowerCycle();
        bench.Board.Plugged = true;
        bench.Run(Seconds(1.5));
        bench.Glass.Shows("fresh");
        Assert.Empty(bench.Chip.Violations);
        Assert.Equal(
            [
                "Cannot reach the display at PCF8574 on /dev/i2c-1, address 0x27: nothing answers at that address; check the wires, "
                    + "and find the address with `charconsole doctor` or i2cdetect. Trying again every second.",
                "The display at PCF8574 on /dev/i2c-1, address 0x27 is back.",
            ],
            bench.Log.Lines);
    }

    [Fact]
    public void With_RW_grounded_reads_give_way_to_waits()
    {
        var grounded = new Pcf8574Bus { Pins = new(0, 2, [4, 5, 6, 7]) { Backlight = 3 } };
        using var bench = new Bench(new(DisplayModel.Lcd2004), Wirings.All["pcf8574-read"], reallyWired: grounded);
        bench.Show(Picture);
        bench.Noise(Register.Data, 0x50);
        bench.Run(3 * Bench.Interval);
        bench.Glass.Shows(Picture);
        Assert.Contains("is its R/W pin grounded?", Assert.Single(bench.Log.Lines));
    }

    [Fact]
    public void A_busy_flag_that_sticks_times_out()
    {
        var bus = Wirings.All["gpio8-read"];
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), bus);
        using var controller = Controller.Open(DisplayModel.Lcd1602, bus, board);
        controller.Start();
        Assert.Equal(ProbeResult.Match, controller.Probe());
        var began = board.Now;
        controller.Send(Instruction.Home);
        Assert.InRange(board.Now - began, Ms(1.52), Ms(2));

        board.OnTransfer = () => board.Chip.PowerUp(board.Now);
        controller.Send(Instruction.Home);
        Assert.False(controller.UsesBusyFlag);
        Assert.InRange(board.Now - began, Ms(10), Ms(15));
    }

    [Theory]
    [InlineData(
        "Error 2. Can not open I2C device file '/dev/i2c-1'.",
        "/dev/i2c-1 does not exist; enable I2C (on a Pi: sudo raspi-config nonint do_i2c 0)")]
    [InlineData("Error 13. Can not open I2C device file '/dev/i2c-1'.", "no permission to open /dev/i2c-1; ")]
    [InlineData("Error setting pin mode, pin 24: Device or resource busy", "a pin is in use by another process or an overlay")]
    public void A_drivers_error_becomes_its_likely_fix(string error, string advice) =>
        Assert.StartsWith(advice, DeviceErrors.Explain(new IOException(error), new Pcf8574Bus()));

    private static void Disturb(Bench bench, Random random)
    {
        var (register, value) = ((Register)random.Next(2), (byte)random.Next(256));
        switch (random.Next(10))
        {
            case 0:
                bench.Board.PowerCycle();
                break;
            case < 7 when bench.Board.Port is EmulatedParallelPort port:
                port.Strobe(register, value, bench.Board.Now);
                break;
            default:
                bench.Chip.Execute(new(register, (byte)(value >> random.Next(6))), bench.Board.Now);
                break;
        }
    }
}
