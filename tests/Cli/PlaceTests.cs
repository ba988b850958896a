namespace CharConsole.Tests.Cli;

/// <summary>Where the environment puts a panel's socket and its stored files.</summary>
public sealed class PlaceTests : IDisposable
{
    private const string Panel = "[values]\nn = { default = 1, save = true }\n[[screen]]\nrows = ['{{ n }}']";

    private readonly RunningCommand _command = new();

    public void Dispose() => _command.Dispose();

    [Theory]
    [InlineData("first:second", "xdg", "first")]
    [InlineData("", "xdg", "xdg/charconsole")]
    [InlineData("", "", "home/.local/state/charconsole")]
    public void Settings_are_in_systemds_directory_else_XDGs_else_the_home(string systemd, string xdg, string directory)
    {
        _command.Variables["CHARCONSOLE_STATE_DIR"] = "";
        _command.Variables["STATE_DIRECTORY"] = systemd;
        _command.Variables["XDG_STATE_HOME"] = xdg;
        _command.Variables["HOME"] = _command.Folder["home"];
        _command.Folder.Write($"{directory}/tested.settings.json", """{"version":1,"settings":{"n":7}}""");
        _command.Save(Panel);
        _command.Start("render", "tested.toml");

        Assert.Equal(0, _command.Wait());
        Assert.StartsWith("|7 ", _command.Output);
    }

    [Fact]
    public void A_users_socket_is_in_a_private_directory_below_XDGs_and_goes_at_the_stop()
    {
        _command.Variables["CHARCONSOLE_SOCKET"] = "";
        _command.Variables["RUNTIME_DIRECTORY"] = "";
        _command.Variables["XDG_RUNTIME_DIR"] = _command.Folder["xdg"];
        _command.Variables["JOURNAL_STREAM"] = "1:2";
        _command.Save(Panel);
        _command.Start("run", "tested.toml");
        Eventually.True(() => Path.Exists(_command.Folder["xdg/charconsole/tested.sock"]));

        Assert.Equal((UnixFileMode)0b111_000_000, File.GetUnixFileMode(_command.Folder["xdg/charconsole"]));
        Assert.Equal(0, _command.Stop());
        Assert.Empty(Directory.GetFileSystemEntries(_command.Folder["xdg/charconsole"]));
        Assert.StartsWith("Not using hardware", _command.Errors);
    }

    [Theory]
    [InlineData("mkdir -m 777 \"$RUNTIME_DIRECTORY\"")]
    [InlineData("mkdir -m 700 planted; ln -s planted \"$RUNTIME_DIRECTORY\"")]
    public void A_directory_in_tmp_that_others_could_have_made_gets_no_socket(string making)
    {
        _command.Variables["CHARCONSOLE_SOCKET"] = "";
        _command.Variables["TMPDIR"] = _command.Folder.Path;
        _command.Save(Panel);
        _command.StartProgram(
            "sh",
            "-c",
            $"RUNTIME_DIRECTORY=$TMPDIR/charconsole-$(id -u); {making}; exec dotnet \"$0\" run tested.toml",
            RunningCommand.Assembly);

        Eventually.True(() => _command.Errors.Contains("/tested.sock: its directory is open to other users. set, get,"));
    }

    [Fact]
    public void Saved_settings_are_hidden_from_other_users_and_one_of_another_type_is_ignored()
    {
        var path = _command.Folder.Write("state/tested.settings.json", """{"version":1,"settings":{"n":"text"}}""");
        _command.Run(Panel);
        _command.Shows("1");
        _command.Ask("set", "n", "007");

        Assert.Equal("""{"version":1,"settings":{"n":7}}""", File.ReadAllText(path));
        Assert.Equal((UnixFileMode)0b110_100_000, File.GetUnixFileMode(path));
    }
}
