namespace CharConsole.Tests.Devices;

/// <summary>The typed driver, against the worked examples of the Newhaven and Hitachi datasheets.</summary>
public sealed class DriverTests
{
    private static (DisplayDriver Driver, EmulatedBoard Board) Open(DisplayModel model, string wiring = "gpio8-read")
    {
        var board = new EmulatedBoard(new(model), Wirings.All[wiring]);
        return (new(model, Wirings.All[wiring], board), board);
    }

    [Theory]
    [InlineData(Side.Right, "  1234", " 1234A", "1234AB", "234ABC", "34ABCD")]
    [InlineData(Side.Left, "1234", " 1234A", "  123BA", "   12CBA", "    1DCBA")]
    public void Entry_mode_with_shift_keeps_the_cursor_still(Side advance, params string[] steps)
    {
        var (driver, board) = Open(DisplayModel.Nhd0220Dzw);
        driver.Print(steps[0]);
        driver.SetEntryMode(advance, shift: true);
        foreach (var (letter, row) in "ABCD".Zip(steps[1..]))
        {
            driver.Print($"{letter}");
            board.Snapshot().Shows(row);
        }

        Assert.Empty(board.Chip.Violations);
    }

    [Theory]
    [InlineData(20, 4, true, new[] { 0x00, 0x40, 0x14, 0x54 }, 0x67)]
    [InlineData(16, 4, true, new[] { 0x00, 0x40, 0x10, 0x50 }, 0x5F)]
    [InlineData(20, 2, true, new[] { 0x00, 0x40 }, 0x53)]
    [InlineData(16, 1, true, new[] { 0x00 }, 0x47)]
    [InlineData(16, 1, false, new[] { 0x00 }, 0x0F)]
    public void The_address_map(int columns, int rows, bool split, int[] rowStarts, int last)
    {
        var (driver, _) = Open(new(ControllerChip.Ks0066u, columns, rows) { Split = split });
        Assert.Equal(rowStarts, Enumerable.Range(0, rows).Select(row => AddressOf(0, row)));
        Assert.Equal(last, AddressOf(columns - 1, rows - 1));

        int AddressOf(int column, int row)
        {
            driver.MoveTo(column, row);
            return driver.ReadStatus().Address;
        }
    }

    [Fact]
    public void Text_overruns_row_0_into_row_2() => Drive(DisplayModel.Nhd0420Az, driver => driver.Print("12345678901234567890over"))
        .Shows("12345678901234567890", "", "over");

    [Fact]
    public void The_CGRAM_pattern_R_shows_and_reads_back()
    {
        byte[] pattern = [0b11110, 0b10001, 0b10001, 0b11110, 0b10100, 0b10010, 0b10001, 0];
        var (driver, board) = Open(DisplayModel.Nhd0420Dzw, "serial-read");
        driver.SetCgramAddress(8);
        driver.WriteData(pattern);
        driver.SetDdramAddress(0);
        driver.WriteData(1);
        Assert.Equal(Dots.FromRows(pattern), board.Snapshot().DotsAt(0, 0));

        var read = new byte[8];
        driver.SetCgramAddress(8);
        driver.ReadData(read);
        Assert.Equal(pattern, read.Select(row => (byte)(row & 0x1F)));
        Assert.Empty(board.Chip.Violations);
    }

    [Theory]
    [InlineData(ControllerChip.Hd44780, "gpio8", "38 38 38 38 08 38 01 02 06 80 0C")]
    [InlineData(ControllerChip.Ks0066u, "gpio4", "3F 3F 3F 2F 28 08 28 01 02 06 80 0C")]
    [InlineData(ControllerChip.Ws0010, "gpio4", "00 00 00 00 00 20 28 08 08 28 17 01 02 06 80 0C")]
    [InlineData(ControllerChip.Ws0010, "spi", "38 38 38 38 08 08 38 17 01 02 06 80 0C")]
    public void The_start_up_sequence_from_cold(ControllerChip chip, string wiring, string expected)
    {
        var (board, sent) = (new EmulatedBoard(new(new DisplayModel(chip, 20, 2)), Wirings.All[wiring]), new List<string>());
        board.Chip.Written += write => sent.Add($"{write.Value:X2}");
        using var driver = new DisplayDriver((DisplayModel)board.Chip.Model, Wirings.All[wiring], board);
        Assert.Equal(expected, string.Join(' ', sent));
    }

    [Fact]
    public void Moving_the_cursor_does_not_shift_the_display()
    {
        var glass = Drive(DisplayModel.Lcd1602, driver =>
        {
            driver.Print("abc");
            driver.MoveCursor(Side.Left);
            driver.SetDisplay(on: true, cursor: true, blink: true);
            driver.ShiftDisplay(Side.Right);
        });
        glass.Shows(" abc");
        Assert.Equal(new Cursor(3, 0, CursorStyle.Underline | CursorStyle.Blink), glass.Cursor);
    }

    [Theory]
    [InlineData(ControllerChip.Hd44780)]
    [InlineData(ControllerChip.Ws0010)]
    public void Home_keeps_the_text_and_Clear_does_not(ControllerChip chip)
    {
        var (driver, board) = Open(new(chip, 16, 2));
        driver.Print("abc");
        driver.ShiftDisplay(Side.Left);
        driver.Home();
        driver.Print("X");
        board.Snapshot().Shows("Xbc");
        driver.Clear();
        driver.Print("Y");
        board.Snapshot().Shows("Y");
        Assert.Empty(board.Chip.Violations);
    }

    [Theory]
    [InlineData(Rom.Japanese, "ｱ")]
    [InlineData(Rom.Russian, "ё")]
    public void An_OLEDs_font_table_can_change_while_it_runs(Rom table, string shown) => Drive(DisplayModel.Smr1602A, driver =>
    {
        driver.WriteData(RomTable.Of(table).Code(shown[0]).Value);
        driver.SetFontTable(table);
    }).Shows(shown);

    [Fact]
    public void An_LCD_in_one_line_mode_drives_only_its_first_row() => Drive(DisplayModel.Lcd1602, driver =>
    {
        driver.Print("one");
        driver.MoveTo(0, 1);
        driver.Print("two");
        driver.SetFunction(twoLines: false, tallFont: true);
    }).Shows("one");

    [Fact]
    public void An_OLED_goes_dark_without_its_supply() => Assert.False(Drive(DisplayModel.Smr1602A, driver => driver.SetPower(false)).IsOn);

    [Fact]
    public void What_the_part_or_the_wiring_cannot_do_is_refused()
    {
        var (driver, _) = Open(DisplayModel.Lcd1602, "pcf8574");
        Assert.Throws<NotSupportedException>(() => driver.SetFontTable(Rom.Russian));
        Assert.Throws<InvalidOperationException>(() => driver.ReadStatus());
        Assert.Throws<ArgumentOutOfRangeException>(() => driver.SetCgramAddress(64));
        Assert.Throws<ArgumentOutOfRangeException>(() => driver.MoveTo(16, 0));
        Assert.Throws<ArgumentException>(() => Open(DisplayModel.Lcd1602, "spi"));
    }

    private static Glass Drive(DisplayModel model, Action<DisplayDriver> use)
    {
        var (driver, board) = Open(model);
        use(driver);
        Assert.Empty(board.Chip.Violations);
        return board.Snapshot();
    }
}
