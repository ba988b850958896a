using System.Net;
using System.Net.Sockets;
using System.Text;
using CharConsole.Config;
using Microsoft.Extensions.Time.Testing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>Real commands, files and a web server on the loopback address, with their intervals on a fake clock.</summary>
public sealed class SourceTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly FakeTimeProvider _time = new();
    private readonly RecordedLog _log = new();
    private PanelFile _file;
    private TestPanel _panel;

    private string Fault => _file.Values.Sources.Single().Fault;

    public void Dispose()
    {
        _file.Values.Stop().Wait();
        _folder.Dispose();
    }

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
        Eventually.Equal((shown, null), () => (_panel.Rows[0].TrimEnd(), Fault));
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
        _panel.Shows("nil");
    }

    [Fact]
    public void A_change_of_shape_is_nil_logged_once_and_recovers()
    {
        _folder.Write("data", """{"n": 1}""");
        Start("file = 'data'", "{% if x %}{{ x.n }}{% else %}down{% endif %}");
        Until("1");
        foreach (var (content, row) in new[] { ("<html>", "down"), ("<html>again", "down"), ("""{"n": 2}""", "2") })
        {
            _folder.Write("data", content);
            Until(row);
        }

        Assert.Equal(
            ["The value x is nil: its output is not JSON, and a template takes a field of it.", "The value x is back."], _log.Lines);
    }

    [Fact]
    public void Columns_become_fields()
    {
        Start(
            "command = 'echo a 1 x; echo; echo b 22 y z', columns = ['name', 'n', 'rest']",
            "{{ x.size }} {{ x[1].n | plus: 1 }} {{ x.last.rest }}");
        Eventually.Equal("2 23 y z", () => _panel.Rows[0].TrimEnd());
    }

    [Fact]
    public void A_command_that_times_out_is_killed_with_its_orphans()
    {
        Start("command = '(sleep 1000 & echo $! >orphan); sleep 1000', timeout = '2s', every = '1h'");
        Eventually.True(() => File.ReadAllText(_folder["orphan"]).EndsWith('\n'));
        _panel.Shows("nil");
        _time.Advance(Seconds(2));
        Eventually.Equal("timed out after 2s", () => Fault);
        var status = $"/proc/{File.ReadAllText(_folder["orphan"]).Trim()}/status";
        Eventually.True(() => !File.Exists(status) || File.ReadAllText(status).Contains("zombie"));
    }

    [Fact]
    public async Task Restarts_back_off_and_a_long_run_resets_that()
    {
        Start("command = 'true'");
        var (clock, waits) = (new Waits(), 0);
        await Restarts.Run(() => Task.FromResult(clock.Run(++waits == 8 ? 60 : 0) && waits < 10), clock, CancellationToken.None);
        Assert.Equal([1, 2, 4, 8, 16, 30, 30, 1, 2], clock.Seconds);
    }

    [Theory]
    [InlineData("200 OK", """{"n": 7}""", "7", null)]
    [InlineData("401 hunter2", "hunter2", "", "HTTP 401")]
    [InlineData("302 Found\r\nLocation: /elsewhere", "", "", "HTTP 302, a redirect that is not followed with a secret")]
    public async Task A_web_page_is_asked_with_its_secret_which_is_never_logged(string status, string body, string row, string fault)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        _folder.Write("token", "hunter2\n");
        Start(
            $"http = 'http://{server.LocalEndpoint}/s?a=1', headers = {{ Authorization = {{ file = 'token', prefix = 'Bearer ' }} }}, query = {{ k = {{ file = 'token' }} }}",
            "{{ x.n }}");
        using var client = await server.AcceptSocketAsync(TestContext.Current.CancellationToken);
        var request = new byte[4096];
        Assert.Matches(
            @"^GET /s\?a=1&k=hunter2 (?s).*Authorization: Bearer hunter2\r", Encoding.ASCII.GetString(request, 0, client.Receive(request)));
        client.Send(Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\n\r\n{body}"));
        Eventually.Equal((row, fault), () => (_panel.Rows[0].TrimEnd(), Fault));
        Assert.DoesNotContain(_log.Lines, line => line.Contains("hunter2"));
    }

    private void Start(string source, string template = "{{ x | default: 'nil' }}")
    {
        _file = PanelFile.Parse(
            $"[display]\nmodel = 'lcd1602'\n[values]\nx = {{ {source} }}\n[[screen]]\nrows = [\"{template}\"]", _folder["test.toml"]);
        _panel = Toml.Run(_file);
        _file.Values.Start(new(_time, _log, () => { }));
    }

    private void Until(string row) => Eventually.Equal(row, () =>
    {
        _time.Advance(Ms(100));
        return _panel.Rows[0].TrimEnd();
    });

    // Records each wait, and ends it at once.
    private sealed class Waits : TimeProvider
    {
        private long _now;

        public List<double> Seconds { get; } = [];

        public override long TimestampFrequency => 1;

        public bool Run(int seconds) => (_now += seconds) >= 0;

        public override long GetTimestamp() => _now;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            Seconds.Add(dueTime.TotalSeconds);
            return System.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
