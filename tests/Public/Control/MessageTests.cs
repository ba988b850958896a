using System.Net.Sockets;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace CharConsole.Tests.Control;

/// <summary>The control socket's messages, sent to a C# panel through a raw socket.</summary>
public sealed class MessageTests : IDisposable
{
    private readonly Folder _folder = new();
    private readonly Channel<string> _results = Channel.CreateUnbounded<string>();
    private readonly RunningHost _host;
    private string _warning;

    public MessageTests() => _host = new(builder => builder.Services.AddCharConsole(Describe).WithControlSocket(Path));

    private string Path => _folder["run/radio.sock"];

    public void Dispose()
    {
        _host.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("""{"command":"get","name":"volume"}""", """{"ok":true,"value":"40"}""")]
    [InlineData("""{"command":"get","name":"stations[1]"}""", """{"ok":true,"value":"Jazz"}""")]
    [InlineData("""{"command":"get","name":"stations"}""", """{"ok":true,"value":"[\"News\",\"Jazz\"]"}""")]
    [InlineData("""{"command":"get","name":"stations[7]"}""", """{"ok":true}""")]
    [InlineData("""{"command":"get","name":"stations[1].first"}""", """{"ok":true,"value":"J"}""")]
    [InlineData("""{"command":"get","name":"stations[1].last"}""", """{"ok":true,"value":"z"}""")]
    [InlineData("""{"command":"flush"}""", """{"ok":true}""")]
    [InlineData("""{"command":"key","key":"unheard_of"}""", """{"ok":true}""")]
    public void A_message_has_its_reply(string message, string reply) => Assert.Equal(reply, Ask(message));

    [Theory]
    [InlineData("""{"command":"set","name":"volume","value":"101"}""", "volume must be at most 100")]
    [InlineData("""{"command":"set","name":"volum","value":"1"}""", "volum is not a setting; did you mean volume?")]
    [InlineData("""{"command":"set","name":"stations","value":"1"}""", "stations cannot be set; only a value with a default can")]
    [InlineData("""{"command":"set","name":"volume"}""", "the message needs \"value\"")]
    [InlineData("""{"command":"get","name":"volum"}""", "volum is not a known value; did you mean volume?")]
    [InlineData("""{"command":"get","name":"password"}""", "password is secret")]
    [InlineData("""{"command":"get","name":"password.size"}""", "password.size is secret")]
    [InlineData("""{"command":"get","name":"broken"}""", "**** was refused")]
    [InlineData("""{"command":"key","key":""}""", "a key's name cannot be empty")]
    [InlineData("""{"command":"notify","text":"Hi","for":"50d"}""",
        "50d is not a time of up to 49d; give a number and a unit, such as \"300ms\", \"5s\", \"10m\" or \"1h\"")]
    [InlineData("""{"command":"staus"}""", "\"staus\" is not a command; did you mean status?")]
    [InlineData("""{"command":7}""", "a message is one line of JSON, such as {\"command\":\"status\"}; this one fails at $.command")]
    public void A_message_that_cannot_be_obeyed_is_told_why(string message, string error)
    {
        var reply = JsonNode.Parse(Ask(message));
        Assert.Equal((false, error), ((bool)reply["ok"], (string)reply["error"]));
    }

    [Fact]
    public void A_line_may_be_64_KB_long_and_may_end_with_the_clients_half_of_the_connection()
    {
        Assert.Equal("""{"ok":true}""", Ask("""{"command":"flush"}""".PadLeft(65_536)));

        using var endless = new SocketClient(Path);
        endless.Socket.Send(new byte[65_537]);
        Assert.Equal("""{"ok":false,"error":"the message is past the limit of 64 KB"}""", endless.ReadLine());

        using var brief = new SocketClient(Path);
        brief.Socket.Send("""{"command":"get","name":"volume"}"""u8);
        brief.Socket.Shutdown(SocketShutdown.Send);
        Assert.Equal("""{"ok":true,"value":"40"}""", brief.ReadLine());
    }

    [Fact]
    public async Task A_key_and_a_notification_are_on_the_glass_when_they_are_answered()
    {
        Ask("""{"command":"key","key":"down"}""");
        Assert.Equal("Second          ", (await _host.Panel.GetStatusAsync()).Rows[0]);

        Ask("""{"command":"notify","text":"\u001b[31mDone","for":"1h"}""");
        Assert.Equal("      Done      ", (await _host.Panel.GetStatusAsync()).Rows[0]);
    }

    [Fact]
    public void The_status_has_no_file_and_has_what_the_description_adds()
    {
        _warning = "the aerial is loose";
        var status = JsonNode.Parse(Ask("""{"command":"status"}"""))["status"].AsObject();
        Assert.Equal(
            ["panel", "display", "writes", "repairs", "sources", "inputs", "warnings", "rows", "light", "broker"],
            status.Select(field => field.Key));
        Assert.Equal("radio", (string)status["panel"]);
        Assert.Equal("""["the aerial is loose"]""", status["warnings"].ToJsonString());
        Assert.Equal("""{"url":"mqtt://hub","topic":"radio","ok":false,"error":"refused"}""", status["broker"].ToJsonString());
        Assert.Equal("""["40 a            ","                "]""", status["rows"].ToJsonString());
    }

    [Fact]
    public void A_saved_setting_is_on_disk_when_set_is_answered()
    {
        Assert.Equal("""{"ok":true}""", Ask("""{"command":"set","name":"volume","value":"55"}"""));
        Assert.Equal(55, (int)JsonNode.Parse(File.ReadAllText(_folder["state/radio.settings.json"]))["settings"]["volume"]);
    }

    [Fact]
    public void A_setting_that_cannot_be_saved_is_applied_with_a_warning()
    {
        Directory.CreateDirectory(_folder["state/radio.settings.json.new"]);
        var reply = JsonNode.Parse(Ask("""{"command":"set","name":"volume","value":"55"}"""));
        Assert.Null(reply["outcome"]);
        Assert.StartsWith("volume is set, but not saved: ", (string)reply["warning"]);
        Assert.Contains("settings are not saved: ", Ask("""{"command":"status"}"""));
    }

    [Fact]
    public void Each_of_three_overlapping_changes_is_told_its_own_end()
    {
        using var failing = Tune("b");
        using var replaced = Tune("c");
        using var applied = Tune("d");
        Assert.Equal(
            """{"ok":true,"warning":"a newer change of station replaced this one before it was applied","outcome":"replaced"}""",
            replaced.ReadLine());

        _results.Writer.TryWrite("no signal");
        Assert.Equal("""{"ok":false,"error":"station failed, and is as it was: no signal"}""", failing.ReadLine());

        _results.Writer.TryWrite(null);
        Assert.Equal("""{"ok":true}""", applied.ReadLine());
    }

    [Fact]
    public void A_change_that_is_still_running_after_8_s_is_pending()
    {
        using var client = Tune("b");
        _host.Time.Advance(Seconds(7.9));
        Assert.False(client.Socket.Poll(Seconds(0.1), SelectMode.SelectRead));
        _host.Time.Advance(Seconds(0.1));
        Assert.Equal("""{"ok":true,"warning":"station is set, and is still being applied","outcome":"pending"}""", client.ReadLine());
    }

    [Fact]
    public void Silent_clients_push_out_each_other_and_not_one_that_waits_for_its_reply()
    {
        using var waiting = Tune("b");
        var silent = Enumerable.Range(0, 128).Select(_ => new SocketClient(Path)).ToList();
        Assert.Null(silent[0].ReadLine());

        _results.Writer.TryWrite(null);
        Assert.Equal("""{"ok":true}""", waiting.ReadLine());
        silent.ForEach(client => client.Dispose());
    }

    private void Describe(PanelOptions panel)
    {
        panel.Name = "radio";
        panel.CustomDisplay = new Blackboard();
        panel.StateDirectory = _folder["state"];
        var volume = panel.AddSetting("volume", 40, new() { Max = 100, IsSaved = true });
        var station = panel.AddSetting("station", "a", new() { Apply = ApplyStation });
        panel.AddSetting("password", "hunter22", new() { IsSecret = true });
        panel.AddValue("stations", () => new List<string> { "News", "Jazz" });
        panel.AddValue<string>("broken", () => throw new ArgumentException("hunter22 was refused"));
        panel.Warnings["aerial"] = () => _warning;
        panel.Connections["broker"] = () => new("mqtt://hub", "radio", "refused");
        panel.Screens = [new Screen(new Row(() => $"{volume.Value} {station.Value}")), new Screen("Second")];
    }

    // Each change waits for the test to give it a failure, or null for success.
    private async Task ApplyStation(string station, CancellationToken stop)
    {
        if (await _results.Reader.ReadAsync(stop) is { } failure)
        {
            throw new PanelException(failure);
        }
    }

    // Returns once the panel has taken the change.
    private SocketClient Tune(string station)
    {
        var client = new SocketClient(Path, $$"""{"command":"set","name":"station","value":"{{station}}"}""");
        _host.Shows($"40 {station}", "");
        return client;
    }

    private string Ask(string message) => SocketClient.Ask(Path, message);
}
