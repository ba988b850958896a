using CharConsole.Config.Commands;

namespace CharConsole.Tests.Config;

public sealed class ConsoleTests : IDisposable
{
    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_command_runs_on_a_terminal_of_the_displays_size_less_the_footer()
    {
        var panel = Start("command = 'stty size </dev/tty; printf \"$TERM\"'", "[footer]\nrows = ['foot']");
        Eventually.Equal(["3 20", "linux", "", "foot"], () => panel.Rows.Select(row => row.TrimEnd()).ToArray());
    }

    [Fact]
    public async Task A_pty_takes_one_writer_after_another_and_its_link_goes_at_the_stop()
    {
        var panel = Start("pty = 'lcd'");
        Eventually.True(() => File.Exists(_live.Folder["lcd"]));
        await Command.Script("echo one >lcd; stty size <lcd >lcd", _live.Folder.Path).Run(CancellationToken.None);
        Eventually.Equal(["one", "4 20", "", ""], () => panel.Rows.Select(row => row.TrimEnd()).ToArray());
        _live.Stop();
        Assert.Equal([_live.Folder["live.toml"]], Directory.GetFileSystemEntries(_live.Folder.Path));
    }

    [Fact]
    public void A_pty_never_replaces_a_file()
    {
        _live.Folder.Write("lcd", "mine");
        var panel = Start("pty = 'lcd'");
        Eventually.True(() => panel.Status().SourceFaults.Single().Value.Contains("is not a link to a terminal"));
        Assert.Equal("mine", File.ReadAllText(_live.Folder["lcd"]));
    }

    private TestPanel Start(string console, string more = "")
    {
        _live.Run($"[display]\nmodel = 'lcd2004'\n[[screen]]\nconsole = {{ {console} }}\n{more}");
        return _live.Panel;
    }
}
