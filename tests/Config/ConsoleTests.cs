using CharConsole.Config;

namespace CharConsole.Tests.Config;

public sealed class ConsoleTests : IDisposable
{
    private readonly Folder _folder = new();
    private PanelFile _file;

    public void Dispose()
    {
        _file.Values.Stop().Wait();
        _folder.Dispose();
    }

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
        Eventually.True(() => File.Exists(_folder["lcd"]));
        await Command.Script("echo one >lcd; stty size <lcd >lcd", _folder.Path).Run(CancellationToken.None);
        Eventually.Equal(["one", "4 20", "", ""], () => panel.Rows.Select(row => row.TrimEnd()).ToArray());
        await _file.Values.Stop();
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }

    [Fact]
    public void A_pty_never_replaces_a_file()
    {
        _folder.Write("lcd", "mine");
        Start("pty = 'lcd'");
        Eventually.True(() => _file.Values.Sources.Single().Fault.Contains("is not a link to a terminal"));
        Assert.Equal("mine", File.ReadAllText(_folder["lcd"]));
    }

    private TestPanel Start(string console, string more = "")
    {
        _file = PanelFile.Parse($"[display]\nmodel = 'lcd2004'\n[[screen]]\nconsole = {{ {console} }}\n{more}", _folder["test.toml"]);
        _file.Values.Start(new(TimeProvider.System, new RecordedLog(), () => { }));
        return Toml.Run(_file);
    }
}
