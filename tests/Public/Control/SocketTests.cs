using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Tests.Control;

/// <summary>When and where a control socket opens, and how it closes.</summary>
public sealed class SocketTests : IDisposable
{
    private const string Attach = """{"command":"attach"}""";
    private const string GetName = """{"command":"get","name":"name"}""";

    private readonly Folder _folder = new();

    // No other class of this project has a socket at the default path, and the tests of one class do not overlap.
    private readonly Dictionary<string, string> _variables = [];

    public SocketTests()
    {
        SetVariable("CHARCONSOLE_SOCKET", null);
        SetVariable("RUNTIME_DIRECTORY", _folder["run"]);
    }

    private string Path => _folder["run/hall.sock"];

    public void Dispose()
    {
        foreach (var (name, value) in _variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        _folder.Dispose();
    }

    [Fact]
    public async Task Each_panel_of_a_host_has_a_socket_of_its_name_for_its_owner_and_group_until_the_stop()
    {
        using var host = new RunningHost(builder =>
        {
            builder.Services.AddCharConsole().WithControlSocket().Configure(Describe);
            builder.Services.AddCharConsole("rear").WithControlSocket().Configure(panel => Describe(panel, panel.Name));
        });
        Assert.Equal("""{"ok":true,"value":"hall"}""", SocketClient.Ask(Path, GetName));
        Assert.Equal("""{"ok":true,"value":"rear"}""", SocketClient.Ask(_folder["run/rear.sock"], GetName));
        Assert.Equal((UnixFileMode)0b110_110_000, File.GetUnixFileMode(Path));

        await host.StopAsync();
        Assert.Empty(Directory.GetFileSystemEntries(_folder["run"]));
    }

    [Fact]
    public void A_second_panel_of_one_name_runs_without_a_socket_and_says_why()
    {
        using var first = new RunningHost(builder => builder.Services.AddCharConsole(Describe).WithControlSocket());
        using (var second = new RunningHost(builder => builder.Services.AddCharConsole(Describe).WithControlSocket()))
        {
            second.Shows("hall", "");
            Eventually.True(() => second.Log.Lines.Any(line => line.Contains("hall.sock: another panel is already listening there.")));
        }

        Assert.Equal("""{"ok":true,"value":"hall"}""", SocketClient.Ask(Path, GetName));
    }

    [Fact]
    public async Task A_test_panel_has_no_socket_even_in_a_host()
    {
        using var host = new RunningHost(builder => builder.Services.AddCharConsole(Describe).WithControlSocket().Services.AddTestPanel());
        host.Services.GetRequiredService<TestPanel>().Shows("hall");
        Assert.False(Directory.Exists(_folder["run"]));
        await host.StopAsync();
    }

    [Fact]
    public void A_test_panel_that_is_given_a_path_has_a_socket_without_a_host()
    {
        var services = new ServiceCollection();
        services.AddTestPanel().AddCharConsole(Describe).WithControlSocket(Path);
        using (var provider = services.BuildServiceProvider())
        {
            var panel = provider.GetRequiredService<TestPanel>();
            var reply = SocketClient.Ask(Path, """{"command":"set","name":"name","value":"new"}""");
            Assert.Equal("""{"ok":true}""", reply);
            panel.Shows("new");
        }

        Assert.False(File.Exists(Path));
    }

    [Theory]
    [InlineData("in order")]
    [InlineData("reversed")]
    [InlineData("all at once")]
    [InlineData("out of time")]
    public async Task At_the_stop_each_waiting_change_gets_its_reply_and_a_viewer_the_farewell(string how)
    {
        using var host = new RunningHost(builder =>
        {
            builder.Services.AddCharConsole(panel =>
            {
                Describe(panel);
                var slow = panel.AddSetting("slow", 0, new() { Apply = (_, stop) => Hang(how == "out of time" ? default : stop) });
                panel.Screens = [new Screen(new Row(() => $"{slow.Value}"))];
                panel.Farewell = new Screen("Bye");
            }).WithControlSocket();
            builder.Services.Configure<HostOptions>(options =>
            {
                options.ServicesStopConcurrently = how == "all at once";
                options.ShutdownTimeout = Seconds(how == "out of time" ? 0.5 : 30);
            });
            if (how == "reversed")
            {
                var first = builder.Services.First(service => service.ServiceType == typeof(IHostedService));
                builder.Services.Remove(first);
                builder.Services.Add(first);
            }
        });
        using var viewer = new SocketClient(Path, Attach);
        using var running = new SocketClient(Path, """{"command":"set","name":"slow","value":"1"}""");
        viewer.ReadUntil("\"rows\":[\"1 ");
        using var waiting = new SocketClient(Path, """{"command":"set","name":"slow","value":"2"}""");
        viewer.ReadUntil("\"rows\":[\"2 ");

        await host.StopAsync();
        Assert.Equal("""{"ok":false,"error":"slow failed, and is as it was: cancelled"}""", running.ReadLine());
        Assert.Equal("""{"ok":false,"error":"slow failed, and is as it was: cancelled"}""", waiting.ReadLine());
        viewer.ReadUntil("\"rows\":[\"Bye ");
        Assert.Null(viewer.ReadLine());
    }

    [Fact]
    public void A_ninth_viewer_is_refused_until_another_leaves()
    {
        using var host = new RunningHost(builder => builder.Services.AddCharConsole(Describe).WithControlSocket());
        var viewers = Enumerable.Range(0, 8).Select(_ => new SocketClient(Path, Attach)).ToList();
        Assert.All(viewers, viewer => Assert.StartsWith("""{"ok":true,"view":{"panel":"hall",""", viewer.ReadLine()));
        Assert.Equal("""{"ok":false,"error":"the panel already has 8 viewers, which is the limit"}""", SocketClient.Ask(Path, Attach));

        viewers[0].Dispose();
        Eventually.True(() => SocketClient.Ask(Path, Attach).Contains("\"view\""));
        viewers.ForEach(viewer => viewer.Dispose());
    }

    private static Task Hang(CancellationToken stop) => Task.Delay(Timeout.Infinite, stop);

    private static void Describe(PanelOptions panel) => Describe(panel, "hall");

    private static void Describe(PanelOptions panel, string name)
    {
        panel.Name = name;
        panel.CustomDisplay = new Blackboard();
        var setting = panel.AddSetting("name", name);
        panel.Screens = [new Screen(new Row(() => setting.Value))];
    }

    private void SetVariable(string name, string value)
    {
        _variables[name] = Environment.GetEnvironmentVariable(name);
        Environment.SetEnvironmentVariable(name, value);
    }
}
