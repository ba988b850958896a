using System.Text;
using System.Xml.Linq;
using static CharConsole.Tests.Preview.PreviewFixtures;

namespace CharConsole.Tests.Preview;

public sealed class GlassPictureTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void The_title_is_the_rows_whatever_they_hold() => Assert.Equal(
        "<a>&amp;\"' ]]> 🔔\n</title>        ",
        Parse(Glass(DisplayModel.Lcd1602, "<a>&amp;\"' ]]> 🔔", "</title>")).Element(Svg + "title").Value);

    [Fact]
    public void Every_code_of_every_ROM_is_well_formed() => Assert.All(Enum.GetValues<Rom>(), rom =>
    {
        foreach (var codes in Enumerable.Range(0, 256).Select(code => (byte)code).Chunk(32))
        {
            var shapes = CharConsole.Devices.Emulation.Glass.Shapes(codes, new byte[64]);
            Assert.Equal(Svg + "svg", Parse(new(DisplayModel.Lcd1602, rom, codes, shapes)).Name);
        }
    });

    [Fact]
    public void Lit_dots_and_the_cursor_are_one_path_in_the_modules_colour()
    {
        var glass = Glass(DisplayModel.Nhd0220Dzw, frame => frame.Cursor = new(2, 1, CursorStyle.Underline), "--");
        var lit = Parse(glass).Elements(Svg + "path").Single(path => (string)path.Attribute("id") == "lit");
        Assert.Equal(("M0 3h5m1 0h5M12 16h5", "#4dff70"), ((string)lit.Attribute("d"), (string)lit.Attribute("stroke")));
    }

    [Fact]
    public void A_full_20x4_is_a_few_kilobytes()
    {
        var glass = Glass(DisplayModel.Lcd2004, [.. Enumerable.Repeat("The quick brown fox.", 4)]);
        Assert.InRange(Encoding.UTF8.GetByteCount(GlassPicture.Svg(glass)), 1, 8000);
    }

    private static XElement Parse(Glass glass) => XElement.Parse(GlassPicture.Svg(glass));
}
