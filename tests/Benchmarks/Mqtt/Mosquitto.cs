using System.Diagnostics;
using System.Net;
using CharConsole.Mqtt.Connection;

namespace CharConsole.Benchmarks;

/// <summary>Debian's broker, on a free port of the loopback, and a client of it.</summary>
internal sealed class Mosquitto(Workbench bench)
{
    public const string Program = "/usr/sbin/mosquitto";

    private readonly int _port = Workbench.FreePort();
    private Process? _process;

    /// <summary>The start of a panel's [mqtt].</summary>
    public string Table(string topic) => $"[mqtt]\nbroker = 'mqtt://127.0.0.1:{_port}'\ntopic = '{topic}'\n";

    public void Start()
    {
        var user = Environment.UserName;
        File.WriteAllText(bench["mosquitto.conf"], $"user {user}\nlistener {_port} 127.0.0.1\nallow_anonymous true\nlog_dest none\n");
        _process = bench.Start("broker", Program, "-c", "mosquitto.conf");
        Thread.Sleep(200);
    }

    public void Kill()
    {
        _process!.Kill();
        _process.WaitForExit();
    }

    public Session Connect(params Subscriber[] subscribers)
    {
        var session = Session.Open(new(new DnsEndPoint("127.0.0.1", _port), IsSecure: false), TimeProvider.System, default).Result;
        var subscriptions = new Subscriptions(session);
        _ = session.Run(subscriptions.Dispatch);
        subscriptions.Reconcile(subscribers).Wait();
        return session;
    }
}
