using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using CharConsole.Control.Protocol;
using CharConsole.Control.Viewing;
using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Tests.Cli;

/// <summary>The panel's side of `attach`, on emulated hardware.</summary>
public sealed class ViewerTests : IDisposable
{
    private const string File = """
        [display]
        controller = "hd44780"
        size = "8x1"
        bus = "pcf8574"
        repair = "100ms"
        farewell = ["Bye"]
        [values]
        name = "T"
        [keys]
        play = { text = "name" }
        [[screen]]
        rows = ["{{ name }}"]
        """;

    private readonly Sandbox _cli = new();
    private readonly EmulatedBoard _board = new(new(new DisplayModel(ControllerChip.Hd44780, 8, 1)), new Pcf8574Bus());
    private readonly List<IDisposable> _clients = [];
    private readonly IHost _host;
    private readonly Panel _panel;

    public ViewerTests()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton(new Computer(_board, true));
        builder.Services.AddCharConsole(options => options.StateDirectory = _cli.Folder["state"])
            .FromToml(_cli.Folder.Write("hall.toml", File))
            .WithControlSocket(_cli.Folder["run/hall.sock"]);
        _host = builder.Build();
        _host.Start();
        _panel = _host.Services.GetRequiredService<Panel>();
    }

    public void Dispose()
    {
        _clients.ForEach(client => client.Dispose());
        _host.StopAsync().Wait();
        _host.Dispose();
        _cli.Dispose();
    }

    [Fact]
    public void The_first_line_is_the_picture_on_show()
    {
        var line = JsonNode.Parse(Attach().ReadLine());
        Assert.Equal(["writes", "microseconds"], line["view"]["last_frame"].AsObject().Select(field => field.Key));
        line["view"].AsObject().Remove("last_frame");

        Assert.Equal(
            """{"ok":true,"view":{"panel":"hall","module":{"controller":"HD44780","pins":16,"row_gaps":true,"tall":false},"""
            + "\"colors\":" + """{"glass":"#9cc422","off":"#8fb620","on":"#1c2a0c"},"rows":["T       "],"""
            + $"\"dots\":[\"1f04040404040400{new string('0', 7 * 16)}\"],"
            + "\"typing\":false,\"keys\":[\"play\"]}}",
            line.ToJsonString());
    }

    [Fact]
    public void Each_viewer_is_told_of_a_change_and_of_an_editor_that_takes_text()
    {
        StreamReader[] viewers = [Attach(), Attach()];
        Run("set", "name", "new");
        Assert.All(viewers, viewer => Await(viewer, "\"rows\":[\"new     \"]"));

        Run("key", "play");
        Assert.All(viewers, viewer => Await(viewer, "\"typing\":true"));
    }

    [Fact]
    public void A_lost_display_and_its_return_are_told_though_the_picture_is_still()
    {
        var viewer = Attach();
        viewer.ReadLine();
        _board.Plugged = false;
        Await(viewer, "\"lost\":\"");
        _board.Plugged = true;
        Await(viewer, "\"keys\":[\"play\"]}}");
    }

    [Fact]
    public void One_viewer_too_many_is_refused_until_another_leaves_and_the_last_leaves_nothing_behind()
    {
        var viewers = Enumerable.Range(0, Viewers.MaxViewers).Select(_ => Attach()).ToList();
        viewers.ForEach(viewer => Await(viewer, "\"view\""));
        Assert.Equal((1, "", "charconsole: the panel already has 8 viewers, which is the limit\n"), Run("attach"));

        viewers[0].Dispose();
        Eventually.True(() => Attach().ReadLine().Contains("\"view\""));
        _clients.ForEach(client => client.Dispose());
        Eventually.True(() => !_panel.SnapshotPublisher.IsWatched);
    }

    [Fact]
    public void A_viewer_does_not_give_way_to_silent_clients()
    {
        var viewer = Attach();
        viewer.ReadLine();
        var oldest = Connect();
        for (var count = 0; count < 128; count++)
        {
            Connect();
        }

        Assert.True(oldest.Socket.Poll(TimeSpan.FromSeconds(30), SelectMode.SelectRead));
        Run("set", "name", "still");
        Await(viewer, "still");
    }

    [Fact]
    public async Task A_viewer_that_does_not_read_misses_pictures_and_holds_up_neither_others_nor_the_stop()
    {
        var (late, deaf, keen) = (Attach(), Attach(), Attach());
        for (var count = 0; count < 60; count++)
        {
            Assert.Equal(0, Run("set", "name", $"n{count}").Status);
            Await(keen, $"\"n{count} ");
        }

        Assert.InRange(Await(late, "\"n59 "), 1, 40);
        await _host.StopAsync(TestContext.Current.CancellationToken);
        Await(keen, "\"rows\":[\"Bye     \"]");
        Assert.Null(keen.ReadLine());
        Assert.DoesNotContain("n59", deaf.ReadToEnd());
    }

    // Returns how many lines it took.
    private static int Await(StreamReader viewer, string text)
    {
        var count = 1;
        while (!(viewer.ReadLine() ?? throw new EndOfStreamException(text)).Contains(text))
        {
            count++;
        }

        return count;
    }

    private (int Status, string Out, string Error) Run(params string[] arguments) => _cli.Run([.. arguments, "--panel", "hall"]);

    private NetworkStream Connect()
    {
        var stream = new NetworkStream(UnixSocket.Connect(_cli.Folder["run/hall.sock"]), ownsSocket: true) { ReadTimeout = 30_000 };
        _clients.Add(stream);
        return stream;
    }

    private StreamReader Attach()
    {
        var stream = Connect();
        stream.Write(Encoding.UTF8.GetBytes("{\"command\":\"attach\"}\n"));
        return new(stream);
    }
}
