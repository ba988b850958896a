using System.Diagnostics.CodeAnalysis;
using CharConsole.Config;
using CharConsole.Config.Templates;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole;

/// <summary>A panel that is laid out in a TOML file, with values and actions from the program.</summary>
public static class CharConsoleToml
{
    private const DynamicallyAccessedMemberTypes Properties = DynamicallyAccessedMemberTypes.PublicProperties;

    /// <summary>
    /// Describes the panel from a file, and again each time that the file is saved. A bad file makes the start throw a
    /// <see cref="PanelException"/> with every fault; a bad save is logged, and the panel goes on as it was.
    /// </summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned. A panel without a name takes the file's.</param>
    /// <param name="path">If it is relative, from the host's content root.</param>
    public static CharConsoleBuilder FromToml(this CharConsoleBuilder builder, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return builder.FromFile(services => Open(path, builder.Name, services));
    }

    /// <summary>Gives the value that the file declares as <c>NAME = { provided = true }</c>.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="name">The value's.</param>
    /// <param name="value">
    /// Runs on the panel's thread for each frame that uses it, so it must not block. It may give text, a number, a boolean, a time,
    /// an enumeration, JSON, a list or dictionary of those, or an object whose properties are those, named in snake_case.
    /// </param>
    public static CharConsoleBuilder WithValue<TService, [DynamicallyAccessedMembers(Properties)] TValue>(
        this CharConsoleBuilder builder, string name, Func<TService, TValue> value)
        where TService : notnull => builder.Provide((bindings, services) =>
    {
        var service = services.GetRequiredService<TService>();
        bindings.Values[name] = () => PlainData.From(value(service));
    });

    /// <summary>Gives a list of objects, such as for <c>each</c>, as <see cref="WithValue"/> gives one.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="name">The value's.</param>
    /// <param name="items">Runs on the panel's thread for each frame that uses it.</param>
    public static CharConsoleBuilder WithList<TService, [DynamicallyAccessedMembers(Properties)] TItem>(
        this CharConsoleBuilder builder, string name, Func<TService, IEnumerable<TItem>> items)
        where TService : notnull => builder.Provide((bindings, services) =>
    {
        var service = services.GetRequiredService<TService>();
        bindings.Values[name] = () => items(service)?.Select(PlainData.From).ToArray();
    });

    /// <summary>Gives the action that the file names as <c>call = "NAME"</c>.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="name">The action's.</param>
    /// <param name="action">Runs as an <see cref="ActionItem"/>'s does, with its service from a scope of its own.</param>
    public static CharConsoleBuilder WithAction<TService>(
        this CharConsoleBuilder builder, string name, Func<TService, CancellationToken, Task> action)
        where TService : notnull => builder.WithAction<TService>(name, (service, _, stop) => action(service, stop));

    /// <summary>Gives an action that also takes what a command would get as $VALUE, such as a setting's new value.</summary>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    /// <param name="name">The action's.</param>
    /// <param name="action">Its second argument is that value as text, or null if there is none.</param>
    public static CharConsoleBuilder WithAction<TService>(
        this CharConsoleBuilder builder, string name, Func<TService, string?, CancellationToken, Task> action)
        where TService : notnull => builder.Provide((bindings, services) => bindings.Actions[name] = async (value, stop) =>
    {
        await using var scope = services.CreateAsyncScope();
        await action(scope.ServiceProvider.GetRequiredService<TService>(), value, stop);
    });

    /// <summary>
    /// The container owns the live panel, so that its watch and its connections end with the host or when the services are disposed.
    /// </summary>
    internal static CharConsoleBuilder FromFile(this CharConsoleBuilder builder, Func<IServiceProvider, TomlPanel> open)
    {
        builder.Services.AddKeyedSingleton(builder.Name, (services, _) => open(services));
        builder.Services.AddSingleton<IHostedService>(services => services.GetRequiredKeyedService<TomlPanel>(builder.Name));
        return builder.Configure((options, services) =>
        {
            var live = services.GetRequiredKeyedService<TomlPanel>(builder.Name);
            options.Name = builder.Name == "" ? live.Definition.Name : options.Name;
            live.Describe(options);
        });
    }

    private static CharConsoleBuilder Provide(this CharConsoleBuilder builder, Action<ProgramBindings, IServiceProvider> give)
    {
        builder.Services.AddSingleton(new ProgramBinding(builder.Name, give));
        return builder;
    }

    private static TomlPanel Open(string path, string panel, IServiceProvider services)
    {
        var bindings = new ProgramBindings();
        foreach (var binding in services.GetServices<ProgramBinding>().Where(binding => binding.Panel == panel))
        {
            binding.Give(bindings, services);
        }

        var root = services.GetService<IHostEnvironment>()?.ContentRootPath ?? Environment.CurrentDirectory;
        var file = PanelDefinition.Load(Path.Combine(root, path), bindings);
        if (file.Diagnostics.AreFatal)
        {
            throw new PanelException($"{file.Diagnostics}".TrimEnd());
        }

        var log = (panel == "" ? services.GetRequiredService<Panel>() : services.GetRequiredKeyedService<Panel>(panel)).Log;
        TomlPanel.LogFaults(file, log);
        return new(file, watches: true, services.GetService<TimeProvider>() ?? TimeProvider.System, log);
    }
}
