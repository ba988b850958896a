using System.Net;
using System.Net.Sockets;
using System.Text;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>Real commands, files and a web server on the loopback address, with their intervals on a fake clock.</summary>
public sealed class SourceTests : IDisposable
{
    private readonly LiveToml _live = new();

    private Folder Folder => _live.Folder;

    private TestPanel Panel => _live.Panel;

    private string Fault => Panel.Status().SourceFaults.Single().Value;

    public void Dispose() => _live.Dispose();

    [Theory]
    [InlineData("command = 'echo \" hello \"'", "hello")]
    [InlineData("command = ['printf', '%s', '$HOME;{{ 1 | plus: 1 }}']", "$HOME;2")]
    [InlineData("command = 'echo {{ now }}'", "{{ now }}")]
    [InlineData("command = 'sleep 1000 & echo early'", "early")]
    [InlineData("command = 'cat'", "")]
    [InlineData("stream = 'echo 1; echo 2; printf 3'", "3")]
    [InlineData("stream = 'yes flood'", "flood")]
    [InlineData("file = '/proc/sys/kernel/ostype'", "Linux")]
    public void A_source_gives_its_output(string source, string shown)
    {
        Start(source, "{{ x }}");
        Eventually.Equal((shown, null), () => (Panel.Rows[0].TrimEnd(), Fault));
    }

    [Theory]
    [InlineData("command = 'echo no such pool >&2; exit 3'", "no such pool (exit 3)")]
    [InlineData("command = 'printf \"no such \" >&2; sleep 0.1; echo pool >&2; echo >&2; exit 3'", "no such pool (exit 3)")]
    [InlineData("command = ['no-such-program']", "no-such-program")]
    [InlineData("command = 'yes'", "its output is past the limit of 1 MB")]
    [InlineData("command = 'echo warm', type = 'number'", "its output is not a number")]
    [InlineData("stream = 'echo 1; exit 1'", "exit status 1")]
    [InlineData("stream = 'cat /dev/zero'", "a line is past the limit of 1 MB")]
    [InlineData("file = '/dev/zero'", "the file is past the limit of 1 MB")]
    [InlineData("file = 'missing'", "missing")]
    public void A_source_that_fails_is_nil_and_says_why(string source, string cause)
    {
        Start(source);
        Eventually.True(() => Fault?.Contains(cause) == true);
        Panel.Shows("nil");
    }

    [Fact]
    public void A_change_of_shape_is_nil_logged_once_and_recovers()
    {
        Folder.Write("data", """{"n": 1}""");
        Start("file = 'data'", "{% if x %}{{ x.n }}{% else %}down{% endif %}");
        Until("1");
        foreach (var (content, row) in new[] { ("<html>", "down"), ("<html>again", "down"), ("""{"n": 2}""", "2") })
        {
            Folder.Write("data", content);
            Until(row);
        }

        Assert.Equal(
            ["The value x is nil: its output is not JSON, and a template takes a field of it.", "The value x is back."], _live.Log.Lines);
    }

    [Fact]
    public void Columns_become_fields()
    {
        Start(
            "command = 'echo a 1 x; echo; echo b 22 y z', columns = ['name', 'n', 'rest']",
            "{{ x.size }} {{ x[1].n | plus: 1 }} {{ x.last.rest }}");
        Eventually.Equal("2 23 y z", () => Panel.Rows[0].TrimEnd());
    }

    [Fact]
    public void A_command_that_times_out_is_killed_with_its_orphans()
    {
        _live.Patience = TimeSpan.Zero;
        Start("command = '(sleep 1000 & echo $! >orphan); sleep 1000', timeout = '2s', every = '1h'");
        Eventually.True(() => File.ReadAllText(Folder["orphan"]).EndsWith('\n'));
        Panel.Shows("nil");
        Panel.Advance(Seconds(2));
        Eventually.Equal("timed out after 2s", () => Fault);
        var status = $"/proc/{File.ReadAllText(Folder["orphan"]).Trim()}/status";
        Eventually.True(() => !File.Exists(status) || File.ReadAllText(status).Contains("zombie"));
    }

    [Theory]
    [InlineData("200 OK", """{"n": 7}""", "7", null)]
    [InlineData("401 hunter2", "hunter2", "", "HTTP 401")]
    [InlineData("302 Found\r\nLocation: /elsewhere", "", "", "HTTP 302, a redirect that is not followed with a secret")]
    public async Task A_web_page_is_asked_with_its_secret_which_is_never_logged(string status, string body, string row, string fault)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        Folder.Write("token", "hunter2\n");
        _live.Patience = TimeSpan.Zero;
        Start(
            $"http = 'http://{server.LocalEndpoint}/s?a=1', headers = {{ Authorization = {{ file = 'token', prefix = 'Bearer ' }} }}, "
            + "query = { k = { file = 'token' } }",
            "{{ x.n }}");
        using var client = await server.AcceptSocketAsync(TestContext.Current.CancellationToken);
        var request = new byte[4096];
        Assert.Matches(
            @"^GET /s\?a=1&k=hunter2 (?s).*Authorization: Bearer hunter2\r", Encoding.ASCII.GetString(request, 0, client.Receive(request)));
        client.Send(Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\n\r\n{body}"));
        Eventually.Equal((row, fault), () => (Panel.Rows[0].TrimEnd(), Fault));
        Assert.DoesNotContain(_live.Log.Lines, line => line.Contains("hunter2"));
    }

    private void Start(string source, string template = "{{ x | default: 'nil' }}") =>
        _live.Run($"[values]\nx = {{ {source} }}\n[[screen]]\nrows = [\"{template}\"]");

    private void Until(string row) => Eventually.Equal(row, () =>
    {
        Panel.Advance(Ms(100));
        return Panel.Rows[0].TrimEnd();
    });
}
