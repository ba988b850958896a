using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class PlannerTests
{
    private const string Sentence = "The quick brown fox jumps over the lazy dog, and then runs far away into a deep dark wood. ";

    /// <summary>What the last frame sends: instructions in hex, and data as text.</summary>
    private static string Sent(DisplayModel model, string wiring, params string[][] frames)
    {
        var (display, sent) = (new EmulatedDisplay(model, Wirings.All[wiring]), new List<string>());
        display.Board.Chip.Written += write =>
            sent.Add(write.Register == Register.Data && write.Value >= ' ' ? $"{(char)write.Value}" : $"{write.Value:X2}");
        foreach (var rows in frames)
        {
            sent.Clear();
            display.Show(Frame(model, rows));
            display.Snapshot().Shows(rows);
        }

        return string.Join(' ', sent);
    }

    [Fact]
    public void The_same_frame_sends_nothing() => Assert.Equal("", Sent(DisplayModel.Lcd1602, "pcf8574", ["abc"], ["abc"]));

    [Fact]
    public void No_address_is_sent_where_the_counter_already_is() =>
        Assert.Equal("d", Sent(DisplayModel.Lcd1602, "pcf8574", ["abc"], ["abcd"]));

    [Fact]
    public void A_gap_of_one_is_bridged_and_a_longer_one_is_jumped() =>
        Assert.Equal("80 X b Y 85 Z", Sent(DisplayModel.Lcd1602, "pcf8574", ["abcdefgh"], ["XbYdeZgh"]));

    [Fact]
    public void It_follows_DDRAM_order_across_rows_and_round_the_wrap()
    {
        Assert.Equal("93 a b", Sent(DisplayModel.Lcd2004, "pcf8574", ["", "z"], ["                   a", "z", "b"]));
        Assert.Equal("E7 a b", Sent(DisplayModel.Lcd2004, "pcf8574", ["", "z"], ["b", "z", "", "                   a"]));
    }

    [Fact]
    public void A_scroll_writes_the_incoming_cell_and_then_shifts() =>
        Assert.Equal("f 18", Sent(DisplayModel.Lcd1602, "pcf8574", ["The quick brown_"], ["he quick brown_f"]));

    [Theory]
    [InlineData("hd44780", 16, 2, 2.2)]
    [InlineData("hd44780", 20, 4, 21)]
    [InlineData("ws0010", 16, 2, 3)]
    [InlineData("ws0010-line40", 20, 2, 3.2)]
    public void A_lone_ticker_takes_few_writes_a_step(string chip, int columns, int rows, double most)
    {
        var model = new DisplayModel(Enum.Parse<ControllerChip>(chip.Split('-')[0], ignoreCase: true), columns, rows);
        var display = new EmulatedDisplay(new EmulatedChip(model, chip.EndsWith("40", StringComparison.Ordinal) ? 40 : 64));
        var writes = Enumerable.Range(0, 201).Select(step =>
        {
            var row = string.Concat(Enumerable.Repeat(Sentence, 4)).Substring(step, columns);
            display.Show(Frame(model, row));
            display.Snapshot().Shows(row);
            return display.LastFrame.Writes;
        }).ToList();
        Assert.InRange(writes.Skip(1).Average(), 2, most);
    }

    [Fact]
    public void On_an_OLED_still_text_never_moves()
    {
        var display = new EmulatedDisplay(DisplayModel.Smr1602A);
        display.Show(Frame(DisplayModel.Smr1602A, Sentence[..16], "1"));
        display.Board.Chip.Written += _ => Assert.Equal("1               ", display.Snapshot().Rows[1]);
        for (var step = 1; step < 30; step++)
        {
            display.Show(Frame(DisplayModel.Smr1602A, Sentence.Substring(step, 16), "1"));
        }
    }

    [Theory]
    [InlineData(16)]
    [InlineData(20)]
    public void On_four_rows_still_text_never_moves(int columns)
    {
        var model = new DisplayModel(ControllerChip.Hd44780, columns, 4);
        var display = new EmulatedDisplay(model);
        display.Show(Frame(model, Sentence[..columns], "12:34"));
        display.Board.Chip.Written += _ => Assert.Equal(["12:34", "", ""], display.Snapshot().Rows[1..].Select(row => row.TrimEnd()));
        for (var step = 1; step < 50; step++)
        {
            display.Show(Frame(model, Sentence.Substring(step, columns), "12:34"));
        }
    }

    [Fact]
    public void A_display_that_is_off_gets_nothing_and_catches_up_before_it_is_on()
    {
        var (display, frame) = (new EmulatedDisplay(DisplayModel.Lcd1602), Frame(DisplayModel.Lcd1602, "new ♥"));
        display.Show(Frame(DisplayModel.Lcd1602, "old"));
        frame.Power = false;
        display.Show(frame);
        Assert.Equal(1, display.LastFrame.Writes);

        frame.Power = true;
        display.Board.Chip.Written += _ => display.Snapshot().Shows(display.Snapshot().IsOn ? "new ♥" : "");
        display.Show(frame);
        display.Snapshot().Shows("new ♥");
    }

    [Fact]
    public void The_glass_equals_any_frame_on_any_module_after_any_other()
    {
        var random = new Random(4);
        for (var run = 0; run < 400; run++)
        {
            var sizes = new Ws0010().Sizes;
            var rom = (Rom)random.Next(7);
            var (columns, rows) = sizes[random.Next(sizes.Count)];
            var model = new DisplayModel(rom >= Rom.Japanese ? ControllerChip.Ws0010 : ControllerChip.Hd44780, columns, rows)
            {
                Rom = rom,
                Split = random.Next(2) == 0,
            };
            var display = new EmulatedDisplay(
                new EmulatedChip(model, random.Next(2) == 0 ? 40 : 64), Wirings.All[random.Next(2) == 0 ? "gpio4" : "pcf8574"]);
            var frame = new Frame(columns, rows);
            for (var step = 0; step < 40; step++)
            {
                Mutate(frame, random);
                display.Show(frame);
                var glass = display.Snapshot();
                Assert.Equal(
                    frame.Cells.ToArray().Select(cell => cell.IsPicture ? cell.Dots : RomTable.Of(rom).Draw(cell.Character).Value),
                    Enumerable.Range(0, columns * rows).Select(cell => glass.DotsAt(cell % columns, cell / columns)));
                Assert.Equal(frame.Cursor, glass.Cursor);
            }

            Assert.Empty(display.Board.Chip.Violations);
        }
    }

    [Fact]
    public void A_plan_costs_exactly_what_an_exhaustive_search_finds()
    {
        var (random, plan, shifted) = (new Random(7), new Plan(), 0);
        for (var run = 0; run < 60; run++)
        {
            var geometry = new Geometry(
                new DisplayModel(run % 4 == 0 ? ControllerChip.Ws0010 : ControllerChip.Hd44780, 8, run % 3 == 0 ? 1 : 2));
            var (shadow, target, costs) =
                (new Shadow(geometry), new EncodedFrame(geometry.Cells), new BusCosts(4, Switch: random.Next(7), Transaction: 2));
            for (var step = 0; step < 12; step++)
            {
                var scroll = random.Next(-2, 4);
                for (var cell = 0; cell < geometry.Cells; cell++)
                {
                    var kept =
                        shadow.Text.Bytes[geometry.Position(cell, (shadow.Shift + scroll + geometry.LineLength) % geometry.LineLength)];
                    target.Codes[cell] = random.Next(geometry.Cells) < 2 ? (byte)random.Next('a', 'z') : kept;
                }

                target.Control = Instruction.DisplayControl | Instruction.DisplayOn;
                Planner.Fill(plan, shadow, target, costs);
                var (cost, shifts) = (costs.Of(plan.Writes, shadow.Register), plan.Writes.ToArray().Any(IsShift));

                // An OLED declines shifts that drag still text, so it is compared where it stays put.
                if (!geometry.Chip.ShowsEachStep || !shifts)
                {
                    Assert.Equal(
                        ExhaustiveSearch.Cheapest(shadow, target, costs, mayShift: !geometry.Chip.ShowsEachStep, atMost: cost), cost);
                }

                shifted += shifts ? 1 : 0;
                Array.ForEach(plan.Writes.ToArray(), shadow.Apply);
            }
        }

        Assert.InRange(shifted, 50, 700);

        static bool IsShift(Write write) =>
            write is { Register: Register.Instruction, Value: Instruction.ShiftLeft or Instruction.ShiftRight or Instruction.Home };
    }

    // Scrolls, changes a few cells, and keeps to eight shapes so that all can be shown.
    private static void Mutate(Frame frame, Random random)
    {
        var (before, scroll, palette) = (frame.Cells.ToArray(), random.Next(3) == 0 ? random.Next(-3, 4) : 1, random.Next(3));
        for (var cell = 0; cell < before.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, frame.Columns);
            var kept = column + scroll >= 0 && column + scroll < frame.Columns && random.Next(40) > 0;
            frame[column, row] = kept ? before[cell + scroll]
                : random.Next(4) == 0 ? Cell.Solid(new(0x15_0000_0001UL + (ulong)random.Next(6 + palette * 4) * 0x421))
                : (char)random.Next('A', 'Z');
        }

        var excess = frame.Cells.ToArray().Where(cell => cell.IsPicture).Distinct().Skip(8).ToList();
        for (var cell = 0; cell < before.Length; cell++)
        {
            ref var place = ref frame[cell % frame.Columns, cell / frame.Columns];
            place = excess.Contains(place) ? ' ' : place;
        }

        frame.Cursor = random.Next(4) == 0 ? new(random.Next(frame.Columns), random.Next(frame.Rows), CursorStyle.Blink) : default;
    }
}
