using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests.Cli;

/// <summary>A panel's start and stop as a process, and what it tells systemd.</summary>
public sealed class DaemonTests : IDisposable
{
    private const string Hello = "[[screen]]\nrows = ['hello']\n";

    private readonly RunningCommand _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void Without_a_terminal_each_new_frame_is_printed_and_a_stop_leaves_the_farewell_and_nothing_else()
    {
        _panel.Run("""
            [display]
            controller = "hd44780"
            size = "8x1"
            farewell = ["bye"]
            [values]
            up = { stream = "echo $$ >pid; echo up; exec sleep 1000" }
            [[screen]]
            rows = ["one"]
            [[screen]]
            rows = ["two"]
            """);
        Eventually.Equal("up\n", () => _panel.Ask("get", "up").Out);
        _panel.Ask("key", "down");

        Assert.Equal(0, _panel.Stop());
        Assert.Equal("|one     |\n\n|two     |\n\n|bye     |\n", _panel.Output);
        Assert.Equal(
            "Not using hardware: the panel names no bus.\nThere is no terminal, so each new frame is printed as text.\n", _panel.Errors);
        Assert.False(Path.Exists(_panel.Socket));
        var status = $"/proc/{File.ReadAllText(_panel.Folder["pid"]).Trim()}/status";
        Eventually.True(() => !File.Exists(status) || File.ReadAllText(status).Contains("zombie"));
    }

    [Fact]
    public void Systemd_hears_of_the_start_the_loop_and_the_stop_and_the_journal_gets_priorities()
    {
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { ReceiveTimeout = 30_000 };
        systemd.Bind(new UnixDomainSocketEndPoint(_panel.Folder["notify"]));
        _panel.Variables["NOTIFY_SOCKET"] = _panel.Folder["notify"];
        _panel.Variables["WATCHDOG_USEC"] = "600000";
        _panel.Variables["JOURNAL_STREAM"] = "1:2";
        _panel.Save("[values]\nx = { command = 'echo \"[$NOTIFY_SOCKET]\" >&2; exit 1' }\n" + Hello);
        _panel.Start("run", "tested.toml");

        Assert.Equal(["READY=1", "WATCHDOG=1", "WATCHDOG=1"], Messages().Take(3));
        _panel.Logs("<4>The value x is nil: [] (exit 1).\n");
        Assert.Contains("<6>Not using hardware", _panel.Errors);

        _panel.Signal("TERM");
        Assert.Equal("STOPPING=1", Messages().First(message => message != "WATCHDOG=1"));
        Assert.Equal(0, _panel.Wait());
        Assert.Equal("|hello           |\n|                |\n", _panel.Output);

        IEnumerable<string> Messages()
        {
            var buffer = new byte[100];
            while (true)
            {
                yield return Encoding.ASCII.GetString(buffer, 0, systemd.Receive(buffer));
            }
        }
    }

    [Fact]
    public void Only_a_saved_setting_outlasts_a_restart_and_render_shows_it_too()
    {
        const string Panel = "[values]\na = { default = 1, save = true }\nb = 1\n[[screen]]\nrows = ['{{ a }} {{ b }}']";
        _panel.Run(Panel);
        _panel.Ask("set", "a", "7");
        _panel.Ask("set", "b", "7");
        _panel.Stop();
        Assert.Equal("""{"version":1,"settings":{"a":7}}""", File.ReadAllText(_panel.Folder["state/tested.settings.json"]));

        _panel.Run(Panel);
        _panel.Shows("7 1");
        _panel.Stop();

        _panel.Start("render", "tested.toml", "--set", "b=3");
        Assert.Equal(0, _panel.Wait());
        Assert.EndsWith("|7 3             |\n|                |\n", _panel.Output);
    }

    [Fact]
    public void A_display_and_an_input_that_are_not_there_are_waited_for_and_reported()
    {
        // A display is claimed by the last part of its path, which is therefore unique.
        var device = _panel.Folder[Path.GetFileName(_panel.Folder.Path)];
        var keys = _panel.Folder["keys"];
        _panel.Run($"[display]\nmodel = 'lcd1602'\nbus = 'pcf8574'\ndevice = '{device}'\n[input]\nevdev = '{keys}'\n{Hello}", "--hardware");
        _panel.Logs("Cannot read keys: ");

        Eventually.True(() => _panel.Ask("status").Out.Contains(
            $"display  HD44780 16x2 at PCF8574 on {device}, address 0x27: lost\n" +
            $"         {device} is not a device such as /dev/i2c-1, nor a link to one\nwrites   0\nrepairs  0\ninput    {keys}: "));
        Assert.StartsWith("Driving the HD44780 16x2 at PCF8574 on ", _panel.Errors);
        Assert.Equal(0, _panel.Stop());
        Assert.Equal("", _panel.Output);
    }

    [Fact]
    public void A_panel_that_is_only_printed_ends_with_its_reader()
    {
        _panel.Save(Hello);
        _panel.StartProgram("sh", "-c", "dotnet \"$0\" run tested.toml | head -n 1", RunningCommand.Assembly);

        Assert.Equal(0, _panel.Wait());
        Assert.Equal("|hello           |\n", _panel.Output);
    }

    [Fact]
    public void A_panel_runs_without_its_socket_and_says_what_is_in_the_way()
    {
        _panel.Folder.Write("run/tested.sock", "mine");
        _panel.Save(Hello);
        _panel.Start("run", "tested.toml");

        _panel.Logs("No control socket at run/tested.sock: something that is not a socket is in the way.");
        Eventually.Equal("|hello           |\n|                |\n", () => _panel.Output);
    }
}
