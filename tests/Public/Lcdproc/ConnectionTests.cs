using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using static CharConsole.Tests.ServedPanel;

namespace CharConsole.Tests.Lcdproc;

public sealed class ConnectionTests
{
    [Fact]
    public void A_line_may_arrive_in_pieces_and_end_in_any_way()
    {
        using var served = new ServedPanel();
        var client = served.Connect(Page("s"));
        var other = served.Connect();
        foreach (var piece in (string[])["widget_se", "t s w 1 1 caf\u00C3", "\u00A9\0\r\n", "noop\r"])
        {
            client.Write(piece);
            other.Say();
        }

        Assert.Equal(["success", "noop complete"], client.Say());
        served.Panel.Shows("café");
    }

    [Theory]
    [InlineData("POST / HTTP/1.1\r\nHost: x\r\n\r\nhello\nscreen_add s\n", 0)]
    [InlineData("", 8193)]
    public void A_web_page_or_an_endless_line_is_dropped(string start, int filler)
    {
        using var served = new ServedPanel();
        var client = served.Open();
        client.Write(start + new string('x', filler));

        Assert.Equal("", client.Rest());
        Assert.Equal("LCDproc", served.Panel.Rows[0].Trim());
    }

    [Theory]
    [InlineData("screen_add #", 99, "100 screens")]
    [InlineData("widget_add s # string", 1999, "2000 widgets")]
    [InlineData("menu_add_item \"\" # action", 1000, "1000 menu items")]
    [InlineData("screen_add #@", 32, "262144 bytes of text")]
    public void What_is_past_a_limit_is_refused_until_there_is_room_again(string command, int allowed, string limit)
    {
        using var served = new ServedPanel();
        var client = served.Connect([.. Page("s"), "client_set -name x"]);
        var lines = Enumerable.Range(0, allowed + 1).Select(id => command.Replace("#", $"{id}").Replace("@", new('x', 8000))).ToArray();

        Assert.Equal([$"huh? A client may have at most {limit}"], client.Hears(lines));
        var undo = lines[0].Replace("_add", "_del").Replace(" string", "").Replace(" action", "");
        Assert.Empty(client.Hears(undo, lines[^1]));
    }

    [Fact]
    public void Silent_connections_give_way_to_a_client_and_one_too_many_is_dropped()
    {
        using var served = new ServedPanel();
        var silent = served.Open();
        var clients = Enumerable.Range(0, 100).Select(_ => served.Connect()).ToList();

        Assert.Equal("", silent.Rest());
        Assert.Equal("", served.Open().Rest());
        Assert.Equal(["noop complete"], clients[0].Say("noop"));
    }

    [Fact]
    public void A_client_that_never_reads_is_still_obeyed_and_delays_no_other()
    {
        using var served = new ServedPanel();
        var deaf = served.Connect(Page("s"));
        deaf.Socket.ReceiveBufferSize = 1024;
        var echo = $"test_func {string.Join(' ', Enumerable.Repeat(new string('x', 40), 38))}\n";
        deaf.Write(string.Concat(Enumerable.Repeat(echo, 500)) + "widget_set s w 1 1 last\n");

        Assert.Equal(["noop complete"], served.Connect().Say("noop"));
        Eventually.Equal("last", () => served.Panel.Rows[0].TrimEnd());
    }

    [Fact]
    public void One_call_serves_a_hosts_panel_as_soon_as_the_port_is_free()
    {
        var rival = new TcpListener(IPAddress.Loopback, 0);
        rival.Start();
        using var host = new RunningHost(builder => builder.Services.AddCharConsole()
            .WithLcdproc(options => options.Listen = $"{rival.LocalEndpoint}")
            .Configure(panel => panel.CustomDisplay = new Blackboard()));
        var server = host.Services.GetRequiredService<LcdprocServer>();
        Eventually.Equal("that port is in use; LCDd may still be running", () => server.Fault);
        rival.Dispose();
        Eventually.True(() => server.EndPoint is not null);

        using var client = new LcdprocClient(server.EndPoint);
        client.Say(["hello", .. Page("s", "-heartbeat off")]);
        host.Shows("s", "");
    }

    [Theory]
    [InlineData("13666")]
    [InlineData("127.0.0.1")]
    [InlineData("example.org:13666")]
    [InlineData("127.1:13666")]
    [InlineData("127.0.0.1:70000")]
    public void A_place_that_is_no_address_and_port_is_refused(string place) => Assert.Contains(
        "is not an address and a port", Assert.Throws<ArgumentException>(() => new LcdprocOptions { Listen = place }).Message);
}
