using System.Xml.Linq;

namespace CharConsole.Tests.Cli;

public sealed class HeatMapTests : IDisposable
{
    private const long Hour = 3_600_000;

    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void Each_dot_is_shaded_by_its_share_of_the_most_worn()
    {
        Record((0, 7 * Hour), (1, 5 * Hour), (4, 1), (49, 3 * Hour), (639, 7 * Hour));
        var lines = Wear().Out.Split('\n');

        Assert.Equal(":..*@ ..... ..... ..... ..... ..... ..... .....", lines[0]);
        Assert.Equal("..... =.... ..... ..... ..... ..... ..... .....", lines[1]);
        Assert.Equal("", lines[8]);
        Assert.Equal(
            [
                "..... ..... ..... ..... ..... ..... ..... @....",
                "",
                "never lit .:-=+*#@ 7 h",
                "Most-worn dot: 7 h, an estimated 0.7% of the rated 1,000 hours. Least-worn: 0 s.",
                "",
            ],
            lines[16..]);
    }

    [Theory]
    [InlineData(1500, "1.5 s, an estimated under 0.001%")]
    [InlineData(Hour, "1 h, an estimated 0.1%")]
    public void Less_than_an_hour_is_given_in_seconds(long milliseconds, string summary)
    {
        Record((0, milliseconds));

        Assert.Contains($"Most-worn dot: {summary} of the rated", Wear().Out);
    }

    [Fact]
    public void The_picture_has_each_dot_in_its_place_and_the_summary_below()
    {
        Record((639, Hour));
        Wear("--svg", _cli.Folder["map.svg"]);
        var svg = XDocument.Load(_cli.Folder["map.svg"]).Root;
        var hottest = svg.Elements().Single(element => (string)element.Attribute("fill") == "#FCF0A8");

        Assert.Equal(["0 0 51 24", "306", "144"], Attributes(svg, "viewBox", "width", "height"));
        Assert.Equal(["M44 18h1v1h-1z"], Attributes(hottest, "d"));
        Assert.Equal(["2", "22", "0.93"], Attributes(svg.Elements().Last(), "x", "y", "font-size"));
    }

    [Fact]
    public void A_file_chooses_the_ledger_of_its_name_and_size()
    {
        Record((0, Hour));
        _cli.Folder.Write("state/tested.16x2.wear.json", "another size");
        _cli.Folder.Write("state/other.8x2.wear.json", "another panel");
        var file = _cli.Folder.Write("tested.toml", "[display]\ncontroller = 'ws0010'\nsize = '8x2'");

        Assert.Contains("Most-worn dot: 1 h", _cli.Run("wear", file).Out);
    }

    [Fact]
    public void An_LCD_has_no_ledger() => Assert.Equal(
        (2, "", "charconsole: the HD44780 16x2 is an LCD, which does not wear; only an OLED has a ledger\n"),
        _cli.Run("wear", _cli.Folder.Write("tested.toml", "[display]\nmodel = 'lcd1602'")));

    [Theory]
    [InlineData("""{"version":2}""", "it is in format 2, from a later release")]
    [InlineData("""{"version":0}""", "there is no format 0")]
    [InlineData("""{"version":1,"columns":8,"rows":2,"milliseconds":[1]}""", "its size and its dots do not agree")]
    public void A_ledger_that_cannot_be_read_says_why(string ledger, string cause)
    {
        _cli.Folder.Write("state/tested.8x2.wear.json", ledger);

        Assert.Equal((1, "", $"charconsole: state/tested.8x2.wear.json cannot be read: {cause}\n"), Wear());
    }

    private static string[] Attributes(XElement element, params string[] names) =>
        [.. names.Select(name => (string)element.Attribute(name))];

    private (int Status, string Out, string Error) Wear(params string[] flags) => _cli.Run(["wear", "--panel", "tested", .. flags]);

    private void Record(params (int Dot, long Milliseconds)[] lit)
    {
        var dots = new long[8 * 2 * 40];
        Array.ForEach(lit, entry => dots[entry.Dot] = entry.Milliseconds);
        _cli.Folder.Write(
            "state/tested.8x2.wear.json",
            $$"""{"version":1,"columns":8,"rows":2,"rated_hours":1000,"milliseconds":[{{string.Join(',', dots)}}]}""");
    }
}
