using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace CharConsole.Tests.Cli;

public sealed class LcdprocTests : IDisposable
{
    private const string Server = "[lcdproc]\nlisten = '127.0.0.1:0'\nheartbeat = false\n";

    private readonly RunningCommand _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void A_reload_keeps_a_client_until_the_table_is_removed()
    {
        _panel.Run(Server);
        _panel.Logs("Listening");
        using var client = new TcpClient("127.0.0.1", int.Parse(Regex.Match(_panel.Errors, @":(\d+)\.").Groups[1].Value, null));
        client.Client.Send("hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 1 \"{{ 1 }}\"\n"u8);
        _panel.Shows("{{ 1 }}");

        _panel.Save(Server + "show = '9s'");
        _panel.Logs("Reloaded");
        client.Client.Send("widget_set s w 1 2 still\n"u8);
        _panel.Shows("", "still");

        _panel.Save("[[screen]]\nrows = ['alone']");
        _panel.Shows("alone");
        using var replies = new StreamReader(client.GetStream());
        Assert.StartsWith("connect LCDproc 0.5", replies.ReadLine());
        Eventually.True(() => client.Client.Poll(0, SelectMode.SelectRead) && client.Available == 0);
    }

    [Fact]
    public void A_port_that_is_taken_is_in_the_status_until_it_is_free()
    {
        using var rival = new TcpListener(IPAddress.Loopback, 0);
        rival.Start();
        _panel.Run($"[lcdproc]\nlisten = '{rival.LocalEndpoint}'");
        Eventually.True(() => _panel.Ask("status").Out.Contains("LCDproc clients cannot connect"));

        rival.Stop();
        Eventually.True(() => !_panel.Ask("status").Out.Contains("cannot connect"));
    }
}
