using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using CharConsole.Control.Network;
using CharConsole.Control.Protocol;
using CharConsole.Service.Io;
using CharConsole.Service.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Tests.Cli;

/// <summary>A running TOML panel on an emulated board, with its control socket and its watch on the file.</summary>
public sealed class RunningTests : IDisposable
{
    private const string Panel = """
        [display]
        model = "lcd1602"
        bus = "pcf8574"
        [values]
        volume = { default = 40, save = true }
        name = "pi"
        pool = { command = "echo '{\"disks\": [5, {\"a.b\": 6}]}'" }
        up = { stream = "echo $$; sleep 1000" }
        down = { command = "exit 4", every = "1h" }
        [[screen]]
        rows = ["first"]
        [[screen]]
        name = "main"
        rows = ["{{ name }} {{ volume }}"]
        [menu]
        items = [{ label = "Greet", run = ["sh", "-c", "printf %s \"$0\" >said", "{{ name }}"] }]
        """;

    private readonly Sandbox _cli = new();
    private readonly RecordedLog _log = new();
    private readonly EmulatedBoard _board = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());
    private readonly IHost _host;

    public RunningTests()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton(new Computer(_board, true));
        builder.Services.AddCharConsole(options => options.StateDirectory = _cli.Folder["state"])
            .FromToml(_cli.Folder.Write("nas.toml", Panel))
            .WithControlSocket(SocketPath);
        _host = builder.Build();
        _host.Start();
    }

    private string SocketPath => _cli.Folder["run/nas.sock"];

    private string Settings => _cli.Folder["state/nas.settings.json"];

    public void Dispose()
    {
        _host.StopAsync().Wait();
        _host.Dispose();
        _cli.Dispose();
    }

    [Fact]
    public void A_setting_is_on_disk_when_set_returns()
    {
        Assert.Equal((0, "", ""), Run("set", "volume", "-5"));
        Assert.Equal(-5m, SettingsFile.Peek(Settings)["volume"]);
        Assert.Equal("-5\n", Run("get", "volume").Out);
        Run("key", "down");
        Shows("pi -5");
    }

    [Theory]
    [InlineData("set volume loud", "volume must be a number")]
    [InlineData("set volum 1", "volum is not a setting; did you mean volume?")]
    [InlineData("set up 1", "up cannot be set")]
    [InlineData("get nam", "did you mean name?")]
    [InlineData("get cpu.percnt", "did you mean percent?")]
    [InlineData("key jump", "jump is not a key")]
    [InlineData("notify hi --for soon", "soon is not a time")]
    public void A_bad_request_is_status_2_with_the_cause(string arguments, string message)
    {
        var (status, _, error) = Run(arguments.Split(' '));
        Assert.Equal(2, status);
        Assert.Contains(message, error);
    }

    [Theory]
    [InlineData("pool.disks[1]['a.b']", "6")]
    [InlineData("pool.disks.first", "5")]
    [InlineData("pool.disks.size", "2")]
    [InlineData("pool", """{"disks":[5,{"a.b":6}]}""")]
    [InlineData("pool.none.at[0].all", "")]
    public void Get_takes_a_path_as_a_template_does(string path, string value)
    {
        Eventually.True(() => Run("get", "pool").Out != "\n");
        Assert.Equal((0, value + "\n", ""), Run("get", path));
    }

    [Fact]
    public void A_value_never_becomes_shell_or_template_text()
    {
        const string Hostile = "@{{ now }}'$(id)";
        Run("set", "name", Hostile);
        Run("key", "down");
        Shows(Hostile);
        Run("key", "enter");
        Run("key", "enter");
        Eventually.Equal(Hostile, () => File.ReadAllText(_cli.Folder["said"]));
    }

    [Fact]
    public void Status_gives_the_display_the_sources_and_the_rows()
    {
        Run("notify", "Hello", "--for", "1h");
        Shows("     Hello");
        Eventually.True(() => Run("status").Out.Contains("source   up: ok\nsource   down: exit status 4\n|     Hello      |\n"));
        var status = JsonNode.Parse(Run("status", "--json").Out);
        Assert.Equal(("connected", "     Hello      "), ((string)status["display"]["state"], (string)status["rows"][0]));
        _board.Plugged = false;
        Run("key", "back");
        Eventually.True(() => Run("status").Out.Contains("address 0x27: lost\n         nothing answers"));
    }

    [Theory]
    [InlineData("rename")]
    [InlineData("in place")]
    [InlineData("delete and create")]
    public void Saving_applies_at_once_and_keeps_the_page_the_settings_and_unchanged_sources(string how)
    {
        Run("set", "name", "nas");
        Run("key", "down");
        Eventually.True(() => Run("get", "up").Out != "\n");
        var process = Run("get", "up").Out;
        Save(Panel.Replace("[[screen]]\nname", "[[screen]]\nrows = ['new']\n[[screen]]\nname").Replace("}} {{", "}}: {{"), how);
        Shows("nas: 40");
        Assert.Equal(process, Run("get", "up").Out);
        Assert.Empty(_board.Chip.Violations);
    }

    [Fact]
    public void A_bad_save_keeps_the_panel_and_says_why_until_a_good_one()
    {
        Save(Panel.Replace("first", "{{ nam }}"), "rename");
        Eventually.True(() => Run("status").Out.Contains("nas.toml:11:13: nam is not a known value; did you mean name?\n|first"));
        Save(Panel.Replace("first", "mended").Replace("bus =", "repair = false\nbus ="), "rename");
        Shows("mended");
        Assert.DoesNotContain("warning", Run("status").Out);
    }

    [Fact]
    public void The_socket_is_for_its_owner_and_group_and_is_not_stolen()
    {
        Assert.Equal((UnixFileMode)0b110_110_000, File.GetUnixFileMode(SocketPath));
        Assert.Null(SocketFile.Listen(SocketPath, _log));
        Assert.Null(SocketFile.Listen(_cli.Folder.Write("notes.txt", "mine"), _log));
        Assert.Equal(("pi\n", "mine"), (Run("get", "name").Out, File.ReadAllText(_cli.Folder["notes.txt"])));
    }

    [Fact]
    public void A_stale_socket_is_replaced_and_two_panels_need_a_name()
    {
        using var dead = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        dead.Bind(new UnixDomainSocketEndPoint(_cli.Folder["run/other.sock"]));
        Assert.Equal("pi\n", Run("get", "name").Out);
        var services = new ServiceCollection().AddTestPanel();
        services.AddCharConsole(panel => panel.AddSetting("name", "other")).WithControlSocket(_cli.Folder["run/other.sock"]);
        using var other = services.BuildServiceProvider();
        other.GetRequiredService<TestPanel>();
        Assert.Contains("choose one with --panel: nas, other", _cli.Run("get", "name").Error);
        Assert.Equal("other\n", _cli.Run("get", "name", "--panel", "other").Out);
        Assert.Equal(1, _cli.Run("status", "--panel", "third").Status);
    }

    [Fact]
    public void Silent_rude_and_oversized_clients_harm_nothing()
    {
        var silent = Enumerable.Range(0, 200).Select(_ => UnixSocket.Connect(SocketPath)).ToList();
        Assert.Contains("one line of JSON", Send("hello\n"));
        Assert.Contains("64 KB", Send(new string('x', Messages.MaxBytes + 1)));
        Assert.Equal("""{"ok":true,"value":"pi"}""", Send("{\"command\":\"get\",\"name\":\"name\"}\n"));
        silent.ForEach(client => client.Dispose());
    }

    [Fact]
    public void Any_message_gets_an_answer()
    {
        var random = new Random(3);
        string[] samples =
        [
            """{"command":"set","name":"name","value":"x"}""", """{"command":"get","name":"cpu.percent"}""", """{"command":"status"}""",
            """{"command":"notify","text":"é\ud83d\ude00","for":"1s","priority":2}""", """{"command":"key","key":"up"}""",
        ];
        for (var run = 0; run < 3000; run++)
        {
            var message = Fuzz.Mutate(Encoding.UTF8.GetBytes(samples[run % samples.Length]), random);
            var reply = JsonNode.Parse(Send([.. message, (byte)'\n']));
            Assert.Equal((bool)reply["ok"], string.IsNullOrEmpty((string)reply["error"]));
        }
    }

    private (int Status, string Out, string Error) Run(params string[] arguments) => _cli.Run([.. arguments, "--panel", "nas"]);

    private void Shows(string row) => Eventually.Equal(row, () => _board.Snapshot().Rows[0].TrimEnd());

    private string Send(string text) => Send(Encoding.UTF8.GetBytes(text));

    private string Send(byte[] bytes)
    {
        using var reader = new StreamReader(new NetworkStream(UnixSocket.Connect(SocketPath), ownsSocket: true));
        reader.BaseStream.Write(bytes);
        return reader.ReadLine();
    }

    private void Save(string text, string how)
    {
        if (how == "rename")
        {
            _cli.Folder.Write("nas.toml", text);
            return;
        }

        File.Delete(_cli.Folder[how == "in place" ? "none" : "nas.toml"]);
        File.WriteAllText(_cli.Folder["nas.toml"], text);
    }
}
