using CharConsole.Service.Io;
using CharConsole.Service.Logging;
using CharConsole.Service.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace CharConsole.Service.Hosting;

/// <summary>One panel among a host's services. The one without a name uses no keys, so that any container can hold it.</summary>
internal sealed record PanelRegistration(string Name)
{
    public void Add<T>(IServiceCollection services, Func<IServiceProvider, T> create)
        where T : class
    {
        if (Name == "")
        {
            services.AddSingleton(create);
        }
        else
        {
            services.AddKeyedSingleton(Name, (provider, _) => create(provider));
        }
    }

    public IHostedService CreateService(IServiceProvider provider)
    {
        if (Find<TestPanel>(provider) is not null)
        {
            return new Idle();
        }

        var panel = Find<Panel>(provider)!;
        var log = new QueuedLogger(CreateLogger(provider));
        panel.Log = log;
        var host = new PanelHost(
            Name,
            provider.GetService<Computer>() ?? Computer.This,
            provider.GetService<IPreview>(),
            provider.GetRequiredService<IHostApplicationLifetime>(),
            provider.GetService<TimeProvider>() ?? TimeProvider.System,
            log);
        return new PanelService(() => Describe(provider), panel, host);
    }

    public TestPanel CreateTestPanel(IServiceProvider provider)
    {
        var panel = Find<Panel>(provider)!;
        panel.Log = CreateLogger(provider);
        return new(_ => Describe(provider), provider.GetRequiredService<TestClock>(), panel.Log, panel);
    }

    private T? Find<T>(IServiceProvider provider) => Name == "" ? provider.GetService<T>() : provider.GetKeyedService<T>(Name);

    private ILogger CreateLogger(IServiceProvider provider) =>
        provider.GetService<ILoggerFactory>()?.CreateLogger(Name == "" ? Log.Category : $"{Log.Category}.{Name}") ?? NullLogger.Instance;

    private PanelOptions Describe(IServiceProvider provider) => new Factory(provider).Create(Name);

    /// <summary>Options as the host makes any others, but starting from those that are a service themselves, if any are.</summary>
    private sealed class Factory(IServiceProvider provider) : OptionsFactory<PanelOptions>(
        provider.GetServices<IConfigureOptions<PanelOptions>>(),
        provider.GetServices<IPostConfigureOptions<PanelOptions>>(),
        provider.GetServices<IValidateOptions<PanelOptions>>())
    {
        protected override PanelOptions CreateInstance(string name)
        {
            var options = name == "" ? provider.GetService<PanelOptions>() ?? new() : new() { Name = name };
            options.Declarations.BeginDescription();
            return options;
        }
    }

    /// <summary>Stands in for the service of a panel that a test is running.</summary>
    private sealed class Idle : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
