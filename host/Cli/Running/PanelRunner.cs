using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Preview;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Cli.Running;

/// <summary>The host that `run` and `cat` show a panel in.</summary>
internal sealed class PanelRunner : IDisposable
{
    private readonly PanelOutput _output;
    private readonly bool _hasTerminal;

    /// <param name="shell">For the log and the stored files.</param>
    /// <param name="file">Only its bus is looked at.</param>
    /// <param name="output">From the flags.</param>
    /// <param name="preview">Whether the terminal may be taken over.</param>
    /// <param name="describe">Says what the panel shows.</param>
    public PanelRunner(Shell shell, PanelDefinition file, PanelOutput output, bool preview, Action<CharConsoleBuilder> describe)
    {
        if (file.Hardware.Bus is null && output is PanelOutput.Hardware or PanelOutput.Mirror)
        {
            throw new CommandException(
                Exit.BadUsage, $"{file.Path} has no bus in [display], so there is no hardware to use; add one, such as bus = \"pcf8574\"");
        }

        // The default builder would watch every directory below the current one.
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = "/" });
        builder.Logging.AddProvider(new ErrorLog(shell)).AddFilter("Microsoft", LogLevel.None);
        var panel = builder.Services.AddCharConsole(options =>
        {
            options.Name = file.Name;
            options.Output = output;
            options.StateDirectory = shell.StateDirectory;

            // Each of a file's values asks for the frames that it needs.
            options.RefreshInterval = null;
        });
        describe(panel);
        if (preview)
        {
            panel.WithPreview();
        }

        _output = output;
        _hasTerminal = preview && TerminalPreview.HasTerminal;
        Host = builder.Build();
        Panel = Host.Services.GetRequiredService<Panel>();
        Lifetime = Host.Services.GetRequiredService<IHostApplicationLifetime>();
    }

    public IHost Host { get; }

    public Panel Panel { get; }

    public IHostApplicationLifetime Lifetime { get; }

    /// <summary>Whether it started in the preview window.</summary>
    public bool HasWindow { get; private set; }

    public async Task Start()
    {
        await Host.StartAsync();
        var usesHardware = await UsesHardware();
        HasWindow = _hasTerminal && (!usesHardware || _output == PanelOutput.Mirror);
        if (!usesHardware && !HasWindow)
        {
            _ = StopWithReader();
        }
    }

    public void Dispose() => Host.Dispose();

    private async Task<bool> UsesHardware() => (await Panel.GetStatusAsync()).Bus is not null;

    // A panel that is only printed has no reason to go on once its reader has gone, as in `run | head`.
    private async Task StopWithReader()
    {
        await Task.Factory.StartNew(Posix.AwaitBrokenOutput, TaskCreationOptions.LongRunning);
        if (!await UsesHardware())
        {
            Lifetime.StopApplication();
        }
    }
}
