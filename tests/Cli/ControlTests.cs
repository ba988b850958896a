using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CharConsole.Tests.Cli;

/// <summary>The control socket of a panel that runs as a process of its own, and the commands that use it.</summary>
public sealed class ControlTests : IDisposable
{
    private const string Panel = """
        [values]
        fan = false
        volume = { default = 40, save = true }
        none = { command = "exit 3", every = "1h" }
        [[screen]]
        rows = ["{{ fan }} {{ volume }}"]
        """;

    private readonly RunningCommand _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void Each_message_of_the_manual_has_its_reply()
    {
        (string Message, string Reply)[] exchanges =
        [
            ("""{"command":"set","name":"volume","value":"41"}""", """{"ok":true}"""),
            ("""{"command":"get","name":"volume"}""", """{"ok":true,"value":"41"}"""),
            ("""{"command":"get","name":"none"}""", """{"ok":true}"""),
            ("""{"command":"flush"}""", """{"ok":true}"""),
            ("""{"command":"key","key":"DOWN"}""", """{"ok":true}"""),
            ("""{"command":"notify","text":"high","for":"1h","priority":1}""", """{"ok":true}"""),
            ("""{"command":"notify","text":"low","for":"1h"}""", """{"ok":true}"""),
            ("""{"command":"set","name":"fan"}""", """{"ok":false,"error":"the message needs \"value\""}"""),
            ("""{"command":"staus"}""", """{"ok":false,"error":"\"staus\" is not a command; did you mean status?"}"""),
            ("""{"command":7}""",
                """{"ok":false,"error":"a message is one line of JSON, such as {\"command\":\"status\"}; this one fails at $.command"}"""),
            ("""{"command":"flush"}""".PadLeft(65_536), """{"ok":true}"""),
        ];
        _panel.Run(Panel);

        Assert.All(exchanges, exchange => Assert.Equal(exchange.Reply, Send(exchange.Message)));
        _panel.Shows("      high");
        _panel.Ask("key", "back");
        _panel.Shows("      low");
    }

    [Fact]
    public void Status_describes_a_preview_and_a_setting_that_cannot_be_saved_is_a_warning()
    {
        Directory.CreateDirectory(_panel.Folder["state/tested.settings.json.new"]);
        _panel.Run(Panel);
        Eventually.Equal(
            """
            panel    tested (tested.toml)
            display  HD44780 16x2: preview
            writes   N
            repairs  0
            source   none: exit status 3
            |false 40        |
            |                |

            """,
            () => Regex.Replace(_panel.Ask("status").Out, @"(?<=writes   )[1-9]\d*", "N"));
        var json = JsonNode.Parse(_panel.Ask("status", "--json").Out);
        Assert.Equal("""{"state":"preview","model":"HD44780 16x2","lit":true}""", json["display"].ToJsonString());
        Assert.Equal("""{"none":{"ok":false,"error":"exit status 3"}}""", json["sources"].ToJsonString());

        var (status, _, warning) = _panel.Ask("set", "volume", "5");
        Assert.Equal(0, status);
        Assert.StartsWith("charconsole: volume is set, but not saved: ", warning);
        Assert.Contains("\nwarning  settings are not saved: ", _panel.Ask("status").Out);
        Assert.Equal((0, "", ""), _panel.Ask("set", "fan", "yes"));
        _panel.Shows("true 5");
    }

    [Fact]
    public void With_no_panel_a_command_fails_and_says_where_it_looked()
    {
        var (status, output, error) = _panel.Ask("status");

        Assert.Equal((1, ""), (status, output));
        Assert.StartsWith("charconsole: no panel named tested is running; looked in run and ", error);
    }

    [Fact]
    public void A_socket_that_is_named_is_the_only_place_to_look()
    {
        _panel.Start("get", "volume");

        Assert.Equal(1, _panel.Wait());
        Assert.Equal("charconsole: no panel is running; looked in run/tested.sock\n", _panel.Errors);
    }

    [Fact]
    public void A_message_past_the_limit_is_refused_before_it_is_sent() =>
        Assert.Equal((2, "", "charconsole: the message is past the limit of 64 KB\n"), _panel.Ask("notify", new string('x', 70_000)));

    [Theory]
    [InlineData("", 1, "charconsole: the panel did not answer\n")]
    [InlineData("null\n", 1, "charconsole: the panel did not answer\n")]
    [InlineData("{\"ok\":false}\n", 2, "charconsole: the panel refused\n")]
    [InlineData("{\"ok\":true}\n", 0, "")]
    public async Task A_notification_is_one_line_and_the_reply_decides_the_status(string reply, int status, string error)
    {
        var stop = TestContext.Current.CancellationToken;
        Directory.CreateDirectory(_panel.Folder["run"]);
        using var server = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        server.Bind(new UnixDomainSocketEndPoint(_panel.Socket));
        server.Listen();

        var asking = Task.Run(() => _panel.Ask("notify", "Done", "--for", "5s", "--priority", "2"), stop);
        using (var client = new StreamReader(new NetworkStream(await server.AcceptAsync(stop), ownsSocket: true)))
        {
            Assert.Equal("""{"command":"notify","text":"Done","for":"5s","priority":2}""", await client.ReadLineAsync(stop));
            client.BaseStream.Write(Encoding.UTF8.GetBytes(reply));
        }

        Assert.Equal((status, "", error), await asking);
    }

    private string Send(string message)
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        socket.Connect(new UnixDomainSocketEndPoint(_panel.Socket));
        using var reader = new StreamReader(new NetworkStream(socket));
        reader.BaseStream.Write(Encoding.UTF8.GetBytes(message + "\n"));
        return reader.ReadToEnd().TrimEnd('\n');
    }
}
