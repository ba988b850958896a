using System.CommandLine;
using System.Text.RegularExpressions;
using CharConsole.Cli.Packaging;

namespace CharConsole.Tests.Cli;

public sealed class ManualTests : IDisposable
{
    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void The_manual_has_the_commands_and_options_of_the_help()
    {
        var commands = Find(_cli.Run("--help").Out.Split("Commands:")[1], @"^  (\w+)");
        var sections = _cli.Run("roff").Out.Replace(@"\-", "-").Split(".SS\n")[1..];

        Assert.Equal(commands, sections.Select(section => section.Split(' ', '\n')[0]));
        Assert.Equal(
            commands.Select(command => Find(_cli.Run(command, "--help").Out, @"^  (--[\w-]+)")),
            sections.Select(section => Find(section, @"^\\fB(--[\w-]+)")));
    }

    [Fact]
    public void A_command_is_written_with_its_usage_and_with_nothing_that_roff_would_obey()
    {
        var copy = new System.CommandLine.Command("copy", @".toml files, it's said, in a\b.")
        {
            new Argument<string>("FROM"),
            new Argument<string[]>("TO") { Description = "Where." },
            new Option<bool>("--dry-run") { Description = "Only say." },
            new Option<int>("--depth") { HelpName = "N", Description = "How far." },
            new Option<bool>("--trace") { Hidden = true },
        };

        Assert.Equal(
            """
            .SS
            copy FROM [TO...] [\-\-dry\-run] [\-\-depth N]
            \&.toml files, it\(aqs said, in a\eb.
            .TP
            \fBTO\fR
            Where.
            .TP
            \fB\-\-dry\-run\fR
            Only say.
            .TP
            \fB\-\-depth N\fR
            How far.

            """,
            ManualPage.Commands(new RootCommand { copy }));
    }

    [Theory]
    [InlineData("", "render")]
    [InlineData("render ", "--keys")]
    [InlineData("key ", "enter")]
    public void The_shell_is_told_what_may_come_next(string line, string word) =>
        Assert.Contains(word, _cli.Run($"[suggest:{line.Length}]", line).Out.Split('\n'));

    [Fact]
    public void The_command_that_writes_the_manual_is_never_offered()
    {
        Assert.DoesNotContain("roff", _cli.Run("[suggest:0]", "").Out);
        Assert.DoesNotContain("roff", _cli.Run("rofg").Error);
    }

    private static string[] Find(string text, string pattern) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
}
