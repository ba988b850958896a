using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CharConsole.Tests.Mqtt;

/// <summary>Brokers that are late, gone, frozen, strict or not to be trusted.</summary>
public sealed class ConnectionTests : IDisposable
{
    private const string Lamp = "[keys]\nup = { publish = { topic = 'lamp' } }\n[[screen]]\nrows = ['here']";

    private readonly HousePanel _house = new();

    private TestBroker Broker => _house.Broker;

    public void Dispose() => _house.Dispose();

    [Fact]
    public void A_panel_starts_without_its_broker_says_so_once_and_joins_it_when_it_comes()
    {
        _house.Run(_house.Head + Lamp);
        _house.Shows("here");
        Eventually.Equal("nothing listens there; the broker may not be running", () => _house.Fault);
        for (var attempt = 0; attempt < 5; attempt++)
        {
            _house.Panel.Advance(TimeSpan.FromSeconds(2));
            Thread.Sleep(20);
        }

        Broker.Start();
        _house.Reconnects();
        Broker.Retains("hall/status", "online");
        var url = $"mqtt://127.0.0.1:{Broker.Port}";
        string[] said =
        [
            $"No broker at {url}: nothing listens there; the broker may not be running. The panel goes on, and keeps trying.",
            $"Connected to the broker at {url}.",
        ];
        Assert.Equal(said, _house.Log.Lines);
    }

    [Fact]
    public void A_publish_with_no_broker_fails_at_once()
    {
        _house.Run(_house.Head + Lamp);
        _house.Press("up");
        _house.Logs("up failed: the broker is not connected");
    }

    [Fact]
    public void A_restarted_broker_gets_everything_again()
    {
        Broker.Start();
        _house.Join("share = ['a']\n[values]\na = 1");
        Broker.Dispose();
        Eventually.True(() => _house.Fault is not null);
        Broker.Start();
        _house.Reconnects();
        Broker.Retains("hall/status", "online");
        Assert.Equal(["hall/status", "hall/value/a", "homeassistant/device/hall/config"], Broker.Retained.Keys.Order());
    }

    [Theory]
    [InlineData("", "it has not answered for 10s")]
    [InlineData("2003000000", "it has not answered for 10s")]
    [InlineData("2003000000E0018E", "another panel has the same topic; give each its own")]
    [InlineData("2003008900", "it refuses the connection (ServerBusy)")]
    public async Task A_broker_that_freezes_or_turns_it_away_is_named(string answer, string fault)
    {
        using var server = new TcpListener(IPAddress.Loopback, Broker.Port);
        server.Start();
        _house.Run(_house.Head + Lamp);
        using var link = await server.AcceptSocketAsync(TestContext.Current.CancellationToken);
        link.Receive(new byte[1000]);
        link.Send(Convert.FromHexString(answer));
        _house.Awaits(fault, () => _house.Fault, step: 0.2);
    }

    [Fact]
    public void A_panel_that_is_thrown_off_again_and_again_without_a_reason_suspects_its_topic()
    {
        using var server = new TcpListener(IPAddress.Loopback, Broker.Port);
        server.Start();
        _house.Run(_house.Head);
        for (var losses = 1; losses <= 3; losses++)
        {
            _house.Awaits(true, server.Pending, step: 0.1);
            using var link = server.AcceptSocket();
            link.Receive(new byte[1000]);
            link.Send(Convert.FromHexString("2003000000"));
            Eventually.Equal(null, () => _house.Fault);
            link.Close();
            var fault = losses < 3 ? "the connection was lost" : "it keeps ending the connection; another panel may have the same topic";
            Eventually.Equal(fault, () => _house.Fault);
        }
    }

    [Fact]
    public async Task What_is_no_broker_is_named()
    {
        using var server = new TcpListener(IPAddress.Loopback, Broker.Port);
        server.Start();
        _house.Run(_house.Head);
        for (var version = 0; version < 2; version++)
        {
            using var link = await server.AcceptSocketAsync(TestContext.Current.CancellationToken);
            link.Send("HTTP/1.1 400 Bad Request\r\n\r\n"u8);
        }

        Eventually.Equal("it does not answer as a broker; if it wants TLS, write mqtts://", () => _house.Fault);
    }

    [Fact]
    public void A_broker_of_the_older_protocol_will_do()
    {
        Broker.IsOld = true;
        Broker.Start().Publish("a", "5", retain: true);
        _house.Join("[values]\nv = { mqtt = 'a' }\n[[screen]]\nrows = ['{{ v }}']");
        _house.Shows("5");
    }

    [Fact]
    public void A_refused_login_is_named_without_the_password_which_is_read_again_for_each_attempt()
    {
        Broker.Password = "right";
        Broker.Start();
        _house.Folder.Write("word", "wrong\n");
        _house.Run(_house.Head + "user = 'hall'\npassword = { file = 'word' }");
        Eventually.Equal("it refuses the login; check user and password", () => _house.Fault);

        _house.Folder.Write("word", "right\n");
        _house.Reconnects();
        Assert.DoesNotContain(_house.Log.Lines, line => line.Contains("wrong") || line.Contains("right"));
    }

    [Fact]
    public void A_reload_with_another_login_connects_again_and_stays_in_Home_Assistant()
    {
        Broker.Start();
        _house.Join("");
        _house.Reload(_house.Head + "user = 'new'");
        Broker.Hears("hall/status", "online", "offline", "online");
        Assert.DoesNotContain("", Broker.Heard("homeassistant/device/hall/config"));
    }

    [Theory]
    [InlineData("127.0.0.1", 1, "ca = 'own.pem'", null)]
    [InlineData("127.0.0.1", 1, "", "its certificate is not trusted; give the authority that signed it as ca")]
    [InlineData("127.0.0.1", 1, "ca = 'other.pem'", "its certificate is not signed by ca")]
    [InlineData("127.0.0.1", 1, "ca = 'house.toml'", "ca has no certificate in PEM's form")]
    [InlineData("127.0.0.2", 1, "ca = 'own.pem'", "its certificate is not for 127.0.0.1")]
    [InlineData("127.0.0.1", -1, "ca = 'own.pem'", "its certificate has expired or is not yet valid, or the clock is wrong")]
    public void A_certificate_must_be_trusted_in_date_and_the_brokers_own(string subject, int days, string keys, string fault)
    {
        using var own = Certificate(subject, days);
        using var other = Certificate(subject, days);
        _house.Folder.Write("own.pem", own.ExportCertificatePem());
        _house.Folder.Write("other.pem", other.ExportCertificatePem());
        Broker.Start(own);
        _house.Run(_house.Head.Replace("mqtt:", "mqtts:") + keys);
        Eventually.Equal(fault, () => _house.Fault);
    }

    [Fact]
    public void Waits_double_up_to_twenty_seconds_at_random_and_start_again_only_after_a_connection_that_lasted()
    {
        var backoff = new Backoff(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(20)) { Jitter = new(1) };
        double[] lasted = [0, 0, 0, 0, 0, 0, 5, 0, 60, 0];
        double[] most = [1, 2, 4, 8, 16, 20, 20, 20, 1, 2];
        var waits = Array.ConvertAll(lasted, seconds => backoff.Next(TimeSpan.FromSeconds(seconds)).TotalSeconds);

        Assert.All(waits.Zip(most), wait => Assert.InRange(wait.First, wait.Second / 2, wait.Second));
        Assert.Distinct(waits);
    }

    [Fact]
    public void A_panel_that_is_killed_leaves_its_will_and_status_has_a_line_for_the_broker()
    {
        using var panel = new RunningCommand();
        Broker.Start();
        panel.Run(_house.Head);
        Broker.Retains("hall/status", "online");
        Assert.Contains($"\nbroker   mqtt://127.0.0.1:{Broker.Port}: connected, as hall\n", panel.Ask("status").Out);

        panel.Signal("KILL");
        Broker.Retains("hall/status", "offline");
    }

    private static X509Certificate2 Certificate(string address, int days)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Broker", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(days));
    }
}
