using System.Diagnostics.CodeAnalysis;
using CharConsole.Config.Commands;

namespace CharConsole.Config.Sources;

/// <summary>
/// Fills a terminal from a pseudo-terminal. The terminal is its value from the start, so its picture outlasts each failure.
/// </summary>
/// <param name="size">The terminal's.</param>
/// <param name="command">Fills in what to run on it; null to make a link instead.</param>
/// <param name="link">The link's path.</param>
[SuppressMessage("Design", "CA1001", Justification = "A virtual terminal holds nothing that needs releasing.")]
internal sealed class ConsoleStream((int Columns, int Rows) size, Func<CancellationToken, Task<Command>>? command, string? link)
{
    // A command that has run for this long counts as working. It is also all the time that a single reading gives one.
    private static readonly TimeSpan StartTime = TimeSpan.FromSeconds(1);

    // Makes the terminal, $0, the command's controlling one.
    private static readonly string[] OnTerminal =
        ["/bin/sh", "-c", """export TERM=linux; unset LINES COLUMNS; exec setsid -c -- "$@" <>"$0" >&0 2>&0"""];

    private VirtualTerminal? _terminal;

    public async Task Run(SourceWriter<VirtualTerminal> writer, CancellationToken stop)
    {
        if (_terminal is null)
        {
            _terminal = new() { LineFeedReturns = false };
            _terminal.Resize(size.Columns, size.Rows);
            writer.Report(_terminal, "no answer yet");
        }

        if (command is null)
        {
            await (writer.IsSingleReading ? Task.CompletedTask : ServeLink(writer, _terminal, stop));
            return;
        }

        await RunCommand(await command(stop), writer, _terminal, stop);

        // A command that ends well has had its say, and is not run again.
        await (writer.IsSingleReading ? Task.CompletedTask : Task.Delay(Timeout.Infinite, stop));
    }

    private async Task ServeLink(SourceWriter<VirtualTerminal> writer, VirtualTerminal terminal, CancellationToken stop)
    {
        await using var pty = new Pty(size.Columns, size.Rows, terminal.Write);
        pty.LinkAs(link!);
        writer.Write(terminal);
        await Task.Delay(Timeout.Infinite, stop);
    }

    private async Task RunCommand(Command filled, SourceWriter<VirtualTerminal> writer, VirtualTerminal terminal, CancellationToken stop)
    {
        await using var pty = new Pty(size.Columns, size.Rows, terminal.Write);
        using var child = ChildProcess.StartGuarded(filled, stop, [.. OnTerminal, pty.Name]);
        if (!await BoundedWait.AtMost(child.Exited, StartTime, stop))
        {
            writer.Write(terminal);
            if (writer.IsSingleReading)
            {
                return;
            }
        }

        await child.EnsureSuccess();
        writer.Write(terminal);
    }
}
