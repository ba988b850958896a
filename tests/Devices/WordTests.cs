using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

// The glass names a letter by its dots, so a drawn Cyrillic word reads back with its Latin lookalikes.
public sealed class WordTests
{
    // Takes all eight slots.
    private const string Full = "бгджзилф";

    private static readonly DisplayModel Lcd = DisplayModel.Lcd2004;

    [Fact]
    public void A_word_is_drawn_or_transliterated_as_a_whole() =>
        Panel(Lcd, "Чайковский", "Щелкунчик", "Вальс цветов").Shows("Чaйĸoвcĸий", "Shchelkunchik", "Baльc tsvetov");

    [Theory]
    [InlineData("Щука и ёж", "Shchuka и ezh")]
    [InlineData("ЩУКА!", "SHCHUKA!")]
    [InlineData("Щука             21%", "Shchuka          21%")]
    [InlineData("                Щука", "             Shchuka")]
    [InlineData("1      Щука 2 3 4 5", "1    Shchuka 2 3 4 5")]
    [InlineData("Жара 123456789012345", "Zara 123456789012345")]
    [InlineData("Ærø für Łódź", "Aero für Lodz")]
    [InlineData("ψυχή", "psychi")]
    [InlineData("שלום לך", "shlvm lkh")]
    public void A_word_without_slots_takes_the_letters_that_it_needs_where_the_row_has_room(string text, string shown) =>
        Panel(Lcd, Full, text).Shows(Full, shown);

    [Fact]
    public void A_ROM_with_the_capitals_shows_the_whole_word_in_them() =>
        Panel(Lcd with { Rom = Rom.A02 }, Full, "ящерица").Shows(Full, "ЯЩEPИЦA");

    [Fact]
    public void A_word_does_not_push_a_gauge() =>
        Panel(Lcd, Full, new Row("Щи ", new Bar(() => 100) { Width = 3 })).Shows(Full, "Si ███");

    [Fact]
    public void Still_text_keeps_its_slots_while_a_ticker_passes()
    {
        var panel = Panel(Lcd, new Ticker("one two three four five шипящий ключ чаще"), Full);
        for (var step = 0; step < 60; step++)
        {
            panel.Advance(Ms(300));
            Assert.Equal(Full, panel.Rows[1].TrimEnd());
        }
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(5, 8)]
    public void The_cursor_stays_with_its_character(int column, int shown)
    {
        var display = new EmulatedDisplay(Lcd);
        var frame = Frame(Lcd, Full, "Щука 5");
        frame.Cursor = new(column, 1, CursorStyle.Underline);
        display.Show(frame);
        display.Snapshot().Shows(Full, "Shchuka 5");
        Assert.Equal(shown, display.Snapshot().Cursor.Column);
    }

    [Fact]
    public void No_mixture_of_scripts_loses_or_reorders_a_digit()
    {
        const string Alphabet = "      0123456789щжЩюяψθשץלæßéガ北♥";
        var random = new Random(13);
        var display = new EmulatedDisplay(Lcd);
        for (var run = 0; run < 2000; run++)
        {
            string[] rows = [.. Enumerable.Range(0, 4).Select(_ => new string(random.GetItems(Alphabet.AsSpan(), random.Next(15))))];
            var frame = Frame(Lcd, rows);
            frame.Cursor = new(random.Next(20), random.Next(4), CursorStyle.Underline);
            display.Show(frame);
            Assert.Equal(rows.Select(Digits), display.Snapshot().Rows.Select(Digits));
        }

        static string Digits(string row) => string.Concat(row.Where(char.IsAsciiDigit));
    }

    [Fact]
    public void A_steady_frame_of_spelt_words_allocates_nothing()
    {
        var slots = new GlyphSlots(Lcd);
        var target = new EncodedFrame(80);
        var shadow = new Shadow(new(Lcd));
        var frame = Frame(Lcd, Full, "Щука и ёж", "םולש");
        slots.Fill(target, frame, shadow);
        slots.Fill(target, frame, shadow);
        var before = GC.GetAllocatedBytesForCurrentThread();
        slots.Fill(target, frame, shadow);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
