using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

/// <summary>The controllers with an I2C port of their own, and the 40x4.</summary>
public sealed class SmallDisplayTests
{
    private static readonly DisplayModel Oled = new(ControllerChip.Ssd1306, 21, 8);

    [Fact]
    public void A_panel_of_dots_never_runs_out_of_slots()
    {
        string[] rows = ["бвгджзийлмнптфцчшщъы", "ÀÁÂÃÄÅÆÇÈÉÊ ♥▶♪★"];
        Panel(Oled, [.. rows.Select(row => new Text(row))]).Shows(rows);
    }

    [Fact]
    public void All_of_ASCII_is_drawn()
    {
        string[] rows = [.. Enumerable.Range('!', 94).Chunk(21).Select(row => string.Concat(row.Select(code => (char)code)))];
        Panel(Oled, [.. rows.Select(row => new Text(row))]).Shows(rows);
    }

    [Fact]
    public void The_cursor_is_drawn_by_inverting_and_tall_rows_double_each_line()
    {
        var model = Oled with { Tall = true };
        var raster = new Raster(model, 128);
        var frame = Frame(model, "T");
        frame.Cursor = new(0, 0, CursorStyle.Underline);
        raster.Draw(frame);

        Assert.Equal(4, model.Rows);
        Assert.Equal("000303FF030300", Convert.ToHexString(raster.Bytes, 0, 7));
        Assert.Equal("C0C0C0FFC0C000", Convert.ToHexString(raster.Bytes, 128, 7));
    }

    [Theory]
    [InlineData(ControllerChip.Ssd1306, 21, null, 100, 0xCF)]
    [InlineData(ControllerChip.Sh1106, 21, 100, 40, 102)]
    [InlineData(ControllerChip.Us2066, 20, null, 100, 0x7F)]
    [InlineData(ControllerChip.Us2066, 20, 100, 1, 3)]
    public void An_OLEDs_level_is_its_brightness_and_repair_restores_it(
        ControllerChip chip, int columns, int? contrast, int level, int sent)
    {
        using var bench = Bench.Of(new DisplayModel(chip, columns, 4) { Contrast = contrast });
        bench.Show("first");
        bench.Show(new Light(level), "second");
        Assert.Equal(sent, Brightness());

        bench.Board.PowerCycle();
        bench.Run(Bench.Interval);
        bench.Glass.Shows("second");
        Assert.Equal(sent, Brightness());

        int Brightness() => (bench.Board.Module as EmulatedSsd1306)?.Contrast ?? ((EmulatedUs2066)bench.Board.Module).Contrast;
    }

    [Theory]
    [InlineData(null, 32)]
    [InlineData(100, 63)]
    public void An_ST7032_gets_both_halves_of_its_contrast(int? contrast, int sent)
    {
        using var bench = Bench.Of(new DisplayModel(ControllerChip.St7032, 16, 2) { Contrast = contrast });
        bench.Show("text");

        Assert.Equal(sent, ((EmulatedSt7032)bench.Board.Module).Contrast);
    }

    [Fact]
    public void A_panel_of_dots_works_on_an_adapter_with_short_messages()
    {
        using var bench = Bench.Of(Oled);
        bench.Board.MaxMessageLength = 32;
        bench.Show("The whole of one row.", "and more");

        bench.Glass.Shows("The whole of one row.", "and more");
    }

    [Fact]
    public void Its_wear_is_booked_and_the_even_saver_levels_it()
    {
        var panel = new TestPanel(options =>
        {
            options.Display = Oled;
            options.Screens = [new("The quick brown fox", "jumps over a lazy dog")];
            options.Screensaver = new() { After = Seconds(600), Mode = ScreensaverMode.Even, WakeEvery = Timeout.InfiniteTimeSpan };
            options.RefreshInterval = null;
        });
        panel.Advance(Seconds(1210));
        var wear = panel.Engine.WearTracker.Wear;

        Assert.False(panel.IsLit);
        Assert.Equal(Seconds(600).Ticks, wear.Max);
        Assert.InRange(wear.Min, Seconds(599).Ticks, wear.Max);
    }

    [Fact]
    public void Each_half_of_a_40x4_has_eight_slots()
    {
        string[] rows = ["бвгд", "жзий", "лмнп", "тфцч"];
        Panel(new DisplayModel(ControllerChip.Hd44780, 40, 4), [.. rows.Select(row => new Text(row))]).Shows(rows);
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 16)]
    public void The_shift_can_be_turned_off(bool shift, int leastWrites)
    {
        var display = new EmulatedDisplay(DisplayModel.Lcd1602 with { Shift = shift });
        display.Show(Frame(DisplayModel.Lcd1602, "abcdefghijklmnop"));
        display.Show(Frame(DisplayModel.Lcd1602, "bcdefghijklmnopq"));

        Assert.InRange(display.LastFrame.Writes, leastWrites, leastWrites + 1);
    }

    [Fact]
    public void The_bare_driver_takes_a_US2066_and_refuses_what_has_other_instructions()
    {
        IReadOnlyList<string> shown = null;
        using var driver = DisplayDriver.Emulate(new(ControllerChip.Us2066, 16, 4), rows => shown = rows);
        driver.MoveTo(1, 3);
        driver.Print("$5");

        Assert.Equal(" $5             ", shown[3]);
        Assert.Contains("through a panel", Assert.Throws<ArgumentException>(() => DisplayDriver.Emulate(Oled, _ => { })).Message);
    }
}
