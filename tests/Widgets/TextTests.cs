using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class TextTests
{
    private static readonly Func<Widget>[] Kinds =
    [
        () => new Text("text"), () => new Text("two words") { Wrap = true }, () => new Ticker("ticker"), () => new Bar(() => 100),
        () => new Sparkline(() => 5), () => new BigDigits(() => "8"), () => new Row("row"), () => new Stack("stack"),
        () => new Glyph("#...#", ".#.#.", "..#..", ".....", "..#..", ".#.#.", "#...#"),
    ];

    [Theory]
    [InlineData(0, 0, "[]")]
    [InlineData(0, 1, "[]")]
    [InlineData(1, 0, "[ ]")]
    public void Every_widget_draws_nothing_in_no_room(int width, int height, string row) =>
        Assert.All(Kinds, kind => Boxed(kind(), width, height).Shows(row));

    [Fact]
    public void Every_widget_keeps_within_one_cell() => Assert.Equal(
        ["[t]", "[t]", "[t]", "[█]", "[█]", "[█]", "[r]", "[s]", "[▒]"], Kinds.Select(
            kind => string.Concat(Boxed(kind(), 1, 1).Rows).TrimEnd()));

    [Theory]
    [InlineData("The quick brown fox jumps over the lazy dog", "The quick brown fox", "jumps over the lazy", "dog")]
    [InlineData("exactly twenty cells\nnext", "exactly twenty cells", "next")]
    [InlineData("one\n\nthree", "one", "", "three")]
    [InlineData("Donaudampfschifffahrtsgesellschaft x", "Donaudampfschifffahr", "tsgesellschaft x")]
    public void Wrapped_text_breaks_at_spaces_and_newlines(string text, params string[] rows) =>
        Panel(DisplayModel.Lcd2004, new Text(text) { Wrap = true }).Shows(rows);

    [Fact]
    public void Wrapped_text_takes_the_free_rows_and_aligns_each_line() =>
        Panel(DisplayModel.Lcd2004, "top", new Text("a b c d e f g h i j k") { Wrap = true, Align = Align.Right }, "bottom")
            .Shows("top", " a b c d e f g h i j", "                   k", "bottom");

    [Fact]
    public void A_ticker_that_fits_stays_still_and_asks_for_no_frames()
    {
        var panel = new TestPanel(options => (options.Screens, options.RefreshInterval) = ([new(new Ticker("sixteen letters!"))], null));
        panel.Advance(Seconds(5));
        panel.Shows("sixteen letters!");
        Assert.Null(panel.Engine.Step());
    }

    [Fact]
    public void A_looping_ticker_pauses_then_comes_round_beside_its_label()
    {
        var panel = Panel(new Row("Now: ", new Ticker("abcdefghijkl")));
        Assert.Equal(
            ["Now: abcdefghijk", "Now: bcdefghijkl", "Now: kl   abcdef", "Now: abcdefghijk", "Now: abcdefghijk"],
            RowsAfter(panel, 1299, 1, 2700, 1500, 1299));
    }

    [Fact]
    public void A_bouncing_ticker_pauses_at_both_ends()
    {
        var panel = Panel(new Ticker("abcdef") { Width = 4, Mode = TickerMode.Bounce, Step = Ms(100), Pause = Ms(500) });
        Assert.Equal(["bcde", "cdef", "cdef", "bcde", "abcd"], RowsAfter(panel, 600, 100, 599, 1, 100));
    }

    [Fact]
    public void A_ticker_starts_over_on_new_text_but_not_on_equal_text()
    {
        var last = 'f';
        var panel = Panel(new Ticker(() => $"abcde{last}") { Width = 4, Pause = default });
        Assert.Equal(["cdef"], RowsAfter(panel, 600));
        last = 'X';
        Assert.Equal(["abcd", "bcde"], RowsAfter(panel, 0, 300));
    }

    [Fact]
    public void A_ticker_that_its_page_cut_short_goes_on_at_the_next_visit()
    {
        var ticker = new Ticker("abcdefghijklmnop") { Width = 4, Step = Seconds(1), Pause = default };
        var panel = new TestPanel(options =>
            options.Screens = [new(ticker) { Duration = Ms(2500) }, new("Other") { Duration = Seconds(5) }]);
        Assert.Equal(["cdef", "Other", "cdef", "defg", "Other", "fghi"], RowsAfter(panel, 2000, 500, 5000, 500, 2000, 5000));
    }

    [Fact]
    public void A_ticker_that_was_left_by_a_key_starts_over()
    {
        var ticker = new Ticker("abcdefghijklmnop") { Width = 4, Step = Seconds(1), Pause = default };
        var panel = new TestPanel(options => options.Screens = [new(ticker), new("Other") { Duration = Seconds(5) }]);
        Assert.Equal(["cdef"], RowsAfter(panel, 2000));
        panel.Press(Key.Down);
        Assert.Equal(["Other", "abcd"], RowsAfter(panel, 0, 5000));
    }

    [Fact]
    public void Alone_on_a_display_a_ticker_scrolls_by_hardware_shift()
    {
        var panel = Panel(new Ticker("The quick brown fox jumps over the lazy dog") { Pause = default });
        var writes = new List<Write>();
        panel.Advance(Ms(300));
        ((EmulatedDisplay)panel.Engine.Emulator).Board.Chip.Written += writes.Add;
        panel.Advance(Ms(300));
        Assert.Equal([Write.Data('o'), Write.Instruction(Instruction.ShiftLeft)], writes);
    }

    [Fact]
    public void A_custom_widget_is_clipped_and_redrawn_when_it_asks()
    {
        var panel = Panel(new Row("[", new Stopwatch { Width = 3 }, "]"));
        Assert.Equal(["[0 m]", "[250]"], RowsAfter(panel, 249, 1));
    }

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        var level = 40;
        var panel = new TestPanel(options =>
        {
            options.Display = DisplayModel.Lcd2004;
            options.Screens = [new(
                new Row("Grüße ", Text.From(() => level, value => $"{value}%"), new Bar(() => level)),
                new Row(new BigDigits(() => "42"), new Stack(new Ticker("a text that is too long to fit"), new Sparkline(() => level))))];
            options.Footer = new Text("wrapped words") { Wrap = true, Height = 1 };
            options.Alerts = [new(() => level > 90, "hot"), Alert.OnChange(() => level, "changed")];
            options.Menu = new(
                new NumberItem<int>("Level", () => level, value => level = value), new ValueItem("A long label here", () => "ok"));
        });
        foreach (var keys in new Key[][] { [], [Key.Enter], [Key.Enter] })
        {
            panel.Press(keys);
            panel.Engine.Step();
            var before = GC.GetAllocatedBytesForCurrentThread();
            panel.Engine.Step();
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        }
    }

    private static TestPanel Boxed(Widget widget, int width, int height)
    {
        (widget.Width, widget.Height) = (width, height);
        var panel = Panel(new Row("[", widget, "]"));
        Assert.Empty(panel.Errors);
        return panel;
    }

    private static List<string> RowsAfter(TestPanel panel, params int[] milliseconds) => [.. milliseconds.Select(time =>
    {
        panel.Advance(Ms(time));
        return panel.Rows[0].TrimEnd();
    })];

    private sealed class Stopwatch : Widget
    {
        protected override void Draw(Canvas canvas)
        {
            var quarters = canvas.Elapsed.Ticks / Ms(250).Ticks;
            canvas.Write(0, 0, $"{quarters * 250} ms");
            canvas.RedrawIn(Ms(250) * (quarters + 1) - canvas.Elapsed);
        }
    }
}
