namespace CharConsole.Tests.Examples;

/// <summary>The example panels, against the sample data that their pictures are made from.</summary>
public sealed class PanelTests : IDisposable
{
    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Theory]
    [InlineData("blocker")]
    [InlineData("hallway")]
    [InlineData("nas")]
    [InlineData("player")]
    [InlineData("printer")]
    [InlineData("router")]
    public void An_example_is_sound_and_shows_what_its_picture_in_the_manual_does(string name)
    {
        var path = Folder.InRepository($"examples/panels/{name}.toml");
        var sample = File.ReadAllLines(Folder.InRepository($"examples/panels/samples/{name}.args"));
        var picture = System.Xml.Linq.XDocument.Load(Folder.InRepository($"docs/images/{name}.svg"));
        var rows = picture.Root.Elements().First().Value.Split('\n');

        var rendered = _cli.Run(["render", path, "--at", "2030-01-31 09:41", .. sample]);

        Assert.Equal((0, string.Concat(rows.Select(row => $"|{row}|\n")), ""), rendered);
    }
}
