using System.Text.Json.Nodes;

namespace CharConsole.Tests.Cli;

public sealed class UsageTests : IDisposable
{
    private readonly Sandbox _cli = new();

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void With_no_arguments_every_command_is_listed()
    {
        var (status, output, _) = _cli.Run();

        Assert.Equal(0, status);
        Assert.All(
            [
                "run", "check", "render", "cat", "set", "get", "notify", "key", "status", "attach", "wear", "init", "import", "doctor",
                "schema",
            ],
            command => Assert.Contains($"\n  {command} ", output));
    }

    [Theory]
    [InlineData("check --quick", "charconsole: There is no option --quick.\nSee `charconsole check --help`.\n")]
    [InlineData("--quick", "\nSee `charconsole --help`.\n")]
    public void A_mistake_points_to_the_help_of_its_command(string arguments, string ending) =>
        Assert.EndsWith(ending, _cli.Run(arguments.Split(' ')).Error);

    [Fact]
    public void Init_and_check_say_what_they_did()
    {
        var path = _cli.Folder["new.toml"];

        Assert.Equal((0, $"Wrote {path}. Try `charconsole run {path}`, and edit the file while it runs.\n", ""), _cli.Run("init", path));
        Assert.Equal((0, $"{path}: OK\n", ""), _cli.Run("check", path));
        Assert.Equal((2, "", "charconsole: new.toml already exists; name another file\n"), _cli.Run("init", path));
    }

    [Fact]
    public void A_file_that_cannot_be_written_is_status_1() => Assert.Equal(1, _cli.Run("init", _cli.Folder["no/folder.toml"]).Status);

    [Fact]
    public void A_directory_is_not_a_panel() => Assert.Equal(
        (2, "", "in:1:1: this is a directory, not a panel's file\n"),
        _cli.Run("check", Directory.CreateDirectory(_cli.Folder["in"]).FullName));

    [Fact]
    public void The_schema_is_printed_as_JSON() => Assert.Equal("object", (string)JsonNode.Parse(_cli.Run("schema").Out)["type"]);
}
