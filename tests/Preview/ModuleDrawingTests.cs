using CharConsole.Preview.Drawing;
using static CharConsole.Tests.Preview.PreviewFixtures;

namespace CharConsole.Tests.Preview;

public sealed class ModuleDrawingTests
{
    private static readonly ModuleLayout HalfBlocks = new(DotStyle.HalfBlocks, Borders.None, 1);
    private static readonly ModuleLayout Braille = new(DotStyle.Braille, Borders.None, 2);
    private static readonly ModuleLayout Plain = new(DotStyle.Plain, Borders.None);

    [Fact]
    public void Half_blocks_show_every_dot_and_glass_between_the_cells() => Assert.Equal(
        [
            "##### .....",
            "..#.. .#.#.",
            "..#.. #####",
            "..#.. #####",
            "..#.. .###.",
            "..#.. ..#..",
            "..#.. .....",
            "..... .....",
            "           ",
            "#.... .....",
        ],
        Pixels(Glass(DisplayModel.Lcd1602, "T♥", "L"), width: 11, height: 10));

    [Fact]
    public void An_underline_cursor_lights_the_last_row_of_its_cell() => Assert.Equal(
        "..... #####",
        Pixels(Glass(Lcd0801, frame => frame.Cursor = new(1, 0, CursorStyle.Underline), "TT"), width: 11, height: 8)[7]);

    [Fact]
    public void Braille_gives_each_character_three_patterns_by_two_and_each_row_a_gap() => Assert.Equal(
        ["⠉⡏⠁⣿⣿⡇", " ⠇ ⣿⣿⡇", "", "⡇", "⠧⠤⠄"],
        Draw(Glass(DisplayModel.Lcd1602, "T█", "L"), Braille).Text());

    [Fact]
    public void A_blinking_cursor_fills_its_cell_half_of_the_time()
    {
        var glass = Glass(Lcd0801, frame => frame.Cursor = new(0, 0, CursorStyle.Blink), "T");
        Assert.Equal(["⣿⣿⡇", "⣿⣿⡇"], Draw(glass, Braille, blinkLit: true).Text());
        Assert.Equal(["⠉⡏⠁", " ⠇"], Draw(glass, Braille, blinkLit: false).Text());
    }

    [Fact]
    public void Plain_characters_have_stand_ins_for_wide_icons() =>
        Assert.Equal(["a!b!T♥é"], Draw(Glass(Lcd0801, "a🔔b⚡🌡♥é"), Plain).Text());

    [Fact]
    public void A_plain_cursor_is_reverse_video()
    {
        var picture = Draw(Glass(DisplayModel.Lcd1602, frame => frame.Cursor = new(1, 0, CursorStyle.Underline), "ab"), Plain);
        Assert.Equal(new(new('a'), 0xEEF4FF, 0x1A35C4), picture[0, 0]);
        Assert.Equal(new(new('b'), 0x1A35C4, 0xEEF4FF), picture[1, 0]);
    }

    [Fact]
    public void An_LCD_dims_when_its_backlight_is_out() => Assert.Equal(
        new(new('a'), 0x27346B, 0x0A1239),
        Draw(Glass(DisplayModel.Lcd1602, frame => frame.Light = Light.Off, "a"), Plain)[0, 0]);

    [Fact]
    public void The_board_has_holes_and_pads_around_the_bezel() => Assert.Equal(
        [
            " ◉    ••••••••••••••••    ◉",
            "     ▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀",
            "      one",
            "      two",
            "     ▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀",
            " ◉                        ◉",
        ],
        Draw(Glass(DisplayModel.Lcd1602, "one", "two"), new(DotStyle.Plain, Borders.Slim)).Text());

    private static TileBuffer Draw(Glass glass, ModuleLayout look, bool blinkLit = false)
    {
        var picture = new TileBuffer(look.Columns(glass.Model), look.Lines(glass.Model), 0);
        new ModuleDrawing(glass, look, blinkLit).Draw(picture, 0, 0);
        return picture;
    }

    private static string[] Pixels(Glass glass, int width, int height)
    {
        var picture = Draw(glass, HalfBlocks);
        var signs = new Dictionary<int, char> { [glass.Palette.On] = '#', [glass.Palette.Off] = '.', [glass.Palette.Glass] = ' ' };
        return [.. Enumerable.Range(0, height).Select(y => string.Concat(
            Enumerable.Range(0, width).Select(x => signs[y % 2 == 0 ? picture[x, y / 2].Foreground : picture[x, y / 2].Background])))];
    }
}
