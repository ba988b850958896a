using System.Runtime.InteropServices;
using CharConsole.Devices;
using CharConsole.Service;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Cli;

/// <summary>`cat`: standard input on a file's display, as a terminal would show it.</summary>
internal sealed partial class CatCommand(Shell shell, PanelOutput output)
{
    private const int StandardInput = 0;
    private const int StandardOutput = 1;
    private const int GetDescriptorFlags = 1;

    private static readonly TimeSpan ShortestWindow = TimeSpan.FromSeconds(1);

    public async Task<int> Run(string? path)
    {
        var (file, screen) = (shell.Load(path), new Screen(new TerminalView()));
        var options = file.Options;
        (options.Screens, options.Farewell, options.Footer, options.Alerts, options.Menu) = ([screen], screen, null, [], null);

        // Someone who is typing the input needs the terminal for that.
        var typed = IsTerminal(StandardInput) == 1;
        using var input = typed ? Console.OpenStandardInput() : WasClosed() ? Stream.Null : TakeStandardInput();
        using var host = new RunCommand(shell, output).Build(file, preview: !typed);
        var (panel, service) = (host.Services.GetRequiredService<Panel>(), host.Services.GetRequiredService<PanelService>());
        var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        await host.StartAsync();
        RunCommand.StopWithReader(host);

        // A window that closed at once would leave the terminal's answers to its opening questions at the prompt.
        var opened = Task.Delay(service.HasWindow ? ShortestWindow : default);
        var copying = Task.Factory.StartNew(() => Copy(input, panel), TaskCreationOptions.LongRunning);
        await Task.WhenAny(copying, Task.Delay(Timeout.Infinite, stopping));

        var link = service.Hardware?.Display.Link;
        while (output != PanelOutput.Auto && link is { Fault: not null } or { Writes: 0 } && !stopping.IsCancellationRequested)
        {
            await Task.Delay(20);
        }

        await opened;
        await host.StopAsync();
        shell.Out.Write(service.HasWindow ? TextMirror.Format(service.LastPicture!) : "");
        return link?.Fault is null ? Exit.Done : Exit.Failed;
    }

    private static void Copy(Stream input, Panel panel)
    {
        var buffer = new byte[16 << 10];
        while (input.Read(buffer) is > 0 and var count)
        {
            panel.Tty.Write(buffer.AsSpan(0, count));
        }
    }

    // An inherited descriptor has no flags. If there was none, the runtime has taken the number for a file of its own.
    private static bool WasClosed() => Control(StandardInput, GetDescriptorFlags) != 0;

    // The preview reads its keys from standard input, so the pipe moves aside for the terminal.
    private static FileStream TakeStandardInput()
    {
        var pipe = new FileStream(new SafeFileHandle(Duplicate(StandardInput), ownsHandle: false), FileAccess.Read, bufferSize: 0);
        try
        {
            using var terminal = IsTerminal(StandardOutput) == 1 ? Posix.Open("/dev/tty", Posix.ReadWrite) : null;
            _ = terminal is null ? 0 : Duplicate(terminal, StandardInput);
        }
        catch (IOException)
        {
            // There is no controlling terminal, so frames are printed as text.
        }

        return pipe;
    }

    [LibraryImport("libc", EntryPoint = "isatty")]
    private static partial int IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(SafeFileHandle file, int descriptor);
}
