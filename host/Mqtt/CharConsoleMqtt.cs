using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace CharConsole;

/// <summary>Joins a panel to an MQTT broker and to Home Assistant.</summary>
public static class CharConsoleMqtt
{
    /// <summary>Adds an <see cref="MqttBridge"/> to the panel. Inject it as the panel is injected, to read topics and to publish.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="broker"><c>mqtt://HOST</c>, or <c>mqtts://HOST</c> for TLS.</param>
    /// <param name="configure">Called at the start and at each reload.</param>
    /// <exception cref="InvalidOperationException">The panel has a bridge already.</exception>
    public static CharConsoleBuilder WithMqtt(this CharConsoleBuilder builder, Uri broker, Action<MqttOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(broker);
        var name = builder.Name;

        // A null key registers a plain service, as the panel without a name is.
        var key = name == "" ? null : name;
        if (builder.Services.Any(service => service.ServiceType == typeof(MqttBridge) && Equals(service.ServiceKey, key)))
        {
            throw new InvalidOperationException("A panel has one broker, so call WithMqtt once.");
        }

        builder.Services.AddKeyedSingleton(key, (services, _) => new MqttBridge(services.GetService<TimeProvider>()));
        builder.Services.AddSingleton<IHostedService>(services => new BridgeService(Find(services)));

        // This runs after all else, since the default topic has the panel's name in it.
        builder.Services.AddSingleton<IPostConfigureOptions<PanelOptions>>(services => new PostConfigureOptions<PanelOptions>(name, panel =>
        {
            var options = new MqttOptions(broker);
            configure?.Invoke(options);
            Find(services).AddTo(panel, options);
        }));
        return builder;

        MqttBridge Find(IServiceProvider services) =>
            key is null ? services.GetRequiredService<MqttBridge>() : services.GetRequiredKeyedService<MqttBridge>(key);
    }

    /// <summary>Stops the bridge after all other services, so that those can still publish as they stop.</summary>
    private sealed class BridgeService(MqttBridge bridge) : IHostedLifecycleService
    {
        public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StoppedAsync(CancellationToken cancellationToken) => BoundedWait.Until(bridge.StopAsync(), cancellationToken);
    }
}
