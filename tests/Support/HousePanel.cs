using CharConsole.Config;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A panel from TOML on a fake clock, under the topic "hall" of a broker of its own.</summary>
internal sealed class HousePanel : IDisposable
{
    private readonly FakeTimeProvider _time = Toml.Clock();
    private TomlPanel _live;

    public TestBroker Broker { get; } = new();

    public Folder Folder { get; } = new();

    public RecordedLog Log { get; } = new();

    public TestPanel Panel { get; private set; }

    public string Fault => Panel.Status().Connections["broker"].Fault;

    /// <summary>The start of a file, whose [mqtt] is still open.</summary>
    public string Head => $"[display]\nmodel = 'lcd1602'\n[mqtt]\nbroker = 'mqtt://127.0.0.1:{Broker.Port}'\ntopic = 'hall'\n";

    /// <summary>Runs the rest of a file, and waits until it has subscribed and is online.</summary>
    public void Join(string rest)
    {
        Run(Head + rest);
        Broker.Retains("hall/status", "online");
    }

    public void Run(string text)
    {
        var file = PanelDefinition.Load(Folder.Write("house.toml", text));
        Assert.Equal("", $"{file.Diagnostics}");
        _live = new(file, watches: false, _time, Log);
        Panel = new(_ => Describe(), _time, Log);
    }

    public void Reload(string text)
    {
        Folder.Write("house.toml", text);
        _live.Reload(always: true).Wait();
        Assert.Null(_live.ReloadFault);
    }

    public void Stop()
    {
        Panel?.Stop();
        _live?.Dispose();
    }

    public string FaultOf(string value) => Panel.Status().SourceFaults[value];

    /// <summary>Whether a setting's change has been applied, and it waits to follow again.</summary>
    public bool IsHeld(string setting) => ((Setting)Panel.Panel.Values.Find(setting)).State.IsHeld;

    /// <summary>Presses keys, named as `render --keys` has them.</summary>
    public void Press(string keys) => Panel.Press([.. keys.Split(',').Select(key => new KeyPress(key))]);

    public void Shows(params string[] rows) => Eventually.Equal(string.Join('\n', rows), () => Panel.Shown());

    /// <summary>Waits for something as the clock goes on in steps. Returns how far it went.</summary>
    public TimeSpan Awaits<T>(T expected, Func<T> actual, double step = 1)
    {
        var start = _time.GetUtcNow();
        Eventually.Equal(expected, () =>
        {
            if (!Equals(expected, actual()))
            {
                Panel.Advance(TimeSpan.FromSeconds(step));
            }

            return actual();
        });
        return _time.GetUtcNow() - start;
    }

    /// <summary>Lets time pass until it is connected, slowly enough not to outrun a real handshake.</summary>
    public void Reconnects()
    {
        for (var logins = Broker.Logins; Fault is not null; Thread.Sleep(50))
        {
            Panel.Advance(TimeSpan.FromSeconds(Broker.Logins == logins ? 2 : 0.1));
            Assert.True(_time.GetUtcNow() < _time.Start.AddMinutes(20), Fault);
        }
    }

    public void Logs(string text) => Eventually.True(() => Log.Lines.Any(line => line.Contains(text)));

    public void Dispose()
    {
        Stop();
        Broker.Dispose();
        Folder.Dispose();
    }

    private PanelOptions Describe()
    {
        var options = new PanelOptions { Name = "house", StateDirectory = Folder.Path, RefreshInterval = null };
        _live.Describe(options);
        return options;
    }
}
