using System.Text.RegularExpressions;

namespace CharConsole.Tests.Examples;

/// <summary>Each recipe, under the page's first block, with sample data in the place of its sources.</summary>
public sealed class RecipeTests : IDisposable
{
    private const string Disks = """disk={"mounts":[{"mount":"/","free":1024,"percent":50},{"mount":"/srv","free":2048,"percent":25}]}""";

    private static readonly string[] Sections = File.ReadAllText(Folder.InRepository("docs/recipes.md")).Split("\n## ");
    private static readonly string[] Offline = ["--set=host.name=pi", "--set=net.address=nil"];

    private readonly Sandbox _cli = new();

    public static TheoryData<string, string[], string> Trials { get; } = new()
    {
        { "Show a sensor", ["--set=raw=60000"], "Chip 60.0°C/████████" },
        { "Show a sensor", ["--set=raw=80100"], "⚠ Too hot" },
        { "Show a figure", ["""--set=meter={"watts":2300}"""], "Power/         2,300 W" },
        { "Give each disk", ["--set=" + Disks, "--after=5s"], "/srv   2.0K free/████" },
        { "Put the volume", ["--set=real=20%", "--keys=clockwise"], "would run: VALUE=25 mpc volume 25/Volume 25/████" },
        { "Start and stop", ["--set=state=active", "--keys=enter"], "would run: systemctl stop mpd/>Stop mpd     OK" },
        { "Switch off", [.. Offline, "--keys=hold_enter,down,enter"], "would run: systemctl poweroff/pi/No network" },
        { "Choose a file", ["--set=files=a\nb", "--keys=down,enter"], "would run: VALUE=b aplay /srv/sounds/b/ a/>b            OK" },
        { "Join Home", ["--set=outside=4.4", "--keys=enter"], "Outside 4°C/Away" },
        { "Show what a script", ["--set=job=Copying /home"], "Backup/Copying /home" },
    };

    public void Dispose() => _cli.Dispose();

    [Theory]
    [MemberData(nameof(Trials))]
    public void A_recipe_does_its_job(string title, string[] flags, string shown)
    {
        var path = _cli.Folder.Write("panel.toml", Recipe(title));
        Assert.Equal((0, $"{path}: OK\n", ""), _cli.Run("check", path));

        var (status, output, errors) = _cli.Run(["render", path, .. flags]);
        var rows = output.Split('\n').Select(line => line.Trim('|').TrimEnd());
        Assert.Equal((0, shown, ""), (status, string.Join('/', rows).TrimEnd('/'), errors));
    }

    [Fact]
    public void The_light_is_out_from_ten_at_night_until_seven()
    {
        var panel = Toml.Run(Recipe("Put the light out"));
        double[] hours = [12, 0.5, 8.5, 0.5];

        // From 09:41.
        Assert.Equal([true, false, false, true], Array.ConvertAll(hours, wait =>
        {
            panel.FakeTime.Advance(TimeSpan.FromHours(wait));
            return panel.IsLit;
        }));
    }

    private static string Recipe(string title) =>
        Block(Sections[0]) + Block(Sections.Single(section => section.StartsWith(title, StringComparison.Ordinal)));

    private static string Block(string section) => Regex.Match(section, "```toml\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
}
