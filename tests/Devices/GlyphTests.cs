using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class GlyphTests
{
    private static readonly DisplayModel Lcd = DisplayModel.Lcd2004;

    private static DisplayModel With(Rom rom)
    {
        DisplayModel[] models = [Lcd, DisplayModel.Nhd0420Dzw, new(ControllerChip.Us2066, 20, 4), new(ControllerChip.Ssd1306, 21, 4)];
        return models.First(model => model.Roms.Contains(rom)) with { Rom = rom };
    }

    private static Glyph Numbered(int number, char fallback = '*') =>
        new() { Dots = new(0x11_0000_0000UL + (ulong)number), Fallback = fallback };

    [Theory]
    [InlineData(Rom.A00, "Grüße 21°C →", "Grüße 21°C →")]
    [InlineData(Rom.A00, "Cafe\u0301 Ñandú Łódź", "Café Ñandú Łódź")]
    [InlineData(Rom.A00, @"C:\ ~5 €9", @"C:\ ~5 €9")]
    [InlineData(Rom.A00, "ガス パン か\u3099", "ｶﾞｽ ﾊﾟﾝ ｶﾞ")]
    [InlineData(Rom.A00, "a\tb\0c\u001b[1md\u200Be", "a bc[1mde")]
    [InlineData(Rom.A00, "北 👩‍🚀 ﬁ", "? ? f")]
    [InlineData(Rom.Cyrillic, "Привет {мир}", "Пpивeт {миp}")]
    [InlineData(Rom.Western1, "Ærø über", "Ærø über")]
    public void Any_text_takes_a_cell_a_character(Rom rom, string text, string shown) => Panel(With(rom), text).Shows(shown);

    [Fact]
    public void Every_character_of_every_ROM_has_dots_and_needs_no_slot()
    {
        foreach (var rom in Enum.GetValues<Rom>())
        {
            var characters = Enumerable.Range(16, 240).Select(code => RomTable.Of(rom).Character((byte)code)).OfType<int>().ToList();
            // Less is known of the ROMs after these.
            Assert.InRange(characters.Count, rom <= Rom.Western2 ? 160 : 95, 240);
            Assert.All(characters, character => Assert.NotNull(Font.Find(character)));
            Assert.All(characters, character => Assert.Null(new CharacterMap(rom).Find(character).Shape));
        }
    }

    [Theory]
    [InlineData(Rom.Russian)]
    [InlineData(Rom.Us2066A)]
    public void No_character_at_all_becomes_a_control_code(Rom rom)
    {
        var map = new CharacterMap(rom);
        Assert.DoesNotContain(Enumerable.Range(0, 0x20000), character => map.Find(character).Code < 16);
    }

    [Fact]
    public void A_full_bar_is_solid_on_every_ROM_and_takes_a_slot_only_on_those_without_a_block()
    {
        var panels = Enum.GetValues<Rom>().Select(rom => Panel(With(rom), new Bar(() => 100))).ToList();
        Assert.All(panels, panel => Assert.Equal(Dots.Full, panel.Glass.DotsAt(19, 0)));
        Assert.Equal(
            [Rom.A02, Rom.Western2, Rom.Us2066B, Rom.Us2066C, Rom.None],
            panels.Where(panel => panel.Glass.CodeAt(0, 0) < 16).Select(panel => panel.Glass.Model.Rom));
    }

    [Fact]
    public void Equal_shapes_share_a_slot_and_one_that_returns_is_not_loaded_again()
    {
        var display = new EmulatedDisplay(Lcd);
        display.Show(Frame(Lcd, "♥♥♥♥♥♥♥♥♥♥"));
        Assert.Equal(1 + 8 + 1 + 10 + 1, display.LastFrame.Writes);
        display.Show(Frame(Lcd, "🔔♥♥♥♥♥♥♥♥♥"));
        display.Show(Frame(Lcd, "★♥♥♥♥♥♥♥♥♥"));
        display.Show(Frame(Lcd, "🔔♥♥♥♥♥♥♥♥♥"));
        Assert.Equal(2, display.LastFrame.Writes);
    }

    [Fact]
    public void Only_the_changed_rows_of_a_slot_are_sent()
    {
        var (display, frame) = (new EmulatedDisplay(Lcd), Frame(Lcd));
        for (var number = 1; number <= 9; number++)
        {
            frame[Math.Min(number, 8), 0] = Numbered(number);
            display.Show(frame);
        }

        Assert.Equal(2, display.LastFrame.Writes);
    }

    [Fact]
    public void No_cell_ever_shows_a_shape_that_was_meant_for_another()
    {
        var (random, display, frame, before) = (new Random(2), new EmulatedDisplay(Lcd), Frame(Lcd), Frame(Lcd));
        display.Show(frame);
        display.Board.Chip.Written += _ =>
        {
            var glass = display.Snapshot();
            Assert.All(
                Enumerable.Range(0, 8),
                cell => Assert.Contains(glass.DotsAt(cell, 0), new[] { frame[cell, 0].Dots, before[cell, 0].Dots, Dots.Blank }));
        };
        for (var step = 0; step < 100; step++)
        {
            before.CopyFrom(frame);
            Array.ForEach([.. Enumerable.Range(0, 8)], cell => frame[cell, 0] = Numbered(random.Next(1, 20)));
            display.Show(frame);
        }
    }

    [Fact]
    public void A_letter_loses_its_accent_before_a_gauge_loses_its_step()
    {
        var bars = Enumerable.Range(1, 7).Select(height => (Widget)new Bar(() => height) { Max = 8, Width = 1, Direction = Direction.Up });
        Panel(Lcd, "é ♥ à", new Row([.. bars])).Shows("e ♥ a", "▁▂▃▄▅▆▇");
    }

    [Fact]
    public void The_ninth_glyph_shows_its_fallback() =>
        Panel(Lcd, new Row([.. Enumerable.Range(1, 9).Select(number => (Widget)Numbered(number, '!'))])).Shows("!▒▒▒▒▒▒▒▒");

    [Fact]
    public void A_moving_bar_does_not_make_letters_flicker()
    {
        var value = 1.0;
        var panel = Panel(Lcd, "éèêàâîôûç", new Bar(() => value));
        var first = panel.Rows[0];
        for (; value <= 100; value++)
        {
            Assert.Equal(first, panel.Rows[0]);
        }
    }

    [Theory]
    [InlineData("#####")]
    [InlineData("#####", "#####", "#####", "#####", "#####", "#####", "##x##")]
    public void A_malformed_glyph_is_refused(params string[] rows) => Assert.Throws<ArgumentException>(() => new Glyph(rows));
}
