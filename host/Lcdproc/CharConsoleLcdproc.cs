using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace CharConsole;

/// <summary>Lets programs that were written for LCDd use a panel.</summary>
public static class CharConsoleLcdproc
{
    /// <summary>Adds an <see cref="LcdprocServer"/> to the panel. Inject it as the panel is injected.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="configure">Called at the start and at each reload.</param>
    public static CharConsoleBuilder WithLcdproc(this CharConsoleBuilder builder, Action<LcdprocOptions>? configure = null)
    {
        var name = builder.Name;
        if (name == "")
        {
            builder.Services.AddSingleton<LcdprocServer>();
        }
        else
        {
            builder.Services.AddKeyedSingleton<LcdprocServer>(name);
        }

        // After all else, since it joins the screens, the menu and the light that the rest has described.
        builder.Services.AddSingleton<IPostConfigureOptions<PanelOptions>>(services => new PostConfigureOptions<PanelOptions>(name, panel =>
        {
            var options = new LcdprocOptions();
            configure?.Invoke(options);
            var server = name == "" ? services.GetRequiredService<LcdprocServer>() : services.GetRequiredKeyedService<LcdprocServer>(name);
            server.AddTo(panel, options);
        }));
        return builder;
    }
}
