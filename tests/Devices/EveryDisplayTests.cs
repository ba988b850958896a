using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

/// <summary>What each display that is more, or other, than one HD44780 must do alike.</summary>
public sealed class EveryDisplayTests
{
    private const string Signs = "$5 @ [a_b]~ é ♥";

    public static TheoryData<string> Names => [.. Wirings.Others.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_shows_text_a_gauge_and_a_menu_with_its_cursor(string name)
    {
        var (model, bus) = Wirings.Others[name];
        var panel = new TestPanel(options =>
        {
            options.Display = model;
            options.Bus = bus;
            options.Screens = [new(Signs, new Row(new Bar(() => 50) { Width = 5 }, "|"))];
            options.Menu = new(new TextItem("Name", () => "ab", _ => { }));
        });

        panel.Shows(Signs, "██▋  |");
        panel.Press(Key.Enter);
        Assert.Equal(">Name" + "ab".PadLeft(model.Columns - 5), panel.Rows[0]);
        panel.Press(Key.Enter);
        panel.Shows("Name", "ab↲");
        Assert.Equal((2, 1), panel.Cursor);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_starts_cold_and_after_a_kill_at_any_byte(string name)
    {
        var (model, bus) = Wirings.Others[name];
        var board = new EmulatedBoard(bus, model.Chip.CreateEmulator(model));
        var rows = Fill(model, 0);
        using (var cold = new Bench(bus, board))
        {
            cold.Show(rows);
            cold.Run(Seconds(3));
            cold.Glass.Shows(rows);
            Assert.Empty(board.Module.Violations);
        }

        for (var bytes = 1; bytes < 400; bytes += 1 + bytes / 40)
        {
            var left = bytes;
            board.OnTransfer = () => ArgumentOutOfRangeException.ThrowIfNegative(--left);
            using (var killed = new Bench(bus, board))
            {
                killed.Show(Fill(model, 1));
            }

            board.OnTransfer = null;
            board.Sleep(Seconds(1));
            using var warm = new Bench(bus, board);
            warm.Show(rows);
            warm.Glass.Shows(rows);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_fault_at_any_moment_is_gone_an_interval_later(string name)
    {
        var (model, bus) = Wirings.Others[name];
        var random = new Random(name.Sum(letter => letter));
        using var bench = Bench.Of(model, bus);
        for (var round = 0; round < 60; round++)
        {
            var faults = Enumerable.Range(0, 3).Select(_ => random.Next(600)).ToList();
            var tick = 0;
            bench.Board.OnTransfer = () =>
            {
                if (faults.Remove(tick++))
                {
                    Disturb(bench.Board, random);
                }
            };

            // On two rows, a Matrix Orbital that has lost power unseen cannot show its last cell.
            var rows = Fill(model, round);
            rows[^1] = name == "matrix-orbital-16x2" ? rows[^1][..^1] : rows[^1];
            var frame = Frame(model, rows);
            frame.Cursor = round % 3 == 0 ? new(round % model.Columns, round % model.Rows, (CursorStyle)(1 + round / 3 % 3)) : default;
            bench.Link.Show(frame);
            bench.Run(Seconds(random.Next(12)));
            bench.Board.OnTransfer = null;
            Disturb(bench.Board, random);
            bench.Run(Bench.Interval);

            bench.Glass.Shows(rows);
            Assert.Equal((frame.Cursor, true), (bench.Glass.Cursor, bench.Glass.Backlight));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Repair_of_a_sound_display_changes_nothing_and_a_power_cut_heals_with_no_violation(string name)
    {
        var (model, bus) = Wirings.Others[name];
        using var bench = Bench.Of(model, bus);
        bench.Show(Signs);
        bench.Run(Seconds(25));
        Assert.InRange(bench.Link.Repairs, 2, 3);
        bench.Glass.Shows(Signs);

        bench.Board.PowerCycle();
        bench.Run(Bench.Interval);
        bench.Glass.Shows(Signs);
        Assert.Empty(bench.Board.Module.Violations);
    }

    [Theory]
    [InlineData("40x4-pcf8574", "nothing answers at that address")]
    [InlineData("us2066", "nothing answers at that address")]
    [InlineData("st7032", "nothing answers at that address")]
    [InlineData("ssd1306", "nothing answers at that address")]
    [InlineData("matrix-orbital", "/dev/ttyUSB0 does not exist; plug the module in")]
    [InlineData("cfa635", "/dev/ttyUSB0 does not exist; plug the module in")]
    public void One_that_is_absent_says_so_once_and_comes_up_while_it_is_still_booting(string name, string advice)
    {
        var (model, bus) = Wirings.Others[name];
        using var bench = Bench.Of(model, bus);
        bench.Board.Plugged = false;
        bench.Show(Fill(model, 0));
        bench.Run(Seconds(5.5));
        Assert.Contains(advice, Assert.Single(bench.Log.Lines));

        bench.Board.PowerCycle();
        bench.Board.Plugged = true;
        bench.Run(Seconds(3));
        bench.Glass.Shows(Fill(model, 0));
        Assert.EndsWith("is back.", bench.Log.Lines.Last());
    }

    [Theory]
    [InlineData("us2066", 2, 0.6)]
    [InlineData("st7032", 2, 0.6)]
    [InlineData("ssd1306", 8, 1.2)]
    [InlineData("40x4-pcf8574", 2, 1.1)]
    [InlineData("matrix-orbital", 5, 2.7)]
    [InlineData("cfa635", 7, 1.0)]
    public void One_digit_costs_only_its_own_bytes(string name, int mostBytes, double mostMilliseconds)
    {
        var (model, bus) = Wirings.Others[name];
        var display = EmulatedDisplay.Create(model, bus);
        display.Show(Frame(model, "12:37", "still"));
        display.Show(Frame(model, "12:38", "still"));

        Assert.InRange(display.LastFrame.Writes, 1, mostBytes);
        Assert.InRange(display.LastFrame.WireTime, Ms(0.1), Ms(mostMilliseconds));
    }

    // Every cell, with a glyph in each row.
    private static string[] Fill(DisplayModel model, int offset) =>
    [
        .. Enumerable.Range(0, model.Rows).Select(row =>
            "♥" + string.Concat(Enumerable.Range(1, model.Columns - 1).Select(column => (char)('a' + (offset + 7 * row + column) % 26)))),
    ];

    private static void Disturb(EmulatedBoard board, Random random)
    {
        var register = (Register)random.Next(2);
        var value = (byte)(random.Next(256) >> random.Next(3));
        switch (random.Next(10))
        {
            case 0:
                board.PowerCycle();
                break;
            case < 6 when board.Port is EmulatedDualController.BothPorts ports:
                ports.Halves[random.Next(2)].Strobe(register, value, board.Now);
                break;
            case < 6 when board.Module is EmulatedSerialModule:
                board.BytesToLose = 1;
                break;
            default:
                board.Module.Execute(new(register, value), board.Now);
                break;
        }
    }
}
