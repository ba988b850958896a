using CharConsole.Control;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace CharConsole;

/// <summary>Lets the <c>charconsole</c> command, and other programs, talk to a running panel.</summary>
public static class CharConsoleControl
{
    /// <summary>
    /// Gives the panel a Unix socket for <c>charconsole set</c>, <c>get</c>, <c>status</c>, <c>notify</c>, <c>key</c> and <c>attach</c>.
    /// Only its owner and group can open it. If it cannot be created, that is logged and the panel runs without it.
    /// </summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="path">
    /// Where to listen. Unless given, it is where the command looks for the panel's <see cref="PanelOptions.Name"/>, and a
    /// <see cref="TestPanel"/> has no socket.
    /// </param>
    /// <exception cref="ArgumentException">The path is empty.</exception>
    public static CharConsoleBuilder WithControlSocket(this CharConsoleBuilder builder, string? path = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (path is not null)
        {
            ArgumentException.ThrowIfNullOrEmpty(path);
        }

        builder.Services.AddSingleton(services => CreateService(builder, path, services));
        builder.Services.AddSingleton<IHostedService>(FindService);
        builder.Services.AddSingleton<IPostConfigureOptions<PanelOptions>>(
            services => new PostConfigureOptions<PanelOptions>(builder.Name, FindService(services).AddTo));
        return builder;

        // The service is not keyed, so that a panel without a name works in any container.
        ControlService FindService(IServiceProvider services) =>
            services.GetServices<ControlService>().First(service => service.Key == (builder.Name, path));
    }

    private static ControlService CreateService(CharConsoleBuilder builder, string? path, IServiceProvider services)
    {
        var name = builder.Name == "" ? null : builder.Name;
        var panel = name is null ? services.GetRequiredService<Panel>() : services.GetRequiredKeyedService<Panel>(name);

        // The test panel cannot be asked for here, since it may be the one that is being created.
        var isTest = builder.Services.Any(service => service.ServiceType == typeof(TestPanel) && Equals(service.ServiceKey, name));
        return new(panel, path, services.GetService<TimeProvider>() ?? TimeProvider.System, isTest) { Key = (builder.Name, path) };
    }
}
