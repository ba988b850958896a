using CharConsole.Config.Binding;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace CharConsole;

/// <summary>A panel's hardware from appsettings.json, the environment or any other configuration.</summary>
public static class CharConsoleConfiguration
{
    /// <summary>Adds a panel whose hardware is configured; see <see cref="FromConfiguration"/>.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="configuration">The panel's own section.</param>
    /// <param name="configure">Describes the rest of the panel, afterwards.</param>
    public static CharConsoleBuilder AddCharConsole(
        this IServiceCollection services, IConfiguration configuration, Action<PanelOptions> configure) =>
        services.AddCharConsole().FromConfiguration(configuration).Configure(configure);

    /// <summary>
    /// Reads <c>display</c>, <c>input</c> and the device of <c>backlight</c>, as a panel's TOML file has them, and <c>output</c>, a
    /// <see cref="PanelOutput"/>. Any other key, or a bad value, makes the start throw a <see cref="PanelException"/> that names it.
    /// </summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="configuration">The panel's own section. One that is empty changes nothing.</param>
    public static CharConsoleBuilder FromConfiguration(this CharConsoleBuilder builder, IConfiguration configuration)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        return builder.Configure(options => new SectionBinder().Bind(configuration, options));
    }
}
