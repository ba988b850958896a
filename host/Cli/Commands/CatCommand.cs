using System.Runtime.InteropServices;
using CharConsole.Cli.Running;
using CharConsole.Cli.Support;
using CharConsole.Config;
using CharConsole.Service.Values;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Cli.Commands;

/// <summary>`cat`: standard input on a file's display, as a terminal would show it.</summary>
internal sealed partial class CatCommand(Shell shell, PanelOutput output)
{
    private const int StandardInput = 0;
    private const int StandardOutput = 1;

    private static readonly TimeSpan MinWindowTime = TimeSpan.FromSeconds(1);

    public async Task<int> Run(string? path)
    {
        var file = shell.Load(path);
        var terminal = new VirtualTerminal();
        terminal.Resize(file.Hardware.Size.Columns, file.Hardware.Size.Rows);

        // Someone who is typing the input needs the terminal for that.
        var typed = IsTerminal(StandardInput) == 1;
        using var input = typed ? Console.OpenStandardInput() : StandardStream.WasClosed(StandardInput) ? Stream.Null : TakeStandardInput();
        using var runner =
            new PanelRunner(shell, file, output, !typed, panel => panel.Configure(options => Describe(options, file, terminal)));
        var stopping = runner.Lifetime.ApplicationStopping;
        await runner.Start();

        // A window that closed at once would leave the terminal's answers to its opening questions at the prompt.
        var opened = Task.Delay(runner.HasWindow ? MinWindowTime : default);
        var copying = Task.Factory.StartNew(() => Copy(input, terminal), TaskCreationOptions.LongRunning);
        await BoundedWait.Until(copying, stopping);
        while (output != PanelOutput.Auto && !stopping.IsCancellationRequested && IsAwaited(await runner.Panel.GetStatusAsync()))
        {
            await Task.Delay(20);
        }

        await opened;
        await runner.Host.StopAsync();
        var last = await runner.Panel.GetStatusAsync();
        Shell.WriteBestEffort(shell.Out, runner.HasWindow ? Shell.Framed(last.Rows) : "");
        return last.DisplayFault is null ? Exit.Done : Exit.Failed;
    }

    private static void Describe(PanelOptions options, PanelDefinition file, VirtualTerminal terminal)
    {
        var screen = new Screen(new TerminalView(() => terminal));
        file.Describe(options, new(TimeProvider.System));
        options.Setup = new() { Sources = ReadMode.Never, SavesSettings = false };
        options.Screens = [screen];
        options.Farewell = screen;
        options.Footer = null;
        options.Alerts = [];
        options.Menu = null;
    }

    private static bool IsAwaited(PanelStatus status) => status is { Bus: not null } and ({ DisplayFault: not null } or { Writes: 0 });

    private static void Copy(Stream input, VirtualTerminal terminal)
    {
        var buffer = new byte[16 << 10];
        while (input.Read(buffer) is > 0 and var count)
        {
            terminal.Write(buffer.AsSpan(0, count));
        }
    }

    // The preview reads its keys from standard input, so the pipe moves aside for the terminal.
    private static FileStream TakeStandardInput()
    {
        var pipe = new FileStream(new SafeFileHandle(Duplicate(StandardInput), ownsHandle: false), FileAccess.Read, bufferSize: 0);
        try
        {
            if (IsTerminal(StandardOutput) == 1)
            {
                using var terminal = Posix.Open("/dev/tty", Posix.ReadWrite);
                _ = Duplicate(terminal, StandardInput);
            }
        }
        catch (IOException)
        {
            // There is no controlling terminal, so frames are printed as text.
        }

        return pipe;
    }

    [LibraryImport("libc", EntryPoint = "isatty")]
    private static partial int IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(SafeFileHandle file, int descriptor);
}
