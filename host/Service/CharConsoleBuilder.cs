using CharConsole.Service;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole;

/// <summary>What <c>AddCharConsole</c> returns, for additions such as <c>WithPreview</c>.</summary>
public sealed class CharConsoleBuilder
{
    internal CharConsoleBuilder(IServiceCollection services) => Services = services;

    /// <summary>The services that the panel was added to.</summary>
    public IServiceCollection Services { get; }
}

/// <summary>Adds a panel to a host.</summary>
public static class CharConsoleServices
{
    /// <summary>Adds the panel's hosted service, and <see cref="Panel"/> for other services to inject.</summary>
    /// <param name="services">The host's services. A <see cref="TimeProvider"/> among them becomes the panel's clock.</param>
    /// <param name="configure">Describes the panel. Several calls describe the same one, in order.</param>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services, Action<PanelOptions> configure) =>
        services.AddCharConsole((options, _) => configure(options));

    /// <summary>Adds the panel's hosted service, described with the help of other services.</summary>
    /// <param name="services">The host's services. A <see cref="TimeProvider"/> among them becomes the panel's clock.</param>
    /// <param name="configure">Describes the panel as the host starts. It may use services that themselves inject the panel.</param>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services, Action<PanelOptions, IServiceProvider> configure)
    {
        services.AddSingleton(new Configuration(configure));
        services.TryAddSingleton(_ => new Panel());
        services.TryAddSingleton(CreateService);
        services.AddHostedService(provider => provider.GetRequiredService<PanelService>());
        return new(services);
    }

    private static PanelService CreateService(IServiceProvider provider)
    {
        var options = provider.GetService<PanelOptions>() ?? new();
        foreach (var configuration in provider.GetServices<Configuration>())
        {
            configuration.Apply(options, provider);
        }

        return new(
            options,
            provider.GetRequiredService<Panel>(),
            provider.GetService<Computer>() ?? Computer.This,
            provider.GetService<IPreview>(),
            provider.GetRequiredService<IHostApplicationLifetime>(),
            provider.GetService<TimeProvider>() ?? TimeProvider.System,
            provider.GetRequiredService<ILoggerFactory>().CreateLogger(Log.Category));
    }

    private sealed record Configuration(Action<PanelOptions, IServiceProvider> Apply);
}
