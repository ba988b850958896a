using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace CharConsole;

/// <summary>What <c>AddCharConsole</c> returns, for additions such as <c>WithPreview</c> and <c>FromToml</c>.</summary>
public sealed class CharConsoleBuilder
{
    internal CharConsoleBuilder(IServiceCollection services, string name)
    {
        Services = services;
        Name = name;
    }

    /// <summary>The services that the panel was added to.</summary>
    public IServiceCollection Services { get; }

    /// <summary>The name of its options, and its key among the services; "" for the panel that has none.</summary>
    public string Name { get; }

    /// <summary>Describes the panel. All such calls run in order, with any of <c>Configure&lt;PanelOptions&gt;</c>.</summary>
    public CharConsoleBuilder Configure(Action<PanelOptions> configure) => Configure((options, _) => configure(options));

    /// <summary>Describes the panel with the help of other services, which may themselves inject it.</summary>
    public CharConsoleBuilder Configure(Action<PanelOptions, IServiceProvider> configure)
    {
        Services.AddSingleton<IConfigureOptions<PanelOptions>>(
            provider => new ConfigureNamedOptions<PanelOptions>(Name, options => configure(options, provider)));
        return this;
    }
}
