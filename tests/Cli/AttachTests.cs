using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests.Cli;

/// <summary>`attach` as a process of its own, against a panel or against a socket that only pretends to be one.</summary>
public sealed class AttachTests : IDisposable
{
    private const string Panel = """
        [values]
        name = ""
        [keys]
        play = { text = "name" }
        hold_play = { set = { name = "held" } }
        [[screen]]
        rows = ["one", "{{ name }}"]
        [[screen]]
        rows = ["two", "{{ name }}"]
        """;

    private const string Picture =
        """{"ok":true,"view":{"panel":"hall","module":{"controller":"X","pins":16},"rows":["ab"],"keys":["play"],"cursor":{"row":0},"""
        + "\"colors\":" + """{"glass":"#000000","off":"#111111","on":"#ffffff"},"dots":["1f040404040404000000000000000000"]}}""";

    private readonly RunningCommand _panel = new();
    private readonly RunningCommand _viewer = new();

    public AttachTests() => _viewer.Variables["CHARCONSOLE_SOCKET"] = _panel.Socket;

    public void Dispose()
    {
        _viewer.Dispose();
        _panel.Dispose();
    }

    [Fact]
    public void With_no_terminal_it_prints_each_frame_through_a_reload_and_says_when_the_panel_stops()
    {
        _panel.Run(Panel);
        _viewer.Start("attach");
        Eventually.Equal("|one             |\n|                |\n", () => _viewer.Output);
        _panel.Save("[display]\ncontroller = 'ws0010'\nsize = '8x1'\n[[screen]]\nrows = ['small']");
        Eventually.True(() => _viewer.Output.EndsWith("\n\n|small   |\n", StringComparison.Ordinal));

        Assert.Equal(0, _panel.Stop());
        Assert.Equal(0, _viewer.Wait());
        Assert.Equal("charconsole: the panel named tested has stopped\n", _viewer.Errors);
    }

    [Fact]
    public void Keys_reach_the_panel_and_q_leaves_it_running()
    {
        _panel.Run(Panel);
        OpenWindow();
        _viewer.Input.Write("+");
        Shows(" tested", "  two", "", " q quit   ←↑↓→ move");

        // F3, and later F2 before it. Its other spelling ends as the cursor's position does, which this terminal never reports.
        _viewer.Input.Write("\e[13~");
        Eventually.True(() => Screen().Contains("^C quit"));
        _viewer.Input.Write("Q q+");
        Eventually.True(() => Screen().Contains("Q q+"));
        _viewer.Input.Write("\r");
        Shows(" tested", "  two", "  Q q+", " q quit   ←↑↓→ move");
        _viewer.Input.Write("\e[12~\e[13~");
        Shows(" tested", "  two", "  held", " q quit   ←↑↓→ move");

        _viewer.Input.Write("q");
        Assert.Equal(0, _viewer.Wait());
        Assert.DoesNotContain("stopped", _viewer.Output);
        _panel.Shows("two", "held");
    }

    [Fact]
    public void When_the_panel_stops_the_terminal_is_given_back_before_that_is_said()
    {
        _panel.Run(Panel);
        OpenWindow();
        _panel.Stop();

        Assert.Equal(0, _viewer.Wait());
        Assert.Contains("\e[?1049l", _viewer.Output);
        Assert.EndsWith("charconsole: the panel named tested has stopped\r\n", _viewer.Output.Split("\e[?1049l")[^1]);
    }

    [Theory]
    [InlineData("\"view\"", "\"vista\"", "it has no \"view\"")]
    [InlineData("\"module\"", "\"other\"", "it has no \"module\"")]
    [InlineData("[\"ab\"]", "7", "its JSON fails at $.view.rows")]
    [InlineData("[\"ab\"]", "[]", "its rows are empty, or not all of one length")]
    [InlineData("[\"ab\"]", "[\"ab\",\"c\"]", "its rows are empty, or not all of one length")]
    [InlineData("[\"ab\"]", "[\"ab\",\"cd\"]", "its dots and its rows do not agree")]
    [InlineData("[\"ab\"]", "[null]", "a row is not printable text")]
    [InlineData("\"ab\"", "\"\\u001bc\"", "a row is not printable text")]
    [InlineData("\"ab\"", "\"\\u009bJ\"", "a row is not printable text")]
    [InlineData("\"ab\"", "\"\\ud800b\"", "its JSON fails at $.view.rows[0]")]
    [InlineData("1f04", "1f", "a cell's dots are not eight bytes from 00 to 1f")]
    [InlineData("1f04", "2004", "a cell's dots are not eight bytes from 00 to 1f")]
    [InlineData("1f04", "zz04", "a cell's dots are not eight bytes from 00 to 1f")]
    [InlineData("#ffffff", "white", "a colour is not #rrggbb")]
    [InlineData("\"row\":0", "\"row\":-1", "its cursor is off the glass")]
    [InlineData("\"pins\":16", "\"pins\":-1", "a module cannot have -1 pins")]
    [InlineData("\"play\"", "\"\"", "a key has no printable name")]
    public async Task A_malformed_picture_is_refused(string good, string bad, string cause)
    {
        var serving = Pretend(Picture.Replace(good, bad) + "\n");

        Assert.Equal((1, "", $"charconsole: the panel sent a malformed picture: {cause}\n"), _panel.Ask("attach"));
        await serving;
    }

    [Theory]
    [InlineData("", "the panel did not answer")]
    [InlineData("""{"ok":false,"error":"\"attach\" is not a command; choose from set, get"}""" + "\n",
        "the panel is run by an older charconsole, which has no attach; restart it with this one")]
    public async Task A_panel_that_sends_no_picture_is_an_error(string reply, string error)
    {
        var serving = Pretend(reply);

        Assert.Equal((1, "", $"charconsole: {error}\n"), _panel.Ask("attach"));
        await serving;
    }

    [Fact]
    public async Task A_line_without_an_end_is_refused_at_the_limit()
    {
        var serving = Pretend(new string(' ', 65_537));

        Assert.EndsWith("malformed picture: the message is past the limit of 64 KB\n", _panel.Ask("attach").Error);
        await serving;
    }

    [Fact]
    public async Task Escape_codes_are_dropped_and_half_a_last_line_is_only_the_stop()
    {
        var lost = Picture.Replace("\"hall\"", "\"\\u001b[2Jhall\",\"lost\":\"no \\u001b[31manswer\"");
        var serving = Pretend($"{lost}\n{Picture}\n{Picture[..50]}");
        _viewer.Start("attach");

        Assert.Equal(0, _viewer.Wait());
        Assert.Equal("|ab|\n", _viewer.Output);
        Assert.Equal(
            "The display is lost: no answer\nThe display is back.\ncharconsole: the panel named hall has stopped\n", _viewer.Errors);
        await serving;
    }

    private async Task Pretend(string reply)
    {
        Directory.CreateDirectory(_panel.Folder["run"]);
        using var server = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        server.Bind(new UnixDomainSocketEndPoint(_panel.Socket));
        server.Listen();
        using var client = new StreamReader(new NetworkStream(await server.AcceptAsync().ConfigureAwait(false), ownsSocket: true));
        Assert.Equal("""{"command":"attach"}""", client.ReadLine());
        client.BaseStream.Write(Encoding.UTF8.GetBytes(reply));
    }

    private void OpenWindow()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/script"), "It needs util-linux's script.");
        _viewer.Variables["COMMAND"] = RunningCommand.Assembly;
        _viewer.Variables["SHELL"] = "/bin/sh";
        _viewer.Variables["TERM"] = "xterm";
        _viewer.StartProgram("/usr/bin/script", "-qefc", "stty cols 20 rows 4; exec dotnet \"$COMMAND\" attach", "/dev/null");
        Shows(" tested", "  one", "", " q quit   ←↑↓→ move");
    }

    private void Shows(params string[] rows) => Eventually.Equal(string.Join('\n', rows), Screen);

    private string Screen()
    {
        var terminal = new TestPanel(options => options.Display = DisplayModel.Lcd2004);
        terminal.Panel.Terminal.Write(_viewer.Output);
        return string.Join('\n', terminal.Rows.Select(row => row.TrimEnd()));
    }
}
