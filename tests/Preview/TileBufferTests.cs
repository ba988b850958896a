using CharConsole.Preview.Drawing;
using static CharConsole.Tests.Preview.PreviewFixtures;

namespace CharConsole.Tests.Preview;

public sealed class TileBufferTests
{
    [Fact]
    public void What_falls_beyond_an_edge_is_cut_and_a_wide_character_is_never_halved()
    {
        var picture = new TileBuffer(4, 2, 0);

        Assert.Equal(5, picture.Write(-1, 0, "abcdef", 1));
        Assert.Equal(5, picture.Write(0, 1, "日a本", 1));
        picture.Write(0, -1, "above", 1);
        picture.Write(0, 2, "below", 1);
        Assert.Equal(["bcde", "日a"], picture.Text());
    }

    [Fact]
    public void Text_keeps_the_paper_that_is_there()
    {
        var picture = new TileBuffer(2, 2, 7);
        picture.FillLine(1, 8);
        picture.Write(0, 1, "a", 9);

        Assert.Equal([new(new(' '), 7, 7), new(new('a'), 9, 8), new Tile(new(' '), 8, 8)], [picture[0, 0], picture[0, 1], picture[1, 1]]);
    }

    [Theory]
    [InlineData("abcde", "abcde")]
    [InlineData("abcdef", "abcd…")]
    [InlineData("a日本語", "a日…")]
    public void Text_is_cut_with_a_mark(string text, string cut) => Assert.Equal(cut, Wrapping.Truncate(text, 5));

    [Fact]
    public void A_character_wider_than_the_line_still_gets_one() => Assert.Equal(["日", "本"], Wrapping.Wrap("日本", 1));

    [Theory]
    [InlineData(111, 25, 111, 17)]
    [InlineData(110, 25, 107, 13)]
    [InlineData(111, 16, 107, 13)]
    [InlineData(106, 13, 99, 11)]
    [InlineData(95, 9, 95, 9)]
    [InlineData(94, 30, 64, 13)]
    [InlineData(48, 4, 48, 4)]
    [InlineData(47, 10, 32, 10)]
    [InlineData(1, 1, 16, 2)]
    public void A_16x2_takes_the_largest_look_that_fits(int width, int height, int columns, int lines)
    {
        var look = ModuleLayout.Choose(DisplayModel.Lcd1602, width, height);

        Assert.Equal((columns, lines), (look.Columns(DisplayModel.Lcd1602), look.Lines(DisplayModel.Lcd1602)));
    }

    [Fact]
    public void A_narrow_board_has_only_the_pins_that_fit_and_no_numbers()
    {
        var picture = new TileBuffer(24, 9, 0);
        new ModuleDrawing(Glass(Lcd0801), new(DotStyle.Plain, Borders.Full), false).Draw(picture, 0, 0);

        Assert.Equal([" ◉      ••••••••      ◉", ""], picture.Text()[..2]);
    }

    [Theory]
    [InlineData(111, 17, 3)]
    [InlineData(64, 13, 2)]
    [InlineData(32, 10, 1)]
    public void A_whole_board_numbers_its_sixteen_pins_and_has_a_hole_in_each_corner(int width, int height, int pitch)
    {
        var picture = new TileBuffer(width + 2, height + 1, 0);
        new ModuleDrawing(Glass(DisplayModel.Lcd1602), ModuleLayout.Choose(DisplayModel.Lcd1602, width, height), false).Draw(picture, 2, 1);
        var lines = picture.Text();
        var pads = string.Concat(Enumerable.Repeat((pitch == 1 ? "•" : "●").PadRight(pitch), 16));

        Assert.Equal("", lines[0]);
        Assert.Equal($"   ◉      {pads}".PadRight(width) + "◉", lines[1]);
        Assert.Equal("          1".PadRight(10 + 15 * pitch) + "16", lines[2]);
        Assert.Equal("   ◉".PadRight(width) + "◉", lines[^1]);
    }
}
