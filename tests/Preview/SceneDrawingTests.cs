using CharConsole.Preview.Drawing;
using CharConsole.Preview.Window;
using static CharConsole.Tests.Preview.PreviewFixtures;

namespace CharConsole.Tests.Preview;

public sealed class SceneDrawingTests
{
    private static readonly Scene Kitchen = new("kitchen", Glass(DisplayModel.Lcd2004, "one", "two"), new(12, Make.Ms(4.26), 1), []);

    [Theory]
    [InlineData(8, 1, 80, 18, "HalfBlocks")]
    [InlineData(8, 2, 80, 18, "HalfBlocks")]
    [InlineData(16, 2, 80, 18, "Braille")]
    [InlineData(20, 4, 80, 18, "Braille")]
    [InlineData(24, 2, 80, 18, "Braille")]
    [InlineData(40, 2, 80, 18, "Plain")]
    [InlineData(40, 2, 140, 34, "Braille")]
    [InlineData(20, 4, 119, 18, "HalfBlocks")]
    [InlineData(20, 4, 118, 18, "Braille")]
    [InlineData(20, 4, 119, 17, "Braille")]
    [InlineData(20, 4, 60, 8, "Braille")]
    [InlineData(20, 4, 59, 8, "Plain")]
    [InlineData(20, 4, 0, 0, "Plain")]
    public void The_largest_dots_that_fit_are_chosen(int columns, int rows, int width, int height, string style) =>
        Assert.Equal(style, ModuleLayout.Choose(new DisplayModel(ControllerChip.Hd44780, columns, rows), width, height).Style.ToString());

    [Fact]
    public void Every_size_fits_80_by_24_with_four_lines_of_log() => Assert.All(new Ws0010().Sizes, size =>
    {
        var model = new DisplayModel(ControllerChip.Hd44780, size.Columns, size.Rows);
        var text = SceneDrawing.Draw(Kitchen with { Glass = Glass(model), Log = ["1", "2", "3", "4"] }, 80, 24).Text();
        Assert.InRange(ModuleLayout.Choose(model, 80, 18).Columns(model), 1, 80);
        Assert.Equal([" 1", " 2", " 3", " 4"], text.Where(line => line != "").TakeLast(4));
    });

    [Fact]
    public void Two_panels_share_the_window_and_Tab_passes_the_keys()
    {
        var panes = new Panes();
        var pressed = new List<string>();
        foreach (var name in new[] { "rear", "front" })
        {
            var feed = new FrameMailbox();
            feed.Put(Glass(Lcd0801, name), default);
            panes.Add(new(name, feed, key => pressed.Add($"{key} at {name}")));
        }

        panes.Press(Key.Up);
        panes.FocusNext();
        panes.Press(Key.Down);

        Assert.Equal(["up at front", "down at rear"], pressed);
        Assert.Equal(
            ["   front", "      front", " > rear", "      rear", " q quit   Tab panel", " log", "", "", ""],
            SceneDrawing.Draw(panes.SceneAt(default, ["log"]), 20, 9).Text());
    }

    [Fact]
    public void No_terminal_is_too_small()
    {
        var scene = Kitchen with { Title = "日本語", Log = ["日本語 and a word", " "] };
        foreach (var (width, height) in Enumerable.Range(0, 30 * 14).Select(size => Math.DivRem(size, 14)))
        {
            Assert.Equal(height, SceneDrawing.Draw(scene, width, height).Text().Length);
        }
    }

    [Fact]
    public void A_tiny_terminal_shows_only_the_rows() => Assert.Equal(["on", "tw"], SceneDrawing.Draw(Kitchen, 2, 2).Text());

    [Theory]
    [InlineData(56, " kitchen   HD44780 20x4 · last frame: 12 writes, 4.3 ms")]
    [InlineData(44, " kitchen   HD44780 20x4 · 12 writes, 4.3 ms")]
    [InlineData(24, " kitchen   HD44780 20x4")]
    [InlineData(7, " kitc…")]
    public void The_heading_says_as_much_as_fits(int width, string heading) =>
        Assert.Equal(heading, SceneDrawing.Draw(Kitchen, width, 24).Text()[0]);

    [Fact]
    public void Before_the_first_frame_there_is_the_log() => Assert.Equal(
        [" kitchen", " q quit   ←↑↓→ move", " starting"],
        SceneDrawing.Draw(Kitchen with { Glass = null, Log = ["starting"] }, 24, 3).Text());

    [Fact]
    public void The_newest_line_is_wrapped_under_a_20x4_on_80_by_24()
    {
        const string Fault = "/home/pi/panels/kitchen.toml:12:7: there is no value named 'volumee'; did you mean 'volume'?";
        Assert.Equal(
            [" old", " /home/pi/panels/kitchen.toml:12:7: there is no value named 'volumee'; did you", " mean 'volume'?"],
            SceneDrawing.Draw(Kitchen with { Log = [.. Enumerable.Repeat("old", 50), Fault] }, 80, 24).Text()[^3..]);
    }

    [Fact]
    public void A_line_too_long_for_the_pane_shows_its_start() => Assert.Equal(
        [" first", " second"],
        SceneDrawing.Draw(Kitchen with { Glass = null, Log = ["first second third"] }, 9, 4).Text()[2..]);

    [Fact]
    public void Scrolling_shows_older_lines() => Assert.Equal(
        [" 1", " 2"],
        SceneDrawing.Draw(Kitchen with { Glass = null, Log = ["1", "2", "3"], Scroll = 1 }, 9, 4).Text()[2..]);

    [Theory]
    [InlineData("abcdefghijk", "abcde", "fghij", "k")]
    [InlineData("ab cd efg", "ab cd", "efg")]
    [InlineData("日本語です", "日本", "語で", "す")]
    public void Wrapping_counts_columns(string text, params string[] lines) => Assert.Equal(lines, Wrapping.Wrap(text, 5));
}
