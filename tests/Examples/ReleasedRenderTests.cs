namespace CharConsole.Tests.Examples;

/// <summary>
/// The panels of each release, through the command alone. Beside each is a .renders file with what the binary of 0.2.0 printed for it.
/// Its first paragraph pins every source and built-in. Each later one is more arguments, one option a line, and then the output.
/// In an argument, ⏎ stands for a line feed.
/// </summary>
public sealed class ReleasedRenderTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Theory]
    [InlineData("0.1.0/blocker")]
    [InlineData("0.1.0/player")]
    [InlineData("0.1.0/printer")]
    [InlineData("0.1.0/router")]
    [InlineData("0.2.0/blocker")]
    [InlineData("0.2.0/hallway")]
    [InlineData("0.2.0/monitor")]
    [InlineData("0.2.0/nas")]
    [InlineData("0.2.0/player")]
    [InlineData("0.2.0/printer")]
    [InlineData("0.2.0/router")]
    [InlineData("0.2.0/starter")]
    public void A_released_panel_shows_and_would_do_what_it_did(string panel)
    {
        var path = Folder.InRepository($"tests/Fixtures/{panel}.toml");
        var paragraphs = File.ReadAllText(Path.ChangeExtension(path, "renders")).TrimEnd('\n').Split("\n\n");
        var pins = paragraphs[0].Split('\n');

        Assert.NotEmpty(paragraphs[1..]);
        Assert.All(paragraphs[1..], expected =>
        {
            var options = expected.Split('\n').TakeWhile(line => line.StartsWith("--", StringComparison.Ordinal)).ToList();

            // A paragraph's own pin replaces the common one of that name.
            var arguments = pins.Where(pin => !options.Exists(option => Subject(option) == Subject(pin)))
                .Concat(options)
                .SelectMany(option => option.Replace('⏎', '\n').Split(' ', 2));
            var (status, output, errors) = _sandbox.Run(["render", path, "--at", "2030-01-31 09:41", .. arguments]);

            var actual = $"{string.Join('\n', options)}\n{output}{errors}".TrimEnd('\n');
            Assert.True(status == 0 && actual == expected, $"Expected:\n{expected}\nActual, with status {status}:\n{actual}");
        });
    }

    public void Dispose() => _sandbox.Dispose();

    private static string Subject(string option) => option.Split('=')[0];
}
