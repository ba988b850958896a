using System.Diagnostics;

namespace CharConsole.Tests.Preview;

/// <summary>The command on a pseudo-terminal of 20x4, whose output a test panel's terminal turns back into rows.</summary>
public sealed class WindowTests : IDisposable
{
    private const string Pages = "[[screen]]\nrows = ['one', 'more']\n[[screen]]\nrows = ['two']";

    private readonly RunningCommand _command = new();

    public void Dispose() => _command.Dispose();

    [Fact]
    public void Keys_reach_the_panel_and_q_gives_back_the_terminal_with_the_log()
    {
        Start("exec dotnet \"$COMMAND\" run tested.toml");
        Shows(" tested", "  one", "  more", " q quit   ←↑↓→ move");

        _command.Input.Write("+");
        Shows(" tested", "  two", "", " q quit   ←↑↓→ move");
        _command.Save(Pages.Replace("two", "saved"));
        Shows(" tested", "  saved", "", " q quit   ←↑↓→ move");

        _command.Input.Write("q");
        Assert.Equal(0, _command.Wait());
        Assert.Contains("Reloaded tested.toml.", _command.Output.Split("\e[?1049l")[^1]);
    }

    [Fact]
    public void Cat_opens_the_window_beside_its_pipe_and_prints_the_last_picture()
    {
        Start("printf 'piped\\nin' | dotnet \"$COMMAND\" cat tested.toml");

        Assert.Equal(0, _command.Wait());
        Assert.Contains("\e[?1049h", _command.Output);
        Assert.EndsWith("|piped           |\r\n|in              |\r\n", _command.Output);
    }

    [Fact]
    public void Wear_is_in_colour_on_a_terminal_and_cut_to_its_width()
    {
        _command.Folder.Write("state/hall.8x1.wear.json", File.ReadAllText(Folder.InRepository("tests/Fixtures/format-1.wear.json")));
        Start("exec dotnet \"$COMMAND\" wear");

        Assert.Equal(0, _command.Wait());
        var widths = _command.Output.Split('\n').Select(line => line.Count('▀')).Where(width => width > 0);
        Assert.Equal([15, 15, 15, 15, 15, 15, 15, 15, 10, 10, 10, 10], widths);
        Assert.Contains("\e[38;2;27;21;48;48;2;27;21;48m▀\e[38;2;252;240;168;48;2;252;240;168m▀", _command.Output);
        Assert.Contains("never lit \e[38;2;27;21;48m█\e[38;2;59;26;102m█", _command.Output);
    }

    [Fact]
    public void A_terminal_of_no_size_is_taken_for_80_by_24_and_a_hang_up_closes_the_window()
    {
        Start("stty cols 0 rows 0; echo $$ >pid; exec dotnet \"$COMMAND\" run tested.toml");
        Eventually.True(() => _command.Output.Contains("PgUp") && _command.Output.Contains("hardware"));
        Eventually.Equal(0, () => _command.Ask("status").Status);
        using var kill = Process.Start("sh", ["-c", $"kill -s HUP {File.ReadAllText(_command.Folder["pid"])}"]);

        Assert.Equal(0, _command.Wait());
        Assert.Contains("\e[?1049l", _command.Output);
        Assert.DoesNotContain("Reloaded", _command.Output);
    }

    private void Start(string command)
    {
        Assert.SkipUnless(File.Exists("/usr/bin/script"), "It needs util-linux's script.");
        _command.Save(Pages);
        _command.Variables["COMMAND"] = RunningCommand.Assembly;
        _command.Variables["SHELL"] = "/bin/sh";
        _command.Variables["TERM"] = "xterm";
        _command.Variables["NO_COLOR"] = "";
        _command.StartProgram("/usr/bin/script", "-qefc", $"stty cols 20 rows 4; {command}", "/dev/null");
    }

    private void Shows(params string[] rows) => Eventually.Equal(string.Join('\n', rows), () =>
    {
        var terminal = new TestPanel(options => options.Display = DisplayModel.Lcd2004);
        terminal.Panel.Terminal.Write(_command.Output);
        return string.Join('\n', terminal.Rows.Select(row => row.TrimEnd()));
    });
}
