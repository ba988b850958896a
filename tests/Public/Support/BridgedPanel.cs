using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace CharConsole.Tests;

/// <summary>A 16x2 test panel under the topic "hall" of a broker of its own.</summary>
internal sealed class BridgedPanel : IDisposable
{
    private ServiceProvider _services;

    public TestBroker Broker { get; } = new TestBroker().Start();

    public Uri Url => new($"mqtt://127.0.0.1:{Broker.Port}");

    public RecordedLog Log { get; } = new();

    public TestPanel Test => _services.GetRequiredService<TestPanel>();

    public MqttBridge Bridge => _services.GetRequiredService<MqttBridge>();

    /// <summary>Starts the panel, and waits until it has subscribed and is online.</summary>
    public void Join(Action<PanelOptions> describe, Action<MqttOptions> configure = null)
    {
        var services = new ServiceCollection().AddLogging(logging => logging.AddProvider(Log)).AddTestPanel();
        services.AddCharConsole(describe).WithMqtt(Url, mqtt =>
        {
            mqtt.Topic = "hall";
            configure?.Invoke(mqtt);
        });
        _services = services.BuildServiceProvider();
        Assert.Empty(Test.Errors);
        Broker.Retains("hall/status", "online");
    }

    public void Shows(string top) => Eventually.Equal(top, () => Test.Rows[0].Trim());

    public void Logs(string line) => Eventually.Equal(line, () => Log.Lines.FirstOrDefault(logged => logged == line) ?? Log.Lines[^1]);

    public void Dispose()
    {
        _services?.Dispose();
        Broker.Dispose();
    }
}
