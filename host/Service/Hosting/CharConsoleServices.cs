using CharConsole.Service.Hosting;
using CharConsole.Service.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace CharConsole;

/// <summary>Adds panels to a host.</summary>
public static class CharConsoleServices
{
    /// <summary>Adds the panel's hosted service, and <see cref="Panel"/> for other services to inject.</summary>
    /// <param name="services">The host's services. A <see cref="TimeProvider"/> among them becomes the panel's clock.</param>
    /// <param name="configure">Describes the panel. Several calls describe the same one, in order.</param>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services, Action<PanelOptions> configure) =>
        services.AddCharConsole().Configure(configure);

    /// <summary>Adds the panel's hosted service, described with the help of other services.</summary>
    /// <param name="services">The host's services. A <see cref="TimeProvider"/> among them becomes the panel's clock.</param>
    /// <param name="configure">Describes the panel as the host starts. It may use services that themselves inject the panel.</param>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services, Action<PanelOptions, IServiceProvider> configure) =>
        services.AddCharConsole().Configure(configure);

    /// <summary>Adds the panel's hosted service, to be described through the builder or by <c>Configure&lt;PanelOptions&gt;</c>.</summary>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services) => services.AddCharConsole(name: "");

    /// <summary>Adds one of several panels. Inject it as <c>[FromKeyedServices(name)] Panel</c>; its options have that name too.</summary>
    public static CharConsoleBuilder AddCharConsole(this IServiceCollection services, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var registration = new PanelRegistration(name);
        if (!services.Any(service => !service.IsKeyedService && registration.Equals(service.ImplementationInstance)))
        {
            services.AddSingleton(registration);
            registration.Add(services, _ => new Panel());
            services.AddSingleton<IHostedService>(registration.CreateService);
        }

        return new(services, name);
    }

    /// <summary>
    /// For tests: runs a panel as a <see cref="TestPanel"/>, which is injected as its <see cref="Panel"/> is, and makes the
    /// services' <see cref="TimeProvider"/> its fake clock. No host is needed, and no hardware is touched if there is one.
    /// </summary>
    /// <param name="services">With the panel added, before or after this.</param>
    /// <param name="name">The name that the panel was added under, if any.</param>
    public static IServiceCollection AddTestPanel(this IServiceCollection services, string name = "")
    {
        services.AddCharConsole(name);
        services.TryAddSingleton(_ => new TestClock());
        services.Replace(ServiceDescriptor.Singleton<TimeProvider>(provider => provider.GetRequiredService<TestClock>()));
        var registration = new PanelRegistration(name);
        registration.Add(services, registration.CreateTestPanel);
        return services;
    }
}
