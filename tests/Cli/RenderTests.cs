namespace CharConsole.Tests.Cli;

public sealed class RenderTests : IDisposable
{
    private const string Display = "[display]\ncontroller = 'hd44780'\nsize = '16x1'\n";

    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Theory]
    [InlineData("stream = 'echo first; exec sleep 1000'", "first", "")]
    [InlineData("stream = 'exec sleep 1000', timeout = '20ms'", "", "The value x is nil: timed out after 20ms.\n")]
    [InlineData("file = '/proc/sys/kernel/ostype'", "Linux", "")]
    [InlineData("command = 'echo broken >&2; exit 2'", "", "The value x is nil: broken (exit 2).\n")]
    public void Each_kind_of_source_is_read_once(string source, string row, string log) =>
        Assert.Equal((0, $"|{row,-16}|\n", log), Render($"[values]\nx = {{ {source} }}\n[[screen]]\nrows = ['{{{{ x }}}}']"));

    [Fact]
    public void A_console_shows_its_commands_output_and_a_pty_makes_no_link()
    {
        Render("[[screen]]\nconsole.pty = 'lcd'");
        Assert.Equal(["panel.toml"], Directory.GetFileSystemEntries(_cli.Folder.Path).Select(Path.GetFileName));

        // The command is given only a second, which a busy computer may need to start it.
        Eventually.Equal((0, "|hello           |\n", ""), () => Render("[[screen]]\nconsole.command = 'printf hello'"));
    }

    [Theory]
    [InlineData("{{ x.a.b }}{{ x.d }}", "x.a.b=9", "9")]
    [InlineData("{{ x | json }}", "x.e.f=1", "{\"e\":{\"f\":1}}")]
    [InlineData("{{ x | default: 'none' }}", "x=nil", "none")]
    [InlineData("{{ disk['/x'].free }}", "disk['/x'].free=5", "5")]
    [InlineData("{{ on }}", "on=off", "false")]
    [InlineData("{{ table[0].b }}", "table=1 2", "2")]
    public void Set_gives_a_value_or_one_field_of_it_and_leaves_its_source_unread(string template, string assignment, string row)
    {
        _cli.Folder.Write("data", """{"d":3}""");
        var values = "[values]\nx.file = 'data'\non = true\ntable = { file = 'data', columns = ['a', 'b'] }\n";

        Assert.Equal((0, $"|{row,-16}|\n", ""), Render($"{values}[[screen]]\nrows = [\"{template}\"]", "--set", assignment));
    }

    [Fact]
    public void A_template_that_fails_is_status_1_with_its_place() => Assert.Equal(
        (1, "|!               |\n", "A widget or condition failed: panel.toml:5:9: the template's output is past the limit of 64 KB\n"),
        Render("[[screen]]\nrows = ['{{ 1 | pad_left: 70000 }}']"));

    [Fact]
    public void Times_among_the_keys_are_waits() => Assert.Equal(
        "|2030-02-01 00:01|\n",
        Render(
            "[[screen]]\nrows = ['']\n[[screen]]\nrows = [\"{{ now | date: '%F %R' }}\"]",
            "--at", "2030-01-31 23:59", "--keys", "1m, Down", "--after", "1m").Out);

    [Theory]
    [InlineData("--at soon", "--at soon is not a date or time such as \"2030-01-31 09:41\"")]
    [InlineData("--at 1969-01-01", "--at 1969-01-01 is not a date or time such as \"2030-01-31 09:41\"")]
    [InlineData("--set cpu", "--set cpu: it needs NAME=VALUE")]
    [InlineData("--set cpo=1", "--set cpo: cpo is not a known value; did you mean cpu?")]
    [InlineData("--after 50d", "50d is not a time of up to 49d; give a number and a unit, such as \"300ms\", \"5s\", \"10m\" or \"1h\"")]
    public void A_bad_flag_is_status_2(string flags, string message) =>
        Assert.Equal((2, "", $"charconsole: {message}\n"), Render("", flags.Split(' ')));

    [Fact]
    public void A_fatal_fault_shows_nothing() => Assert.Equal(
        (2, "", "panel.toml:4:1: buss is not a key of [display]; did you mean bus?\n    buss = 1\n    ^\n"), Render("buss = 1"));

    private (int Status, string Out, string Error) Render(string text, params string[] flags) =>
        _cli.Run(["render", _cli.Folder.Write("panel.toml", Display + text), .. flags]);
}
