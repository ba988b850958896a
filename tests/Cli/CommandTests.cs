using System.Xml.Linq;

namespace CharConsole.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private const string Panel = """
        [display]
        model = "lcd1602"
        [values]
        volume = { default = 40, save = true }
        song = { command = "touch ran; echo Song" }
        [[screen]]
        show = "5s"
        rows = ["{{ song }} {{ volume }}", "{{ now | date: '%H:%M:%S' }}"]
        [[screen]]
        rows = ["second"]
        [menu]
        items = [{ label = "Volume", number = "volume", run = "touch acted" }]
        """;

    private readonly Sandbox _cli = new();

    private string File => _cli.Folder.Write("panel.toml", Panel);

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void Check_runs_nothing()
    {
        Assert.Equal(0, _cli.Run("check", File).Status);
        Assert.False(Path.Exists(_cli.Folder["ran"]));
    }

    [Fact]
    public void Render_reads_each_source_and_keeps_a_simulated_clock() =>
        Assert.Equal((0, "|Song 40         |\n|09:41:04        |\n", ""), _cli.Run("render", File, "--at", "09:41", "--after", "4s"));

    [Fact]
    public void Render_prints_actions_and_saves_nothing()
    {
        Assert.Equal(
            "would run: VALUE=8 touch acted\n|>Volume        8|\n|                |\n",
            _cli.Run("render", File, "--set", "volume=7", "--set", "song=x", "--keys", "enter,enter,1s,up,enter").Out);
        Assert.Equal(["panel.toml"], Directory.GetFileSystemEntries(_cli.Folder.Path).Select(Path.GetFileName));
    }

    [Fact]
    public void Check_and_render_take_a_programs_values_and_actions_on_trust()
    {
        var file = _cli.Folder.Write("boiler.toml", """
            [display]
            model = "lcd1602"
            [values]
            boiler = { provided = true }
            [menu]
            items = [{ label = "Purge at {{ boiler }}", call = "purge" }]
            """);
        Assert.Equal(0, _cli.Run("check", file).Status);
        Assert.Equal(
            (0, "would call: purge\n|>Purge at 55  OK|\n|                |\n", ""),
            _cli.Run("render", file, "--set", "boiler=55", "--keys", "enter"));
    }

    [Fact]
    public void Render_draws_a_picture()
    {
        _cli.Run("render", File, "--after", "5s", "--svg", _cli.Folder["out.svg"]);
        Assert.Contains("second", XDocument.Load(_cli.Folder["out.svg"]).Root.Value);
    }

    [Fact]
    public void What_cannot_fit_fails_check_but_is_still_shown()
    {
        var file = _cli.Folder.Write("wide.toml", "[display]\nmodel = 'lcd1602'\n[[screen]]\nrows = ['seventeen letters']");
        var (check, render) = (_cli.Run("check", file), _cli.Run("render", file));
        Assert.Equal((2, 0, check.Error), (check.Status, render.Status, render.Error));
        Assert.StartsWith("|seventeen letter|", render.Out);
    }

    [Theory]
    [InlineData("chek", "charconsole: chek is not a command; did you mean check?")]
    [InlineData("check", "Required argument missing")]
    [InlineData("check nowhere.toml", "nowhere.toml:1:1: there is no such file")]
    [InlineData("run --hardwar", "There is no option --hardwar.")]
    [InlineData("run --hardware", "monitor.toml has no bus")]
    [InlineData("run --hardware --preview", "give only one of")]
    [InlineData("render --keys dwon", "dwon is not a key; did you mean down?")]
    [InlineData("render --after 30", "30 is not a time")]
    [InlineData("render --set fahrenheit=7", "fahrenheit must be true or false")]
    [InlineData("render --set cpu.precent=7", "did you mean percent?")]
    public void Bad_usage_is_status_2_with_the_cause(string arguments, string message)
    {
        var (status, output, error) = _cli.Run(arguments.Split(' '));
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(message, error);
    }

    [Fact]
    public void Init_writes_a_sound_panel_and_never_overwrites()
    {
        var path = _cli.Folder["new.toml"];
        Assert.Equal([0, 0, 2], new[] { "init", "check", "init" }.Select(command => _cli.Run(command, path).Status));
    }

    [Fact]
    public void The_built_in_monitor_shows_its_figures() => Assert.Equal(
        (0, "|pi          09:41:00|\n|CPU  █████       50%|\n|RAM  ██▍         24%|\n|Disk ██████████ 100%|\n", ""),
        _cli.Run("render", "--at", "09:41", "--set", "host.name=pi", "--set", "cpu.percent=50", "--set", "memory.percent=24", "--set",
            "disk.percent=100"));

    [Fact]
    public void Doctor_shows_the_wiring_and_a_test_pattern()
    {
        var (board, output) = (new EmulatedBoard(new(DisplayModel.Lcd1602), new Pcf8574Bus()), new StringWriter());
        var file = _cli.Folder.Write("wired.toml", "[display]\nmodel = 'lcd1602'\nbus = 'pcf8574'");
        new CharConsole.Cli.Commands.DoctorCommand(_cli.Shell(output, output), board).Run(file);
        board.Snapshot().Shows("1♥ABCDEFGHIJKLM#", "2♥NOPQRSTUVWXYZ#");
        Assert.Contains("wire    expander pin 7  DB7       module pin 14\n", $"{output}");
    }
}
