using System.Net;
using System.Net.Sockets;
using System.Text;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>How sources and actions come and go, with real commands and a web server on the loopback address.</summary>
public sealed class OutsideTests : IDisposable
{
    private readonly LiveToml _live = new() { Patience = TimeSpan.Zero };
    private readonly TcpListener _server = new(IPAddress.Loopback, 0);

    private Folder Folder => _live.Folder;

    private TestPanel Panel => _live.Panel;

    private string Fault => Panel.Status().SourceFaults.Single().Value;

    public void Dispose()
    {
        _live.Dispose();
        _server.Dispose();
    }

    [Fact]
    public void A_source_that_recovers_with_its_old_output_is_back_and_each_change_is_announced_once()
    {
        Folder.Write("data", "same");
        Start("file = 'data', every = '1s', timeout = '40d'");
        Until("same");
        var changes = 0;
        Panel.Panel.Values.Changed += () => changes++;
        File.Delete(Folder["data"]);
        Until("nil");
        Folder.Write("data", "same");
        Until("same");

        Assert.Equal(2, changes);
        Assert.Null(Fault);
        Assert.Equal(["The value x is back."], _live.Log.Lines.Skip(1));
    }

    [Theory]
    [InlineData("007", "type = 'text'", "{% if x == 7 %}number{% else %}text{% endif %}", "text")]
    [InlineData("false", "type = 'json'", "{% if x == false %}no{% endif %}", "no")]
    [InlineData("plain", "type = 'text'", "{{ x }}{{ x.field }}", "plain")]
    [InlineData("plain", "every = '1s'", "{{ x.size }}", "5")]
    [InlineData("[7]", "every = '1s'", "{{ x[0] }}", "7")]
    [InlineData("a b\tc d", "columns = ['one', 'two']", "{{ x[0].two }}/{{ x[0].one }}", "c d/a b")]
    public void Output_is_read_as_its_type_says(string output, string keys, string template, string row)
    {
        Folder.Write("data", output);
        Start($"file = 'data', {keys}", template);

        Shows(row);
    }

    [Fact]
    public void A_file_may_be_UTF_16()
    {
        File.WriteAllText(Folder["data"], "21°C", Encoding.Unicode);
        Start("file = 'data'");

        Shows("21°C");
    }

    [Theory]
    [InlineData("command = 'head -c 1048576 /dev/zero | tr -c x x'", "1048576")]
    [InlineData("stream = 'head -c 40000 /dev/zero | tr -c x x; echo; exec sleep 1000'", "40000")]
    [InlineData("stream = 'printf \"a\\nbb\\nccc\\ndd\"; exec sleep 1000'", "3")]
    [InlineData("stream = 'printf \"a\\nbb\"; sleep 0.1; printf \"bbb\\n\"; exec sleep 1000'", "5")]
    [InlineData("stream = 'printf aaaa; sleep 0.1; printf \"a\\nbb\\n\"; exec sleep 1000'", "2")]
    public void Output_that_comes_in_pieces_is_put_together(string source, string length)
    {
        Start(source, "{{ x.size }}");

        Shows(length);
    }

    [Theory]
    [InlineData("command = 'echo text', type = 'json'", "its output is not JSON")]
    [InlineData("command = 'printf \"first\\n\\tlast\\n\\n\" >&2; exit 1'", "last (exit 1)")]
    [InlineData("command = 'echo setsid: mine >&2; exit 125'", "setsid: mine (exit 125)")]
    [InlineData("command = 'echo setsid: denied >&2; exit 126'", "denied (exit 126)")]
    public void A_failure_gives_its_cause(string source, string cause)
    {
        Start(source);

        Eventually.Equal(cause, () => Fault);
    }

    [Fact]
    public void A_stream_that_ends_is_started_again()
    {
        Start("stream = 'test -e ran && echo again || echo once; touch ran'");
        Shows("once");

        Until("again");
        Assert.Empty(_live.Log.Lines);
    }

    [Fact]
    public void A_stream_that_falls_silent_is_nil()
    {
        Start("stream = 'test -e ran || echo alive; touch ran; exec sleep 1000', timeout = '3s'");
        Shows("alive");
        Eventually.True(() => File.Exists(Folder["ran"]));

        Eventually.True(() =>
        {
            Panel.Advance(Seconds(Fault is null ? 3 : 0));
            return Fault == "timed out after 3s";
        });
        Panel.Shows("nil");
    }

    [Fact]
    public void A_console_that_fails_is_started_again_and_one_that_ends_well_is_back()
    {
        Run("[[screen]]\nconsole.command = 'test -e ran || { touch ran; exit 3; }; printf good'");
        Eventually.Equal("exit status 3", () => Fault);
        Until("good");

        // The picture comes before the exit, which the panel sees only in a later frame.
        Eventually.True(() => Fault is null);
        Eventually.Equal(
            ["The value console 1 has failed: exit status 3.", "The value console 1 is back."], () => _live.Log.Lines);
    }

    [Fact]
    public void A_pty_replaces_a_stale_link_and_is_for_its_user_and_group()
    {
        File.CreateSymbolicLink(Folder["lcd"], "/dev/pts/99999");
        Run("[[screen]]\nconsole.pty = 'lcd'");
        Eventually.Equal(null, () => Fault);

        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite, File.GetUnixFileMode(Folder["lcd"]));
    }

    [Fact]
    public void An_edit_gives_its_command_the_value_and_what_that_starts_goes_on()
    {
        Run("""
            [values]
            fan = false
            [[menu.items]]
            label = "Fan"
            toggle = "fan"
            run = "(timeout 30 sh -c 'until [ -e go ]; do sleep 0.01; done'; echo $VALUE >said) &"
            """);
        Panel.Press(Key.Enter);
        Shows(">Fan          On");
        Folder.Write("go", "");

        Eventually.Equal("true\n", () => File.ReadAllText(Folder["said"]));
    }

    [Fact]
    public void An_action_that_fails_shows_its_complaint()
    {
        Run("[menu]\nitems = [{ label = 'Eject', run = 'echo busy >&2; exit 1' }]");
        Panel.Press(Key.Enter);

        Shows("  Eject failed");
        Assert.Equal(" busy (exit 1)  ", Panel.Rows[1]);
    }

    [Fact]
    public async Task A_request_without_a_secret_follows_a_redirect_keeps_no_cookie_and_reads_the_charset()
    {
        Start($"{Http()}, query = {{ q = 'a b&c' }}, headers = {{ Accept = 'text/plain' }}");

        var first = await Answer("302 Found\r\nLocation: /moved\r\nSet-Cookie: a=1", "");
        var second = await Answer("200 OK\r\nContent-Type: text/plain; charset=\"ISO-8859-1\"", "21°C");
        Shows("21°C");
        Assert.StartsWith("GET /?q=a%20b%26c HTTP/1.1\r\n", first);
        Assert.Contains("\r\nAccept: text/plain\r\nUser-Agent: charconsole\r\n", first);
        Assert.StartsWith("GET /moved ", second);
        Assert.DoesNotContain("Cookie", second);
    }

    [Theory]
    [InlineData("400 Bad Request", 0, "HTTP 400")]
    [InlineData("nonsense", 0, "127.0.0.1 gave no valid HTTP response")]
    [InlineData("200 OK", (1 << 20) + 1, "the body is past the limit of 1 MB")]
    public async Task A_bad_response_is_nil_and_says_why(string status, int length, string cause)
    {
        Start(Http());
        await Answer(status, new string('x', length));

        Eventually.Equal(cause, () => Fault);
    }

    [Fact]
    public async Task A_secret_may_come_from_the_environment_and_the_user_agent_may_be_the_files()
    {
        Environment.SetEnvironmentVariable("CHARCONSOLE_TEST_TOKEN", "hunter2");
        Start($"{Http()}, headers = {{ Key = {{ env = 'CHARCONSOLE_TEST_TOKEN' }}, User-Agent = 'mine' }}");

        Assert.Contains("\r\nKey: hunter2\r\nUser-Agent: mine\r\n", await Answer("301 Moved\r\nLocation: /moved", ""));
        Eventually.Equal("HTTP 301, a redirect that is not followed with a secret", () => Fault);
    }

    [Theory]
    [InlineData("{ env = 'CHARCONSOLE_TEST_UNSET' }", "the environment variable CHARCONSOLE_TEST_UNSET is not set")]
    [InlineData("\"a\\nb\"", "Key has a line break or another control character")]
    public void A_header_that_cannot_be_made_stops_the_request(string header, string cause)
    {
        Start($"{Http()}, headers.Key = {header}");

        Eventually.Equal(cause, () => Fault);
        Assert.False(_server.Pending());
    }

    private string Http()
    {
        _server.Start();
        return $"http = 'http://{_server.LocalEndpoint}/'";
    }

    // Returns the request.
    private async Task<string> Answer(string status, string body)
    {
        using var limit = new CancellationTokenSource(Seconds(30));
        using var client = await _server.AcceptSocketAsync(limit.Token);
        var request = new byte[4096];
        var length = await client.ReceiveAsync(request, limit.Token);
        client.Send(Encoding.Latin1.GetBytes($"HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n{body}"));
        return Encoding.ASCII.GetString(request, 0, length);
    }

    private void Start(string source, string template = "{{ x | default: 'nil' }}") =>
        Run($"[values]\nx = {{ {source} }}\n[[screen]]\nrows = [\"{template}\"]");

    private void Run(string text) => _live.Run(text);

    private void Shows(string row) => Eventually.Equal(row, () => Panel.Rows[0].TrimEnd());

    private void Until(string row) => Eventually.Equal(row, () =>
    {
        Panel.Advance(Seconds(1));
        return Panel.Rows[0].TrimEnd();
    });
}
